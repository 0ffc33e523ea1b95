Deploy:
  # Libraries that must not be trimmed. Meadow OS creates this one's hardware by reflection.
  NoLink: [ ProjectLab ]
