"""Exports scenes and heightmaps for game-elements."""

import bpy

from .operators import BakeHeightmap, ExportScene
from .panel import Panel, draw_menu_entry
from .settings import Settings

# Blender 4.2 and later read blender_manifest.toml instead.
bl_info = {
    "name": "game-elements",
    "description": "Export scenes and heightmaps for game-elements",
    "version": (0, 0, 0),
    "blender": (3, 4, 0),
    "location": "3D Viewport > Sidebar > Game",
    "category": "Import-Export",
}

CLASSES = (Settings, ExportScene, BakeHeightmap, Panel)


def register():
    for each in CLASSES:
        bpy.utils.register_class(each)
    bpy.types.Scene.game_elements = bpy.props.PointerProperty(type=Settings)
    bpy.types.TOPBAR_MT_file_export.append(draw_menu_entry)


def unregister():
    bpy.types.TOPBAR_MT_file_export.remove(draw_menu_entry)
    del bpy.types.Scene.game_elements
    for each in reversed(CLASSES):
        bpy.utils.unregister_class(each)
