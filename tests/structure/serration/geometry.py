from dataclasses import dataclass
from math import pi

from gearcad import limits
from gearcad.cutting.envelope import Run, Side
from gearcad.geometry.face import Face
from gearcad.geometry.gear import GearGeometry
from gearcad.geometry.proportions import module_of
from gearcad.geometry.turning import Blank, turned_body
from gearcad.geometry.wall import Scale
from gearcad.meshing.engagement import Engagement, across
from gearcad.numerics import cylindrical
from gearcad.shape.model import Shape, Teeth


@dataclass(frozen=True, eq=False)
class DiscGeometry(GearGeometry):
    teeth: int
    radius: float
    rake: float

    @property
    def extent(self):
        return 2 * (self.radius + self.module)

    def shape(self):
        root, tip, pitch = self.radius - self.module, self.radius + self.module, 2 * pi / self.teeth
        flank = Run("flank", lambda t: (root + t * (tip - root), pitch * (0.2 + t * self.rake)), 0, 1, root, tip)
        scale = Scale(self.module, pitch / 2, tip)
        bands = Face(self.module).bands(Side((flank,)), scale, cylindrical, 0, 0, round=True)[0]
        loop = Teeth.around(bands, self.teeth), *self.body.corners
        return Shape(loop, self.module, limits.SOLID_ACCURACY * self.module, self.body.cuts)

    def section(self):
        return None


def disc(inputs):
    module = module_of(inputs)
    radius = inputs.teeth * module / 2
    body = turned_body(inputs, Blank(module, 0, module, radius - module))
    return DiscGeometry(module, body, inputs.teeth, radius, inputs.rake)


def engage(first, second):
    placement = across(first.radius + second.radius, 0, (first.module, second.module), second.teeth)
    speed = -first.teeth / second.teeth
    return Engagement(placement=placement, speed=speed, circumference=2 * pi * second.radius, backlash=0)
