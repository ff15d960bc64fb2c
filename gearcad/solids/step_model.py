"""Solids to the text of a STEP file, by the kernel's own writer."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from typing import Any

from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from gearcad.errors import GearError
from gearcad.numerics import Array
from gearcad.solids import occ
from gearcad.solids.long_outlines import LongOutlines

# Readers work the surface parameters of edges out again, and the file is a third smaller without them.
_SETTINGS = {"write.surfacecurve.mode": "Off", "write.precision.mode": "Greatest", "write.step.unit": "MM"}
_SETTINGS |= {"xstep.cascade.unit": "MM", "write.step.schema": "AP214IS", "write.step.assembly": "Auto"}


def step_text(solids: dict[str, Any], assembly: str | None, instances: Sequence[tuple[str, str, Array]]) -> str:
    """Products by name; with `assembly`, placed in it as (instance name, product name, placement)."""
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    outlines = LongOutlines()
    labels = {name: shapes.AddShape(outlines.left_out(solid), False) for name, solid in solids.items()}
    if assembly is not None:
        labels[assembly] = shapes.NewShape()
        for name, product, placement in instances:
            labels[name] = shapes.AddComponent(labels[assembly], labels[product], occ.location(placement))
        shapes.UpdateAssemblies()
    for name, label in labels.items():
        TDataStd_Name.Set_s(label, TCollection_ExtendedString(name))
    stream = BytesIO()
    writer = STEPCAFControl_Writer()
    for mode in ("Color", "Layer", "Props", "SHUO", "DimTol", "Material"):  # each would search the whole document
        getattr(writer, f"Set{mode}Mode")(False)
    with quiet_settings():
        if is_done := writer.Transfer(document):
            outlines.mark(writer.ChangeWriter())
        if not is_done or writer.WriteStream(stream) != IFSelect_RetDone:
            raise GearError("The CAD kernel failed to write STEP. Export BREP instead, and please report the inputs.")
    return outlines.put_back(stream.getvalue().decode("ascii"))


@contextmanager
def quiet_settings() -> Iterator[None]:
    """The kernel's settings are global, and it prints to standard output; both are put back afterwards."""
    settings = {name: Interface_Static.CVal_s(name) for name in _SETTINGS}
    messenger = Message.DefaultMessenger_s()
    printers = list(messenger.Printers())
    try:
        for name, value in _SETTINGS.items():
            Interface_Static.SetCVal_s(name, value)
        for printer in printers:
            messenger.RemovePrinter(printer)
        yield
    finally:
        for name, value in settings.items():
            Interface_Static.SetCVal_s(name, value)
        for printer in printers:
            messenger.AddPrinter(printer)
