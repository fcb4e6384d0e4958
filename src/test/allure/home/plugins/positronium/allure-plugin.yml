id: positronium
name: positronium
description: Hides the panels that a single run leaves empty.
cssFiles:
  - styles.css
