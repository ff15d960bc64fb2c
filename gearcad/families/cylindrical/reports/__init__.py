"""The figures and warnings of cylindrical gears, racks and their meshes."""
