"""Finding and measuring the teeth in triangles or lines. It knows no standard sizes, and no unit.

Points in a plane are complex numbers. A curve has its material on the left.
"""
