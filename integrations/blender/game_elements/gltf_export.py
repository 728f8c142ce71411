"""Runs Blender's own glTF exporter, whose options differ from version to version."""

import tempfile
from pathlib import Path

import bpy

from .glb import Glb
from .output import ExportError


def export_glb(settings, selection):
    try:
        known = bpy.ops.export_scene.gltf.get_rna_type().properties.keys()
    except KeyError:
        raise ExportError('Enable the add-on "glTF 2.0 format" in the preferences.') from None
    options = {name: value for name, value in wanted(settings, selection).items() if name in known}
    scene = bpy.context.scene
    frame = scene.frame_current
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "export.glb"
        try:
            bpy.ops.export_scene.gltf(filepath=str(path), **options)
        finally:
            # Sampling the clips leaves the timeline at their end.
            scene.frame_set(frame)
        return Glb(path.read_bytes())


def wanted(settings, selection):
    """Each option under every name that it has had."""
    return {
        "export_format": "GLB",
        "export_yup": True,
        "use_active_scene": True,
        "use_visible": True,
        "use_selection": selection,
        "export_current_frame": True,
        "export_cameras": True,
        "export_lights": True,
        "export_extras": False,
        "export_apply": settings.modifiers,
        "export_materials": "EXPORT" if settings.materials else "NONE",
        "export_animations": settings.animations,
        # The default multiplies by 683 lm/W, which burns everything white at exposure 1.
        "convert_lighting_mode": "COMPAT",
        "export_import_convert_lighting_mode": "COMPAT",
        "export_colors": settings.vertex_colors,
        "export_vertex_color": "ACTIVE" if settings.vertex_colors else "NONE",
        "export_active_vertex_color_when_no_material": settings.vertex_colors,
        "export_all_vertex_colors": False,
    }
