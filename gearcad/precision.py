"""The tolerances that several packages share. One that serves a single module is named at the top of that module.

None of these is a property of a gear. The accuracy that gearcad promises is in `limits`.
"""

TINY = 1e-300
"""Added to a divisor that may be zero. It is far too small to change any other."""

LAST_BITS = 4e-16
"""Two steps of a double, as a share of its size. No result is better than this."""

NOISE = 1e-12
"""What a short formula leaves of an exact zero, as a share of the sizes that went into it."""

ROUNDING = 1e-9
"""Two routes to one value agree this well, as a share of its size or of the module, or in radians.

It is well above the error of a chain of formulas and of a spec's twelve digits, and well below anything that is made.
"""

SAME = 1e-6
"""Sizes and angles this close count as one: what is left of a value that was written with six or seven digits."""

TYPED = 1e-3
"""In modules. Inputs that decide one size twice may disagree by this much, as people round to three decimals."""

TOUCH = 1e-3
"""In modules. A tip that reaches less far than this into its mate's fillet only grazes it."""

FULL_ROUND = 1e-4
"""In modules. A cutter's tip round this near to the largest that fits is that one, so no sliver of flat is left."""
