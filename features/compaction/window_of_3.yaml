format: 1
id: window_of_3
extends: rc95_moisture
checks:
  moisture:
    require:
      moisture_offset: from -3 to 3
