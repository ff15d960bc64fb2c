"""The cutter's positions as it generates a tooth space."""

import numpy as np
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from PIL import Image

from gearcad.errors import fault
from gearcad.formats.document import Document, Part
from gearcad.formats.drawing.plan import Generation
from gearcad.kinds import figures_in, gear_kinds
from gearcad.record import formatted


def picture(document: Document) -> Image.Image:
    """One panel for each part that a rack or pinion cutter generates."""
    panels = [(part, part.generate()) for part in document.parts if part.generate]
    if not panels:
        *others, last = (name for name, kind in gear_kinds().items() if kind.generation)
        kinds = f"{', '.join(others)} and {last}"
        raise fault("view", f"generation is drawn for {kinds} gears, not {document.parts[0].kind}. Leave it out.")
    # The user's own settings must not change the file.
    with style.context("default"):
        figure = Figure(figsize=(10, 5.6 * len(panels)), dpi=120, layout="constrained")
        for axes, (part, generation) in zip(figure.subplots(len(panels), squeeze=False)[:, 0], panels, strict=True):
            _plot(axes, part.name if document.is_set else part.kind, part, generation)
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
    return Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")


def _plot(axes: Axes, title: str, part: Part, generation: Generation) -> None:
    teeth, module = generation.teeth, generation.module
    angles = np.unwrap(np.arctan2(teeth[:, 0], teeth[:, 1]))
    sweep = np.linspace(angles[-1], angles[0], 200)
    arc = np.column_stack([np.sin(sweep), np.cos(sweep)])
    outward = np.sign(generation.root - generation.tip)
    back = max(generation.root + 0.8 * outward * module, 0.0) * arc
    blank = np.concatenate([teeth, back])
    axes.fill(*blank.T, color="#dde4ec", linewidth=0)
    axes.add_collection(LineCollection(generation.cutter_positions, colors="#2e6da4", linewidths=0.45, alpha=0.8))
    middle = generation.cutter_positions[len(generation.cutter_positions) // 2]
    axes.plot(*middle.T, color="#e67e22", linewidth=1.6, label="Cutter at full depth")
    axes.plot(*teeth.T, color="black", linewidth=1.4, label="Generated teeth")
    for name, radius, color, dashes in (
        ("tip_diameter", generation.tip, "#555555", ":"),
        ("reference_diameter", generation.reference, "#c0392b", "-."),
        ("base_diameter", generation.base, "#1e8449", "--"),
        ("root_form_diameter", generation.root_form, "#8e44ad", "--"),
        ("root_diameter", generation.root, "#555555", ":"),
    ):
        label = f"{figures_in(part.record)[name].label} {formatted(2 * radius)}"
        axes.plot(*(radius * arc).T, color=color, linestyle=dashes, linewidth=0.8, label=label)
    low, high = blank.min(axis=0), blank.max(axis=0)
    axes.set_xlim(low[0] - 0.2 * module, high[0] + 0.2 * module)
    axes.set_ylim(low[1] - (0.2 + (outward > 0)) * module, high[1] + (0.2 + (outward < 0)) * module)
    axes.set_aspect("equal")
    axes.set_xlabel("mm, in the transverse plane")
    axes.set_title(f"{title.capitalize()}: {generation.caption}")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.13), ncols=4, frameon=False, fontsize=9)
