"""A shaded view of the parts in mesh, in parallel projection."""

from math import cos, radians, sin

import numpy as np
from PIL import Image, ImageFilter

from gearcad import limits
from gearcad.formats.document import Document, Part
from gearcad.formats.drawing.palette import color_of
from gearcad.formats.drawing.raster import nearest_triangles
from gearcad.numerics import Array, turn
from gearcad.precision import ROUNDING, TINY
from gearcad.shape.size import least_tolerance, mesh_size, too_large
from gearcad.solids.mesh import Mesh, build_mesh

_OVERSAMPLING = 2
_PIXELS = 1000  # across, and three quarters of that down
_FILL = 0.9
_CREASE = cos(radians(24))  # faces that meet at a greater angle show an edge
# In the picture's frame: x to the right, y up and z toward the viewer.
_KEY_LIGHT = np.array([-0.46, 0.64, 0.62], np.float32)
_FILL_LIGHT = np.array([0.80, -0.15, 0.58], np.float32)
_HIGHLIGHT = np.array([-0.30, 0.20, 0.933], np.float32)


def picture(document: Document, pixels: int = _PIXELS) -> Image.Image:
    width, height = _OVERSAMPLING * pixels, _OVERSAMPLING * (3 * pixels // 4)
    corners, normals, owners = _facing_triangles(document, pixels)
    low, high = corners.min(axis=(0, 1)), corners.max(axis=(0, 1))
    scale = _FILL * min(width / (high - low)[0], height / (high - low)[1])
    corners = (corners - (low + high) / 2) * [scale, -scale, scale] + [width / 2, height / 2, 0]
    triangles = nearest_triangles(corners, width, height)
    covered = triangles >= 0
    seen, index = np.unique(triangles[covered], return_inverse=True)
    values = _interpolated(corners[seen], np.dstack([normals[seen], corners[seen, :, 2]]), index, covered)
    normal, nearness = values[:, :3] / np.linalg.norm(values[:, :3], axis=1, keepdims=True), values[:, 3]

    light = 0.36 + 0.06 * normal[:, 1] + 0.62 * (normal @ _KEY_LIGHT).clip(0) + 0.22 * (normal @ _FILL_LIGHT).clip(0)
    light *= _openness(nearness, covered) * (1.0 + 0.05 * _sheen(covered))
    colors = np.array([color_of(each) for each in range(len(document.parts))], np.float32)[owners[seen]][index]
    color = colors * (1.06 * light[:, None]) + 0.22 * (normal @ _HIGHLIGHT).clip(0.5)[:, None] ** 24
    color[_edges(normal, nearness, covered)] *= 0.42
    image = np.full((height, width, 3), 255, np.uint8)
    image[covered] = (255 * color).clip(0, 255)
    return Image.fromarray(image).reduce(_OVERSAMPLING)


def picture_tolerance(part: Part, pixels: int = _PIXELS) -> float:
    """As fine as a picture of the whole part can show, whatever the tolerance of the export."""
    return min(part.geometry.extent / (6 * pixels), 0.03 * part.geometry.module)


def picture_mesh(part: Part, pixels: int = _PIXELS) -> Mesh:
    """A part of very many teeth or turns gets a coarser one, up to the size of a pixel."""
    finest = picture_tolerance(part, pixels)
    coarsest, most = max(part.geometry.extent / pixels, finest), limits.MAX_PICTURE_TRIANGLES
    tolerance = least_tolerance(lambda each: mesh_size([part.shape], each), most, finest, coarsest)
    if tolerance is None:
        raise too_large(f"A picture of this part would take more than the limit of {most:,} triangles.")
    return build_mesh(part.shape, tolerance)


def _facing_triangles(document: Document, pixels: int) -> tuple[Array, Array, Array]:
    """Corners and their normals (n, 3, 3) in the picture's frame, and the distinct part that each triangle is of."""
    pose, heading, elevation = np.array(document.camera.turn), document.camera.heading, document.camera.elevation
    up, level = sin(radians(elevation)), cos(radians(elevation))
    camera = np.array([[1, 0, 0], [0, up, level], [0, -level, up]]) @ turn(radians(heading))[:3, :3] @ pose
    pieces = []
    for index, part in enumerate(document.parts):
        mesh = picture_mesh(part, pixels)
        faces, normals = _normals(mesh)
        for placement in (instance.placement for instance in document.instances if instance.part is part):
            rotation = camera @ placement[:3, :3]
            facing = faces @ rotation[2] > 0
            points = mesh.vertices @ rotation.T + camera @ placement[:3, 3]
            pieces.append((points[mesh.triangles[facing]], normals[facing] @ rotation.T, np.full(facing.sum(), index)))
    corners, normals, owners = (np.concatenate(each) for each in zip(*pieces, strict=True))
    return corners, normals, owners


def _normals(mesh: Mesh) -> tuple[Array, Array]:
    """Unit normals of the triangles (n, 3), and of their corners (n, 3, 3), smoothed up to the creases."""
    points = mesh.vertices[mesh.triangles]
    faces = np.cross(points[:, 1] - points[:, 0], points[:, 2] - points[:, 0])
    areas = np.linalg.norm(faces, axis=1) + TINY
    faces /= areas[:, None]
    vertex, own, weight = mesh.triangles.ravel(), faces.repeat(3, axis=0), np.sqrt(areas).repeat(3)
    smooth, waiting = own.copy(), np.arange(len(vertex))
    # In each round one corner at every vertex gathers those that face nearly its way.
    while len(waiting):
        leaders = np.empty(len(mesh.vertices), np.int64)
        leaders[vertex[waiting]] = waiting
        leader = leaders[vertex[waiting]]
        joined = (np.einsum("ij,ij->i", own[waiting], own[leader]) > _CREASE) | (leader == waiting)
        group, waiting = waiting[joined], waiting[~joined]
        for axis in range(3):
            smooth[group, axis] = np.bincount(vertex[group], own[group, axis] * weight[group])[vertex[group]]
    smooth /= np.linalg.norm(smooth, axis=1, keepdims=True) + TINY
    return faces, smooth.reshape(-1, 3, 3)


def _interpolated(corners: Array, values: Array, index: Array, covered: Array) -> Array:
    """Values given at the triangles' corners (n, 3, k), at each covered pixel; `index` is that pixel's triangle."""
    (ax, ay), (bx, by) = ((corners[:, each, :2] - corners[:, 0, :2]).T[..., None] for each in (1, 2))
    first, second, area = values[:, 1] - values[:, 0], values[:, 2] - values[:, 0], ax * by - ay * bx
    area = np.where(np.abs(area) > ROUNDING, area, np.inf)
    across, down = (first * by - second * ay) / area, (second * ax - first * bx) / area
    row, column = np.nonzero(covered)
    result = values[:, 0].astype(np.float32)[index]
    for slope, position, origin in ((across, column, corners[:, 0, 0]), (down, row, corners[:, 0, 1])):
        result += slope.astype(np.float32)[index] * (position - origin[index]).astype(np.float32)[:, None]
    return result


def _sheen(covered: Array) -> Array:
    """From 1 at the upper left to -1 at the lower right, so that flat faces are not of one dead tone."""
    (row, column), (height, width) = np.nonzero(covered), covered.shape
    return (2.0 - 2 * row / height - 2 * column / width).astype(np.float32)


def _openness(nearness: Array, covered: Array) -> Array:
    """Less than 1 where a point lies behind its surroundings, as in a tooth space or a bore."""
    far, step = nearness.min(), max(float(np.ptp(nearness)), 1.0) / 255
    levels, width = np.zeros(covered.shape, np.uint8), covered.shape[1]
    levels[covered] = np.rint((nearness - far) / step)
    around = np.asarray(Image.fromarray(levels).filter(ImageFilter.GaussianBlur(width / 90)))[covered]
    return 1 - 0.35 * ((around * step + far - nearness - step) / (width / 30)).clip(0, 1)


def _edges(normal: Array, nearness: Array, covered: Array) -> Array:
    """Which covered pixels lie on a crease or on a border in front of something else."""
    numbers = np.full(covered.shape, -1, np.int32)
    numbers[covered] = np.arange(len(normal))
    edges = np.zeros(len(normal), bool)
    for axis in (0, 1):
        before, after = np.roll(numbers, 1, axis)[covered], np.roll(numbers, -1, axis)[covered]
        creased = np.einsum("ij,ij->i", normal, normal[after]) < _CREASE
        stepped = np.abs(nearness[before] + nearness[after] - 2 * nearness) > 4
        edges |= (before < 0) | (after < 0) | creased | stepped
    return edges
