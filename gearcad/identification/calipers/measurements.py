"""What is measured on a gear that is to be identified."""

from typing import Annotated, ClassVar

from gearcad import limits
from gearcad.errors import fault
from gearcad.inputs.model import Input, Model, inputs_of, refuse_unused


def _length(help: str, brief: bool = True, automatic: str = "", short: str = "") -> Input:
    return Input("length", "Size", help, 0.01, limits.MAX_LENGTH, automatic=automatic, short=short, brief=help * brief)


def _count(help: str, least: int = 1, brief: bool = True, automatic: str = "", short: str = "") -> Input:
    return Input("count", "Size", help, least, limits.MAX_TEETH, automatic=automatic, short=short, brief=help * brief)


def _angle(help: str, least: float, most: float, automatic: str, brief: str = "") -> Input:
    return Input("angle", "Size", help, least, most, automatic=automatic, brief=brief)


class Measurements(Model):
    """Each kind takes some of these."""

    kind: ClassVar[str] = "identify"

    teeth: Annotated[int | None, _count("Number of teeth.", short="-z")] = None
    tip_diameter: Annotated[float | None, _length("Over the tips, or between a ring's.")] = None
    tip_reading: Annotated[
        str | None,
        Input(
            "choice",
            "Size",
            "On odd teeth, whether tip_diameter is as the jaws read it, or that of the tips' circle.",
            choices=("jaws", "circle"),
            automatic="either",
        ),
    ] = None
    bore_to_tip: Annotated[float | None, _length("From the bore's wall to a tip, in place of tip_diameter.", False)] = (
        None
    )
    span: Annotated[float | None, _length("Span over span_teeth teeth.")] = None
    span_teeth: Annotated[int | None, _count("Teeth in that span.")] = None
    shorter_span: Annotated[float | None, _length("Span over one tooth fewer.")] = None
    root_diameter: Annotated[float | None, _length("Diameter at the roots.")] = None
    tooth_depth: Annotated[float | None, _length("From tip to root; on a bevel, at the outer end.", False)] = None
    pin_diameter: Annotated[float | None, _length("Diameter of the pins, balls or drill shanks.")] = None
    pin_measurement: Annotated[float | None, _length("Over two pins, or between them in a ring.")] = None
    ball_measurement: Annotated[float | None, _length("The same with balls, for helical teeth.", False)] = None
    pressure_angle: Annotated[float | None, _angle("Pressure angle, if it is known.", 5, 45, "", "If it is known.")] = (
        None
    )
    center_distance: Annotated[float | None, _length("Distance to the mate's axis.")] = None
    mate_teeth: Annotated[int | None, _count("Teeth of the mate.", 3)] = None
    mate_tip_diameter: Annotated[float | None, _length("Over the tips of the mate, or of a wheel's worm.", False)] = (
        None
    )
    tip_helix_angle: Annotated[
        float | None,
        _angle(
            "Angle of the marks that the tips leave when rolled on paper, from the axis.",
            0,
            80,
            "straight teeth",
            "Slant of the tips from the axis.",
        ),
    ] = None
    hand: Annotated[
        str | None,
        Input(
            "choice",
            "Size",
            "Hand of helical teeth. Without tip_helix_angle, the helix is found from the tip diameter.",
            choices=("right", "left"),
            automatic="right",
            brief="Hand of helical teeth, or of a worm.",
        ),
    ] = None
    pitch_length: Annotated[float | None, _length("Rack or worm: length of some whole pitches.")] = None
    pitches: Annotated[int | None, _count("Pitches in that length.")] = None
    tip_thickness: Annotated[float | None, _length("Rack or worm: width of a tip, along its length.", False)] = None
    tip_height: Annotated[float | None, _length("Rack: from the back to the tips.", False)] = None
    starts: Annotated[int | None, _count("Number of the worm's threads.", brief=False, automatic="1")] = None
    throat_diameter: Annotated[float | None, _length("Worm wheel: over the tips in the middle of the face.", False)] = (
        None
    )
    shaft_angle: Annotated[float | None, _angle("Bevel: angle between the two axes.", 1, 179, "90")] = None
    face_width: Annotated[
        float | None, _length("Width of the teeth, for the replacement.", True, "the kind's", "-b")
    ] = None
    length: Annotated[float | None, _length("Length of a rack or worm, for the replacement.", False)] = None
    bore: Annotated[float | None, _length("Diameter of the bore, for the replacement.")] = None
    outer_diameter: Annotated[float | None, _length("Outside of a ring, for the replacement.", False)] = None
    uncertainty: Annotated[
        float, Input("length", "Tolerances", "Standard deviation of the lengths measured.", 0.0001, 10)
    ] = 0.02
    angle_uncertainty: Annotated[float, Input("angle", "Tolerances", "That of tip_helix_angle.", 0.001, 10)] = 1.0

    def _check(self) -> None:
        if self.span is None:
            refuse_unused(self, "without span. Give that", "span_teeth", "shorter_span")
        elif self.span_teeth is None:
            raise fault("span_teeth", "is missing. Give the number of teeth that span was measured over.")
        elif self.teeth and self.span_teeth >= self.teeth:
            raise fault("span_teeth", f"must be fewer than the gear's {self.teeth} teeth.")
        elif self.shorter_span is not None and self.span_teeth < 2:
            raise fault("span_teeth", "must be at least 2, since shorter_span covers one tooth fewer.")
        elif self.shorter_span is not None and self.shorter_span >= self.span:
            raise fault("shorter_span", f"must be less than span ({self.span:g} mm). Are the two swapped?")
        if self.pin_measurement is None and self.ball_measurement is None:
            refuse_unused(self, "without pin_measurement. Give that", "pin_diameter")
        elif self.pin_diameter is None:
            raise fault("pin_diameter", "is missing. Give the diameter of what was laid in the teeth.")
        if self.bore_to_tip is not None and self.tip_diameter is not None:
            raise fault("bore_to_tip", "stands in place of tip_diameter. Give only one of them.")
        if self.bore_to_tip is not None and self.bore is None:
            raise fault("bore", "is missing. Give it, since the diameter is the bore and twice bore_to_tip.")
        if self.tip_diameter is None or not (self.teeth or 0) % 2:
            refuse_unused(self, "unless tip_diameter is taken on an odd number of teeth. Check those", "tip_reading")
        if not self.tip_helix_angle:
            refuse_unused(self, "without tip_helix_angle. Give that", "angle_uncertainty")
        if self.tip_helix_angle == 0:
            refuse_unused(self, "on straight teeth. Give tip_helix_angle", "hand")

    @property
    def tip(self) -> float:
        """The tip diameter, whichever way it was taken."""
        return self.tip_diameter or (self.bore or 0.0) + 2 * (self.bore_to_tip or 0.0)

    def with_uncertainties(self, *names: str) -> dict[str, tuple[float, float]]:
        """Those of the readings that were taken."""
        fields, values = inputs_of(type(self)), vars(self) | {"tip_diameter": self.tip}
        return {
            name: (values[name], self.angle_uncertainty if fields[name].input.type == "angle" else self.uncertainty)
            for name in names
            if values[name]
        }
