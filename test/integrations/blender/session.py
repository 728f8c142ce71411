"""Installs the add-on from its zip, and uses it as an artist would.

Usage: blender -b --factory-startup --python session.py -- ZIP FOLDER
"""

import json
import math
import sys
from pathlib import Path

import bpy

archive, folder = sys.argv[-2], Path(sys.argv[-1])
facts = {"errors": {}}
export = bpy.ops.game_elements.export_scene
bake = bpy.ops.game_elements.bake_heightmap


def start(name):
    for each in list(bpy.data.objects):
        bpy.data.objects.remove(each)
    bpy.context.scene.id_properties_clear()
    bpy.ops.wm.save_as_mainfile(filepath=str(folder / f"{name}.blend"))
    return bpy.context.scene.game_elements


def add(operator, name, location=(0, 0, 0), degrees=(0, 0, 0), custom=None, **options):
    operator(location=location, rotation=[math.radians(angle) for angle in degrees], **options)
    added = bpy.context.active_object
    added.name = name
    for key, value in (custom or {}).items():
        added[key] = value
    return added


def paint(mesh, color):
    material = bpy.data.materials.new(mesh.name)
    material.use_nodes = True
    inputs = material.node_tree.nodes["Principled BSDF"].inputs
    inputs["Base Color"].default_value = (*color, 1)
    inputs["Roughness"].default_value = 1
    mesh.data.materials.append(material)


def select(*objects):
    for each in bpy.data.objects:
        each.select_set(each in objects)


def expect_error(name, operator, **options):
    try:
        operator(**options)
    except RuntimeError as error:
        facts["errors"][name] = str(error)


def slide(mover, to):
    mover.keyframe_insert("location", frame=1)
    mover.location = to
    mover.keyframe_insert("location", frame=25)
    bpy.context.scene.frame_set(1)


cube, plane = bpy.ops.mesh.primitive_cube_add, bpy.ops.mesh.primitive_plane_add
empty, light = bpy.ops.object.empty_add, bpy.ops.object.light_add


def refusals():
    expect_error("unsaved", export)
    expect_error("unsaved bake", bake)
    start("index")
    expect_error("empty scene", export)
    wall = add(plane, "Wall", degrees=(90, 0, 0))
    expect_error("upright", bake)
    select()
    expect_error("no selection", export, selection=True)
    expect_error("no mesh", bake)
    (folder / "index.html").write_text("My home page")
    expect_error("foreign page", export)
    select(wall)
    (folder / "index-Wall.glb").write_text("My model")
    expect_error("foreign model", export, selection=True)


def level():
    start("my level #1")
    bpy.context.scene["fog"] = "silver"
    floor = add(plane, "Floor", size=40)
    crate = add(cube, "Crate", (3, 4, 5), custom={"body": "dynamic", "body_mass": 7})
    crate.scale = (0.5, 0.5, 0.25)
    add(empty, "Handle", (0, 0, 1)).parent = crate
    add(cube, "Hidden", (3, 4, 1), custom={"spin": 1}).hide_set(True)

    turned = add(empty, "Turned", (1, 2, 3), (20, -35, 110))
    turned.scale = (1, 2, 3)
    tip = add(empty, "Tip", (1, 0.5, -2))
    tip.parent = turned
    add(empty, "Empty.001")
    add(empty, "Start", (-5, 0, 0), custom={"tag": "game-player"})
    add(empty, "Goal", (9, 0, 1), custom={"tag": "game-trigger"}, type="CUBE", radius=1.5)
    bpy.context.scene.camera = add(bpy.ops.object.camera_add, "Camera")

    odd = add(empty, 'Café "<b>&, 1', custom={"data_note": "\"><script>a('&amp;')</script>"})
    odd["onclick"], odd["style"], odd['x" y'] = "a()", "color: red", 1
    odd["chase"], odd["spinAxis"] = crate, (1.0, 0.0, 0.5)
    odd["chase_speed"], odd["mesh_color"] = 0.0, (1.0, 0.216, 0.0)
    odd.id_properties_ui("mesh_color").update(subtype="COLOR")

    spot = add(light, "Spot", (0, 0, 4), (90, 0, 90), {"range": 12}, type="SPOT").data
    spot.energy, spot.color, spot.spot_size, spot.spot_blend = 100, (1, 0, 0), math.pi / 3, 0.5
    add(light, "Window", type="AREA")

    cart = add(cube, "Cart", (10, 10, 1))
    slide(cart, (10, 16, 1))
    add(empty, "Seat", (0, 0, 1)).parent = cart
    lift = add(cube, "Lift", (-10, 10, 1), (0, 0, 90), {"animation_loop": "false"})
    slide(lift, (-10, 10, 5))
    add(empty, "Hook", (2, 0, 0)).parent = lift

    export()
    export()
    facts["tip"] = list(tip.matrix_world.translation)
    facts["crate after"] = list(crate.location)
    facts["frame after"] = bpy.context.scene.frame_current
    select(floor, turned)
    bpy.context.view_layer.objects.active = floor
    export(selection=True)


