"""Creates a gear, and nothing more."""

import gearcad_freecad
from looking import look


def main(job):
    return look(gearcad_freecad.create(job["spec"]))
