"""Tags, and the text of a scene file."""

import html
import math
from dataclasses import dataclass, field

from .output import SIGNATURE


@dataclass
class Tag:
    name: str
    attributes: dict = field(default_factory=dict)
    children: list = field(default_factory=list)

    def lines(self):
        attributes = "".join(
            f' {name}="{html.escape(value)}"' if value else f" {name}"
            for name, value in self.attributes.items()
        )
        opening, closing = f"<{self.name}{attributes}>", f"</{self.name}>"
        if not self.children:
            return [opening + closing]
        inner = [f"  {line}" for child in self.children for line in child.lines()]
        return [opening, *inner, closing]


def write_scene_file(path, scene):
    header = f"<!-- {SIGNATURE}. The next export replaces it. -->"
    path.write_text("\n".join([header, *scene.lines(), ""]), encoding="utf-8")


def numbers(*values, places=5):
    """Without the noise of 32-bit floats. Adding 0 turns -0 into 0."""
    return " ".join(f"{round(value, places) + 0:.7g}" for value in values)


def css_color(linear):
    def encode(value):
        value = min(max(value, 0), 1)
        return 12.92 * value if value <= 0.0031308 else 1.055 * value ** (1 / 2.4) - 0.055

    return hex_color([*map(encode, linear[:3]), *linear[3:]])


def hex_color(channels):
    digits = "".join(f"{round(min(max(value, 0), 1) * 255):02x}" for value in channels)
    return "#" + (digits[:6] if digits[6:] == "ff" else digits)


def transform_attributes(matrix):
    """Those of `position`, `rotation` and `scale` that differ from their defaults."""
    position, rotation, scale = matrix.decompose()
    # Blender names the axes in the opposite order: this is yaw, then pitch, then roll.
    angles = rotation.to_euler("ZXY")
    attributes = {
        "position": numbers(*position),
        "rotation": numbers(*map(math.degrees, angles), places=3),
        "scale": numbers(*scale),
    }
    defaults = {"position": "0 0 0", "rotation": "0 0 0", "scale": "1 1 1"}
    return {name: text for name, text in attributes.items() if text != defaults[name]}