def picture():
    """From above, a red tile and its copy by a modifier at -X, and a vertex-coloured one at +X."""
    settings = start("tiles")
    tile = add(plane, "Red", (-1, 1, 0), size=1)
    paint(tile, (1, 0, 0))
    tile.modifiers.new("Copy", "ARRAY").relative_offset_displace = (0, -2, 0)
    tinted = add(plane, "Tinted", (1, 1, 0), custom={"data_part": "yes"}, size=1)
    colors = tinted.data.color_attributes.new("Color", "BYTE_COLOR", "CORNER")
    for corner in colors.data:
        corner.color = (0, 1, 0, 1)
    add(light, "Sun", type="SUN").data.energy = math.pi / 2
    camera = add(bpy.ops.object.camera_add, "View", (0, 0, 5))
    camera.data.type, camera.data.ortho_scale = "ORTHO", 4
    scene = bpy.context.scene
    scene.camera, scene.render.resolution_x, scene.render.resolution_y = camera, 100, 100
    scene["environment"], scene["ambient"], scene["background"] = "none", "black", "blue"
    settings.solid = False
    export()
    settings.folder = "//bare"
    settings.modifiers = settings.materials = settings.vertex_colors = False
    export()


def rig():
    settings = start("rig")
    skeleton = add(bpy.ops.object.armature_add, "Rig", (2, 0, 0), custom={"data_part": "yes"})
    body = add(cube, "Body", (2, 0, 0), custom={"spin": 9})
    select(body, skeleton)
    bpy.context.view_layer.objects.active = skeleton
    bpy.ops.object.parent_set(type="ARMATURE_AUTO")
    slide(skeleton.pose.bones[0], (0, 1, 0))
    export()
    settings.folder, settings.animations = "//bare", False
    export()


def terrain():
    settings = start("hills")
    grid = bpy.ops.mesh.primitive_grid_add
    ground = add(grid, "Ground", (100, 50, -3), x_subdivisions=8, y_subdivisions=4, size=2)
    for vertex in ground.data.vertices:
        x, y, _ = vertex.co
        vertex.co.z = math.sin(3 * x + 1) + 0.7 * y + 0.3 * x * y
    ground.scale = (20, 10, 4)
    ground.modifiers.new("Raise", "DISPLACE").direction = "Z"
    settings.resolution = 33
    bake()
    bake()
    shown = ground.evaluated_get(bpy.context.evaluated_depsgraph_get())
    facts["ground"] = [list(ground.matrix_world @ v.co) for v in shown.data.vertices]
    add(bpy.ops.mesh.primitive_circle_add, "Disc", fill_type="NGON")
    bake()
    facts["left behind"] = [len(bpy.data.scenes), bpy.data.images.find("heightmap")]


bpy.ops.preferences.addon_install(filepath=archive)
bpy.ops.preferences.addon_enable(module="game_elements")
bpy.context.preferences.filepaths.save_version = 0
for step in (refusals, level, picture, rig, terrain):
    step()
facts["version"] = sys.modules["game_elements"].bl_info["version"]
bpy.ops.preferences.addon_disable(module="game_elements")
facts["unregistered"] = not hasattr(bpy.types.Scene, "game_elements")
(folder / "facts.json").write_text(json.dumps(facts))
