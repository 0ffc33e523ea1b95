Strip:
  Chip: SKC6812RGBW-WS
  Pixels: 30

Startup:
  Effect: Solid
  Brightness: 0

Web:
  Name: Night light
