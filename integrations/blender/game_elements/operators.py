"""What the buttons do."""

from urllib.parse import quote

import bpy

from .gltf_export import export_glb
from .heightmap import Heightmap, triangles_of
from .markup import Tag, numbers, write_scene_file
from .output import ExportError, blend_name, paths_for
from .properties import attributes_of, id_of
from .scene_tags import SceneBuilder


class Writer:
    """Runs `write`, and tells the user what it wrote or why it could not."""

    def execute(self, context):
        try:
            scene_file, binary = self.write(context, context.scene.game_elements, blend_name())
        except (ExportError, OSError) as error:
            self.report({"ERROR"}, str(error))
            return {"CANCELLED"}
        self.report({"INFO"}, f"Wrote {scene_file} and {binary.name}.")
        return {"FINISHED"}

    def warn(self, message):
        self.report({"WARNING"}, message)


def main_of(objects, context):
    """The one that names the files."""
    return context.active_object if context.active_object in objects else objects[0]


class ExportScene(Writer, bpy.types.Operator):
    """Write a glTF model, and a scene file with its lights, markers and custom properties"""

    bl_idname = "game_elements.export_scene"
    bl_label = "Export for game-elements"

    selection: bpy.props.BoolProperty(name="Selection Only", options={"SKIP_SAVE"})

    def write(self, context, settings, name):
        objects = context.selected_objects if self.selection else context.visible_objects
        if not objects:
            raise ExportError(
                "Nothing is selected. Select some objects, or export the scene."
                if self.selection
                else "The scene has no visible objects."
            )
        if self.selection:
            name = f"{name}-{main_of(objects, context).name}"
        for each in objects:
            if each.type == "LIGHT" and each.data.type == "AREA":
                self.warn(f'The area light "{each.name}" is left out: use a sun, point or spot.')

        scene_file, model = paths_for(settings, name, ".glb")
        glb = export_glb(settings, self.selection)
        tags = SceneBuilder(glb, quote(model.name), context.scene, self.warn).build(settings.solid)
        if not tags:
            raise ExportError("There is no mesh, light or named empty to export.")
        attributes = {} if self.selection else attributes_of(context.scene, self.warn)
        model.write_bytes(glb.to_bytes())
        write_scene_file(scene_file, Tag("game-scene", attributes, tags))
        return scene_file, model


class BakeHeightmap(Writer, bpy.types.Operator):
    """Write the selected meshes, as seen from above, as an EXR heightmap and a terrain tag"""

    bl_idname = "game_elements.bake_heightmap"
    bl_label = "Bake Heightmap"

    def write(self, context, settings, name):
        meshes = [each for each in context.selected_objects if each.type == "MESH"]
        if not meshes:
            raise ExportError("No mesh is selected. Select the mesh of the ground.")
        main = main_of(meshes, context)
        scene_file, image = paths_for(settings, f"{name}-{main.name}-terrain", ".exr")
        for each in meshes:
            each.update_from_editmode()
        shape = triangles_of(meshes, context.evaluated_depsgraph_get(), settings.modifiers)
        heightmap = Heightmap(*shape, settings.resolution)
        if heightmap.missed:
            self.warn(f"{heightmap.missed} samples met no face, and have the lowest height.")

        (left, front, bottom), (width, depth, height) = heightmap.low, heightmap.extent
        attributes = {
            "id": id_of(main.name),
            "src": quote(image.name),
            "size": numbers(width, max(height, 0.001), depth),
            "position": numbers(left + width / 2, bottom, -(front + depth / 2)),
            **attributes_of(main, self.warn),
        }
        heightmap.save(image)
        write_scene_file(scene_file, Tag("game-scene", children=[Tag("game-terrain", attributes)]))
        return scene_file, image
