"""Toothed shapes drawn from formulas as other programs draw them. Nothing here uses gearcad."""

from math import acos, cos, pi, radians, tan

import numpy as np
import trimesh
from manifold3d import CrossSection, Manifold


def xy(points):
    return np.column_stack([points.real, points.imag])


def repeated(pitch, teeth):
    return np.concatenate([pitch * np.exp(2j * pi * index / teeth) for index in range(teeth)])


def flank(module, teeth, angle=20, shift=0.0, thinning=0.0, addendum=1.0, dedendum=1.25, steps=6):
    """From the root up, with a radial line under the base circle."""
    radius, angle = module * teeth / 2, radians(angle)
    base, root, tip = radius * cos(angle), radius + module * (shift - dedendum), radius + module * (shift + addendum)
    half = (module * (pi / 2 + 2 * shift * tan(angle)) - thinning) / (2 * radius) + tan(angle) - angle
    radii = np.linspace(max(base, root), tip, steps)
    turns = np.array([tan(each) - each for each in (acos(min(base / each, 1)) for each in radii)])
    points = radii * np.exp(1j * (turns - half))
    return np.r_[root * np.exp(-1j * half), points] if root < base else points


def tooth(*arguments, **options):
    side = flank(*arguments, **options)
    return np.r_[side, side[::-1].conj()]


def outline(module, teeth, **options):
    return repeated(tooth(module, teeth, **options), teeth)


def rack(teeth, pitch_height):
    """Of module 1, counter-clockwise, with its pitch line on the real axis."""
    levels = np.array([-1.25, 1, 1, -1.25])
    own = np.array([-1, -1, 1, 1]) * (pi / 4 - levels * tan(radians(20))) + 1j * levels
    start, end = -pi / 2 - 1j * np.array([pitch_height, 1.25]), (teeth - 0.5) * pi - 1j * np.array([1.25, pitch_height])
    return np.concatenate([start, *(own + pi * index for index in range(teeth)), end])[::-1]


def arc_through(a, b, c, count=12):
    center = a + (b - a) * (lambda w: (w - abs(w) ** 2) / (2j * w.imag))((c - a) / (b - a))
    return center + (a - center) * np.exp(1j * np.linspace(0, np.angle((c - center) / (a - center)), count))


def arc_flanked(module, teeth):
    """One arc through three points of the involute."""
    side = flank(module, teeth, steps=3)
    side = np.r_[side[:-3], arc_through(*side[-3:])]
    return repeated(np.r_[side, side[::-1].conj()], teeth)


def rack_cut(module, teeth, angle, steps):
    """What is left of a disc after a rack has been taken from it in that many places for each pitch."""
    radius, pitch, slope = module * teeth / 2, pi * module, tan(radians(angle))
    depths = np.array([1.3, -1.05, -1.05, 1.3]) * module
    cutter = radius + depths + 1j * np.array([-1, -1, 1, 1]) * (pitch / 4 + depths * slope)
    rolls = np.arange(-3 * steps, 3 * steps + 1) * pitch / steps
    cuts = [(cutter + 1j * roll) * np.exp(-1j * roll / radius) for roll in rolls]
    left = CrossSection.circle(radius + module, 4 * teeth)
    for cut in (each * np.exp(2j * pi * index / teeth) for index in range(teeth) for each in cuts):
        left -= CrossSection([xy(cut[::-1])])
    points = max(left.to_polygons(), key=len)
    return points[:, 0] + 1j * points[:, 1]


def scalloped(teeth, outside, seat, round_radius):
    """A disc with round hollows whose centres lie on the circle `seat`, as on pulleys and sprockets."""
    disc = CrossSection.circle(outside, 24 * teeth)
    for center in repeated(np.array([seat]), teeth):
        mouth = CrossSection.circle(1.25 * round_radius, 24).translate(
            xy(np.array([center * outside / seat * 1.03]))[0]
        )
        disc -= (CrossSection.circle(round_radius, 32).translate((center.real, center.imag)) + mouth).hull()
    return disc


def solid(shape, width, twist=0.0, slices=0, lift=0.0):
    section = shape if isinstance(shape, CrossSection) else CrossSection([xy(shape)])
    return section.extrude(width, slices, twist).translate((0, 0, lift))


def rod(diameter, length, lift=0.0, sides=48):
    return Manifold.cylinder(length, diameter / 2, diameter / 2, sides).translate((0, 0, lift))


def mesh(*solids):
    """The solids side by side, and not united."""
    meshes = [each.to_mesh() for each in solids]
    return trimesh.util.concatenate([trimesh.Trimesh(each.vert_properties, each.tri_verts) for each in meshes])
