"""How a face gear is drawn."""

from gearcad.families.face.geometry import FaceGeometry
from gearcad.formats.drawing import plan


def of_gear(gear: FaceGeometry) -> plan.Drawing:
    wanted, pitch = gear.shaping.wanted, gear.pitch_height
    views = plan.TurnedViews(
        end_view=plan.ends_of(gear, with_tips=True),
        reference_diameter=gear.inner + gear.outer,
        tip_diameter=2 * gear.outer,
        pitch_line=(complex(pitch, gear.inner), complex(pitch, gear.outer)),
        lengths=lambda whole: [(whole[0], z) for z in (pitch - wanted.dedendum, whole[1], gear.mounting_distance)],
        diameters=(2 * gear.inner,),
        notes=("The longest length is to the pinion's axis", *plan.chamfer_note(gear.chamfer)),
    )
    levels = [
        plan.Level("tip_height", pitch + wanted.addendum, wanted.addendum),
        plan.Level("pitch_height", pitch, 0.0, "chain"),
        plan.Level("root_height", pitch - wanted.dedendum, -wanted.dedendum),
    ]
    return plan.Drawing(views, plan.form_at(gear.teeth, -(gear.inner + gear.outer) / 2, "at mid-face", levels))
