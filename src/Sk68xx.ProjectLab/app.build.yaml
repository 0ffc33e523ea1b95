Deploy:
  NoLink: [ Sk68xx.Protocol, Sk68xx.Lighting, Sk68xx.Network, Sk68xx.Meadow ]
