"""Samples meshes from above, and saves the heights as OpenEXR."""

import bpy
import numpy
from mathutils.bvhtree import BVHTree

from .output import ExportError

DOWN = (0, 0, -1)


def triangles_of(objects, depsgraph, modifiers):
    """Corners in world space, and triples of indices into them."""
    points, triangles = [], []
    for each in objects:
        source = each.evaluated_get(depsgraph) if modifiers else each
        mesh = source.to_mesh()
        mesh.calc_loop_triangles()
        first = len(points)
        points += [each.matrix_world @ vertex.co for vertex in mesh.vertices]
        triangles += [[first + i for i in face.vertices] for face in mesh.loop_triangles]
        source.to_mesh_clear()
    if not triangles:
        raise ExportError("The selected mesh has no faces.")
    return numpy.array(points), triangles


class Heightmap:
    """Heights from 0 to 1, in rows from Blender's -Y to +Y. The outer samples lie on the bounds."""

    def __init__(self, points, triangles, resolution):
        self.low = points.min(axis=0)
        self.extent = points.max(axis=0) - self.low
        longest = self.extent[:2].max()
        if self.extent[:2].min() <= longest * 1e-6:
            raise ExportError("The selected mesh covers no ground when it is seen from above.")
        counts = [max(2, round((resolution - 1) * side / longest) + 1) for side in self.extent[:2]]
        # In a unit cube, 32-bit rays are as exact far from the origin as near it.
        unit = (points - self.low) / numpy.where(self.extent > 0, self.extent, 1)
        tree = BVHTree.FromPolygons(unit.tolist(), triangles)
        xs, ys = (numpy.linspace(0, 1, count).tolist() for count in counts)
        heights = numpy.empty((len(ys), len(xs)), dtype=numpy.float32)
        for row, y in enumerate(ys):
            heights[row] = [height_at(tree, x, y) for x in xs]
        self.missed = int(numpy.isnan(heights).sum())
        self.samples = numpy.nan_to_num(heights).clip(0, 1)

    def save(self, path):
        rows, columns = self.samples.shape
        image = bpy.data.images.new("heightmap", columns, rows, float_buffer=True, is_data=True)
        # The format is a scene's setting, and the user's scene should keep its own.
        scene = bpy.data.scenes.new("heightmap")
        try:
            pixels = numpy.ones((rows, columns, 4), dtype=numpy.float32)
            pixels[..., :3] = self.samples[..., None]
            image.pixels.foreach_set(pixels.ravel())
            output = scene.render.image_settings
            output.file_format = "OPEN_EXR"
            output.color_mode, output.color_depth, output.exr_codec = "BW", "32", "ZIP"
            image.save_render(str(path), scene=scene)
        finally:
            bpy.data.scenes.remove(scene)
            bpy.data.images.remove(image)


def height_at(tree, x, y):
    hit = tree.ray_cast((x, y, 2), DOWN)[0]
    if hit is None:
        # A ray can slip past an edge that it meets exactly, so try again a little further in.
        nudged = (x + (2e-6 if x < 0.5 else -2e-6), y + (3e-6 if y < 0.5 else -3e-6), 2)
        hit = tree.ray_cast(nudged, DOWN)[0]
    return numpy.nan if hit is None else hit.z
