plugins:
  - behaviors-plugin
  - positronium
