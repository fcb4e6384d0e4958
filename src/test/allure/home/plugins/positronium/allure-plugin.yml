id: positronium
name: positronium
description: Puts the findings first, and hides the panels that a single run leaves empty.
cssFiles:
  - styles.css
