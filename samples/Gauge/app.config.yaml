Strip:
  Chip: SK6812
  Pixels: 16

Startup:
  Effect: Bar

Web:
  Name: Air gauge
