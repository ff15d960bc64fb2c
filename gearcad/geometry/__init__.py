"""What the geometry of every family is made of: frozen objects, and the plain functions that make them."""
