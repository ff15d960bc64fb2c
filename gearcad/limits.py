"""Every accuracy and size limit, in one place."""

MIN_MODULE = 0.05
MAX_MODULE = 100.0
MAX_TEETH = 2000
MAX_STAGES = 8
MAX_TRAIN_GEARS = 200
MAX_TURNS = 500
MAX_NESTING = 30
MAX_BATCH_ROWS = 100_000
MAX_FILE_BYTES = 50_000_000
MAX_MESH_BYTES = 100_000_000  # of an STL or 3MF file to identify
MAX_READ_TRIANGLES = 2_000_000
MAX_LENGTH = 1e6  # mm

# These keep one file, or one check, to about two minutes and 2 GB.
MAX_FACES = 30_000
MAX_WOUND_FACES = 12_000  # of teeth that wind half a turn or more
MAX_WOUND_CUTS = 1200  # such faces, times the booleans of their solid
MAX_CROSSED_EDGES = 12_000  # of teeth whose outline is crossed by a hub's or another section's
MAX_TRIANGLES = 10_000_000
MAX_PICTURE_TRIANGLES = 2_000_000
MAX_KERF_POINTS = 200_000

# The rest are multiples of the module.
SOLID_ACCURACY = 1e-4
WHEEL_ACCURACY = 5e-4  # worm wheels and bevel gears
SLIVER = 1e-5  # a face narrower than this is left out, and its neighbours meet
COARSEST_MESH = 0.05
MIN_TIP = 0.002  # a thinner tip counts as pointed
THIN_TIP = 0.2  # a thinner tip gets a warning
THIN_RIM = 1.0  # as does less metal than this under the roots
MIN_WALL = 0.05  # the least that is modelled of a body's feature, or between two
MIN_DEPTH = 0.1  # the least height of a tooth or its flank, and the least radius under the roots


def default_mesh_tolerance(module: float) -> float:
    """Greatest distance of a mesh from the exact surface, in mm, unless the user gives one."""
    return min(0.005 * module, 0.01)
