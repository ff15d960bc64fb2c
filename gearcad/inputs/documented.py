"""The help and the signature of a public class, written from the declarations of its inputs."""

from inspect import Parameter, Signature, cleandoc
from itertools import groupby
from typing import Any

from gearcad.inputs.model import Model, inputs_of

_UNITS = "Lengths are in mm, or text with a unit such as '1/4in'. Angles are in degrees."


def input_help(model: type[Model]) -> str:
    """Each input with its unit or choices, its meaning and its default, under the heading of its group."""
    lines = []
    for group, fields in groupby(inputs_of(model).values(), lambda field: field.input.group):
        lines += ["", f"{group}:"]
        for field in fields:
            takes = ", ".join(field.input.choices) or field.input.unit
            lines.append(f"    {field.name}{f' ({takes})' if takes else ''}: {field.description}")
    return "\n".join([_UNITS, *lines])


def summary_of(model: type[Model]) -> str:
    """The docstring as it was written, without the inputs."""
    return (model.__doc__ or "").partition(_UNITS)[0].strip()


class Documented(Model):
    """A subclass that is a kind lists its inputs in `help`."""

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        super().__pydantic_init_subclass__(**kwargs)
        if hasattr(cls, "kind"):
            cls.__doc__ = f"{cleandoc(summary_of(cls))}\n\n{input_help(cls)}"
            cls._sign()

    @classmethod
    def model_rebuild(cls, **options: Any) -> bool | None:
        # pydantic builds a class on its first use, and then gives it a signature full of our declarations.
        rebuilt = super().model_rebuild(**options)
        cls._sign()
        return rebuilt

    @classmethod
    def _sign(cls) -> None:
        cls.__signature__ = Signature(
            [
                Parameter(name, Parameter.KEYWORD_ONLY, default=Parameter.empty if field.required else field.default)
                for name, field in inputs_of(cls).items()
            ]
        )
