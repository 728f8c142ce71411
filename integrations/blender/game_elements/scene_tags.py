"""Decides which nodes of an exported model become tags, and builds the tree of them."""

import re
from dataclasses import dataclass, replace
from typing import Optional

import bpy
from mathutils import Matrix

from .markup import Tag, transform_attributes
from .optics import camera_attributes, light_attributes
from .properties import attributes_of, id_of

PLAYER_HEIGHT = 1.8
UNNAMED_EMPTY = re.compile(r"Empty(\.\d+)?")
GAME_TAG = re.compile(r"game-[a-z][a-z0-9-]*")


@dataclass(frozen=True)
class Place:
    """What a node stands in. Matrices lead to the scene's space."""

    node: Optional[int]
    node_matrix: Matrix
    tag: Tag
    tag_matrix: Matrix
    model: Tag
    # Whether a clip of `model` can move the node.
    moves: bool


def unscaled_place(source, matrix):
    if matrix.is_negative:
        # Of the ways to undo a mirror, this one keeps forward and up.
        matrix = matrix @ Matrix.Diagonal((-1, 1, 1, 1))
    position, rotation, _ = matrix.decompose()
    if source.get("tag") == "game-player":
        # A player is centred on its tag, and an object's origin is at its feet.
        height = source.get("height")
        position.y += (height if isinstance(height, (int, float)) else PLAYER_HEIGHT) / 2
    return Matrix.LocRotScale(position, rotation, None)


class SceneBuilder:
    def __init__(self, glb, url, scene, warn):
        self.glb, self.url, self.scene, self.warn = glb, url, scene, warn
        self.ids = set()
        self.has_player = any(each.get("tag") == "game-player" for each in self.objects())

    def objects(self):
        return filter(None, map(self.object_of, self.glb.subtrees(self.glb.roots)))

    def object_of(self, index):
        if index in self.glb.joints:
            return None
        return bpy.data.objects.get(self.glb.nodes[index].get("name", ""))

    def build(self, is_solid):
        """Gives the scene's tags. Objects with custom properties leave the level's model."""
        scene = Tag("game-scene")
        level = Tag("game-model", {"src": self.url})
        identity = Matrix.Identity(4)
        for index in list(self.glb.roots):
            self.visit(index, Place(None, identity, scene, identity, level, False))
        has_mesh = self.glb.has_mesh(self.glb.roots)
        if has_mesh and is_solid:
            level.attributes["body"] = "fixed"
        self.play_first_clip(level, self.glb.roots)
        return ([level] if has_mesh or level.children else []) + scene.children

    def visit(self, index, parent):
        matrix = parent.node_matrix @ self.glb.local_matrix(index)
        moves = parent.moves or index in self.glb.animated
        here = replace(parent, node=index, node_matrix=matrix, moves=moves)
        source = self.object_of(index)
        place = self.add_tag(source, here, parent) if source else here
        for child in list(self.glb.children(index)):
            self.visit(child, place)
        if place.model is not parent.model:
            self.play_first_clip(place.model, [index])

    def add_tag(self, source, here, parent):
        """Makes a tag of an object that needs one, and gives the place of its children."""
        custom = attributes_of(source, self.warn)
        name = self.take_tag_name(source, custom)
        tag = self.light_or_camera(source, here.node, bool(custom or name))
        if not tag and (custom or name) and self.glb.has_mesh([here.node]):
            return self.add_model(source, name, custom, here, parent)
        is_marker = source.type == "EMPTY" and not UNNAMED_EMPTY.fullmatch(source.name)
        if not (tag or custom or name or is_marker):
            return here
        keeps_scale = not tag and name != "game-player"
        matrix = here.node_matrix if keeps_scale else unscaled_place(source, here.node_matrix)
        tag = tag or Tag(name or "game-entity")
        if name == "game-trigger":
            tag.attributes.update(trigger_attributes(source))
        self.put(tag, source, matrix, here, custom)
        # What a clip moves hangs from the model, where its node is.
        return here if here.moves else replace(here, tag=tag, tag_matrix=matrix)

    def add_model(self, source, name, custom, here, parent):
        if not self.glb.has_own_skeletons(here.node):
            self.warn(f'The properties of "{source.name}" are left out: put them on its armature.')
            return here
        # The scale stays in the model, so that sizes and children are in metres.
        matrix = unscaled_place(source, here.node_matrix)
        number = self.glb.split_off(here.node, parent.node, matrix.inverted() @ parent.node_matrix)
        tag = model = Tag("game-model", {"src": self.url, "scene": str(number)})
        if name not in (None, "game-model"):
            tag = Tag(name, children=[model])
        self.put(tag, source, matrix, parent, custom)
        moves = here.node in self.glb.animated
        return replace(here, tag=tag, tag_matrix=matrix, model=model, moves=moves)

    def put(self, tag, source, matrix, place, custom):
        attributes = {"id": self.new_id(source.name)}
        if place.moves:
            attributes["attach"] = self.glb.nodes[place.node]["name"]
        holder = place.model if place.moves else place.tag
        origin = place.node_matrix if place.moves else place.tag_matrix
        attributes.update(transform_attributes(origin.inverted_safe() @ matrix))
        tag.attributes = {**attributes, **tag.attributes, **custom}
        holder.children.append(tag)

    def light_or_camera(self, source, index, has_properties):
        light = self.glb.take_light(index)
        if light:
            return Tag("game-light", light_attributes(light, source.data.use_shadow))
        camera = self.glb.nodes[index].get("camera")
        # A camera tag would take the view from the player.
        is_view = source == self.scene.camera and not self.has_player
        if camera is not None and (is_view or has_properties):
            return Tag("game-camera", camera_attributes(self.glb.json["cameras"][camera]))
        return None

    def take_tag_name(self, source, custom):
        name = custom.pop("tag", None)
        if name is None or GAME_TAG.fullmatch(name):
            return name
        self.warn(f'The tag "{name}" of "{source.name}" is not a name such as game-player.')
        return None

    def new_id(self, name):
        chosen, count = id_of(name), 1
        while chosen in self.ids:
            count += 1
            chosen = f"{id_of(name)}-{count}"
        self.ids.add(chosen)
        return chosen

    def play_first_clip(self, model, indices):
        clip = self.glb.first_clip(indices)
        if clip:
            model.attributes.setdefault("animation", clip)


def trigger_attributes(source):
    """The space that an empty shows in the viewport."""
    shape = {"CUBE": "box", "SPHERE": "sphere"}.get(source.empty_display_type)
    return {"shape": shape, "size": f"{2 * source.empty_display_size:.7g}"} if shape else {}
