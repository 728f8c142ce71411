"""The Game tab of the 3D viewport's sidebar, and the entry in File > Export."""

import bpy

from .operators import BakeHeightmap, ExportScene


def draw_menu_entry(menu, _context):
    menu.layout.operator(ExportScene.bl_idname, text="game-elements (.html, .glb)")


class Panel(bpy.types.Panel):
    bl_idname = "VIEW3D_PT_game_elements"
    bl_label = "game-elements"
    bl_space_type = "VIEW_3D"
    bl_region_type = "UI"
    bl_category = "Game"

    def draw(self, context):
        layout = self.layout
        settings = context.scene.game_elements
        if not bpy.data.filepath:
            layout.label(text="Save the .blend file first", icon="ERROR")
        layout.prop(settings, "folder")

        box = layout.box()
        for option in ("modifiers", "vertex_colors", "materials", "animations", "solid"):
            box.prop(settings, option)
        box.operator(ExportScene.bl_idname, text="Export Scene").selection = False
        box.operator(ExportScene.bl_idname, text="Export Selection").selection = True

        box = layout.box()
        box.prop(settings, "resolution")
        box.operator(BakeHeightmap.bl_idname)
