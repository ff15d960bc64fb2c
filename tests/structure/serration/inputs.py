from typing import Annotated

from gearcad.inputs import fields
from gearcad.inputs.groups import Bored, Sized
from gearcad.inputs.model import Input


class DiscInputs(Sized, Bored):
    teeth: fields.Teeth
    rake: Annotated[float, Input("number", "Teeth", "Share of the pitch that each flank slopes over.", 0.05, 0.2)] = 0.1
