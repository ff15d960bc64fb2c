"""What is measured on a gear that is to be identified."""

from typing import Annotated, ClassVar

from gearcad import limits
from gearcad.errors import fault
from gearcad.inputs import fields
from gearcad.inputs.model import Input, Model, inputs_of, refuse_unused


def _length(help: str, automatic: str = "", short: str = "") -> Input:
    return Input("length", "Size", help, 0.01, limits.MAX_LENGTH, automatic=automatic, short=short)


class Measurements(Model):
    """Readings from an external spur or helical gear."""

    kind: ClassVar[str] = "identify"

    # fmt: off
    teeth: fields.Teeth
    tip_diameter: Annotated[float, _length("Diameter over the tips.")]
    span: Annotated[float | None, _length("Span over span_teeth teeth.")] = None
    span_teeth: Annotated[int | None, Input("count", "Size", "Teeth in that span.", 1, limits.MAX_TEETH)] = None
    shorter_span: Annotated[float | None, _length("Span over one tooth fewer.")] = None
    root_diameter: Annotated[float | None, _length("Diameter at the roots.")] = None
    tip_helix_angle: Annotated[float | None, Input(
        "angle", "Size", "Angle of the marks that the tips leave when rolled on paper, from the axis.", 0, 80,
        automatic="straight teeth")] = None
    hand: Annotated[str | None, Input(
        "choice", "Size", "Hand of helical teeth. Without tip_helix_angle, the helix is found from the tip diameter.",
        choices=("right", "left"), automatic="right")] = None
    face_width: Annotated[float | None, _length("Width of the teeth, for the replacement.", "10 modules", "-b")] = None
    uncertainty: Annotated[float, Input(
        "length", "Tolerances", "Standard deviation of the lengths measured.", 0.0001, 10)] = 0.02
    angle_uncertainty: Annotated[float, Input("angle", "Tolerances", "That of tip_helix_angle.", 0.001, 10)] = 1.0
    # fmt: on

    def _check(self) -> None:
        if self.span is None:
            refuse_unused(self, "without span. Give that", "span_teeth", "shorter_span")
        elif self.span_teeth is None:
            raise fault("span_teeth", "is missing. Give the number of teeth that span was measured over.")
        elif self.span_teeth >= self.teeth:
            raise fault("span_teeth", f"must be fewer than the gear's {self.teeth} teeth.")
        elif self.shorter_span is not None and self.span_teeth < 2:
            raise fault("span_teeth", "must be at least 2, since shorter_span covers one tooth fewer.")
        elif self.shorter_span is not None and self.shorter_span >= self.span:
            raise fault("shorter_span", f"must be less than span ({self.span:g} mm). Are the two swapped?")
        if self.root_diameter is not None and self.root_diameter >= self.tip_diameter:
            raise fault("root_diameter", "must be less than tip_diameter. Only external gears can be identified.")
        if not self.tip_helix_angle:
            refuse_unused(self, "without tip_helix_angle. Give that", "angle_uncertainty")
        if self.tip_helix_angle == 0:
            refuse_unused(self, "on straight teeth. Give tip_helix_angle", "hand")

    def uncertainty_of(self, name: str) -> float:
        return self.angle_uncertainty if inputs_of(type(self))[name].input.type == "angle" else self.uncertainty

    @property
    def readings(self) -> dict[str, float]:
        names = ("tip_diameter", "span", "shorter_span", "root_diameter", "tip_helix_angle")
        return {name: getattr(self, name) for name in names if getattr(self, name)}
