from gearcad.figures import gears, meshes
from gearcad.figures.declaration import Catalogue, Figure
from gearcad.record import Report
from gearcad.reporting.body import add_body

DISC = Catalogue(gears.TEETH, *gears.BORE, Figure("torque", "N·m", "Gear data", "What the teeth can hold.", key=1))
PAIR = Catalogue(*meshes.MESH)


def describe_disc(disc):
    report = Report({"teeth": disc.teeth, "torque": disc.radius / 10})
    add_body(report, disc.body, disc.module)
    return report


def describe_mesh(mesh):
    return Report({"ratio": -1 / mesh.speed})
