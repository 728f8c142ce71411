"""Reads and rearranges the nodes of a .glb file. All of it is in the game's axes, with Y up."""

import json
import struct

import numpy
from mathutils import Matrix, Quaternion

from .output import SIGNATURE

HEADER = struct.Struct("<4sIII4s")
CHUNK_HEADER_SIZE = 8


def targets_of(clip):
    return {channel["target"].get("node") for channel in clip["channels"]}


class Glb:
    def __init__(self, data):
        end = HEADER.size + HEADER.unpack_from(data)[3]
        self.json = json.loads(data[HEADER.size : end])
        self.binary_chunk = data[end:]
        self.nodes = self.json.setdefault("nodes", [])
        scenes = self.json.get("scenes") or [{}]
        self.roots = scenes[self.json.get("scene", 0)].get("nodes", [])
        # Scenes go by number, which a name such as "2" would shadow.
        self.json.update(scene=0, scenes=[{"nodes": self.roots}])
        self.joints = {joint for skin in self.json.get("skins", []) for joint in skin["joints"]}
        # Of a selection, the exporter makes a clip for each object, also one that never moves.
        clips = [clip for clip in self.json.pop("animations", []) if not self.is_idle(clip)]
        if clips:
            self.json["animations"] = clips
        self.clips = [(clip.get("name", ""), targets_of(clip)) for clip in clips]
        self.animated = {node for _, nodes in self.clips for node in nodes}

    def is_idle(self, clip):
        """A clip that holds bones still is a pose, and so of use."""
        outputs = (self.rows(sampler["output"]) for sampler in clip["samplers"])
        is_pose = targets_of(clip) & self.joints or any(
            channel["target"]["path"] == "weights" for channel in clip["channels"]
        )
        return not is_pose and all(numpy.ptp(rows, axis=0).max() < 1e-5 for rows in outputs)

    def rows(self, accessor_index):
        """The values of an accessor of floats that has a view to itself."""
        accessor = self.json["accessors"][accessor_index]
        view = self.json["bufferViews"][accessor["bufferView"]]
        start = CHUNK_HEADER_SIZE + view.get("byteOffset", 0)
        floats = numpy.frombuffer(self.binary_chunk, "<f4", view["byteLength"] // 4, start)
        return floats.reshape(accessor["count"], -1)

    def children(self, index):
        return self.nodes[index].get("children", [])

    def subtrees(self, indices):
        for index in indices:
            yield index
            yield from self.subtrees(self.children(index))

    def has_mesh(self, indices):
        return any("mesh" in self.nodes[index] for index in self.subtrees(indices))

    def has_own_skeletons(self, index):
        """Whether the bones that move the meshes under a node are under it too."""
        inside = set(self.subtrees([index]))
        skins = {self.nodes[each].get("skin") for each in inside} - {None}
        return all(inside.issuperset(self.json["skins"][skin]["joints"]) for skin in skins)

    def first_clip(self, indices):
        inside = set(self.subtrees(indices))
        return next((name for name, nodes in self.clips if nodes & inside), None)

    def local_matrix(self, index):
        node = self.nodes[index]
        if "matrix" in node:
            return Matrix([node["matrix"][row::4] for row in range(4)])
        x, y, z, w = node.get("rotation", (0, 0, 0, 1))
        return Matrix.LocRotScale(
            node.get("translation"), Quaternion((w, x, y, z)), node.get("scale")
        )

    def take_light(self, index):
        """Takes a node's light out of the model, where it would shine a second time."""
        extensions = self.nodes[index].get("extensions", {})
        use = extensions.pop("KHR_lights_punctual", None)
        return use and self.json["extensions"]["KHR_lights_punctual"]["lights"][use["light"]]

    def split_off(self, index, parent, matrix):
        """Makes a node a scene of its own, placed by `matrix`, and gives that scene's number.

        The node keeps its transform, because its clips are written in terms of it.
        """
        (self.roots if parent is None else self.children(parent)).remove(index)
        columns = [value for column in matrix.col for value in column]
        self.nodes.append({"matrix": columns, "children": [index]})
        scenes = self.json["scenes"]
        scenes.append({"nodes": [len(self.nodes) - 1]})
        return len(scenes) - 1

    def to_bytes(self):
        # glTF allows no empty list.
        for owner in (*self.nodes, *self.json["scenes"]):
            for key in ("children", "nodes", "extensions"):
                if not owner.get(key, True):
                    del owner[key]
        asset = {"generator": SIGNATURE, "version": "2.0"}
        rest = {key: value for key, value in self.json.items() if key != "asset"}
        text = json.dumps({"asset": asset, **rest}, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        length = HEADER.size + len(text) + len(self.binary_chunk)
        return HEADER.pack(b"glTF", 2, length, len(text), b"JSON") + text + self.binary_chunk
