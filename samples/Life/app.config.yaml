Strip:
  Chip: SK6805
  Pixels: 256

Matrix:
  Width: 16
  Serpentine: true

Startup:
  Effect: Life

Web:
  Name: Life
