Strip:
  Chip: SK6812
  Pixels: 30
