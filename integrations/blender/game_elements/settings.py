"""The options, which are saved with the .blend file."""

import bpy
from bpy.props import BoolProperty, IntProperty, StringProperty

# From 4.5 on, a path that begins with // shows as an error unless its property allows that.
PATH_OPTIONS = {"PATH_SUPPORTS_BLEND_RELATIVE"} if bpy.app.version >= (4, 5) else set()


def switch(name, description):
    return BoolProperty(name=name, description=description, default=True)


class Settings(bpy.types.PropertyGroup):
    folder: StringProperty(
        name="Folder",
        description="Where the files go. If empty, beside the .blend file",
        subtype="DIR_PATH",
        options=PATH_OPTIONS,
    )
    modifiers: switch("Modifiers", "Apply modifiers. Shape keys of such meshes are lost")
    vertex_colors: switch("Vertex Colors", "Tint each mesh with its active color attribute")
    materials: switch("Materials", "Export materials and their textures")
    animations: switch("Animations", "Export actions as clips, and play the first of each model")
    solid: switch("Solid Level", "Let players and bodies collide with the level")
    resolution: IntProperty(
        name="Resolution",
        description="Samples along the heightmap's longer side",
        default=513,
        min=2,
        max=4096,
    )
