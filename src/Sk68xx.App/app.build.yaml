Deploy:
  # Libraries that must not be trimmed. The pins are found by name, by reflection over this one's pinouts.
  NoLink: [ Meadow.F7 ]
