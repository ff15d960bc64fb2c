"""What records hold: each figure declared once, with its unit, group and help."""
