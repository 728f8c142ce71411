"""The attributes of lights and cameras, from their glTF descriptions."""

import math

from .markup import css_color, numbers


def degrees(radians):
    return numbers(math.degrees(radians), places=3)


def light_attributes(light, casts_shadows):
    color = light.get("color", (1, 1, 1))
    # A CSS colour ends at 1, so the intensity takes what is beyond.
    excess = max(*color, 1)
    attributes = {
        "type": light["type"],
        "color": css_color([value / excess for value in color]),
        "intensity": numbers(light.get("intensity", 1) * excess),
    }
    if "range" in light and light["type"] != "directional":
        attributes["range"] = numbers(light["range"])
    if light["type"] == "spot":
        attributes["inner-angle"] = degrees(light["spot"].get("innerConeAngle", 0))
        attributes["outer-angle"] = degrees(light["spot"].get("outerConeAngle", math.pi / 4))
    if casts_shadows:
        attributes["shadows"] = ""
    return attributes


def camera_attributes(camera):
    lens = camera[camera["type"]]
    if camera["type"] == "perspective":
        attributes = {"fov": degrees(lens["yfov"])}
    else:
        attributes = {"projection": "orthographic", "view-height": numbers(2 * lens["ymag"])}
    return {**attributes, "near": numbers(lens["znear"]), "far": numbers(lens.get("zfar", 1000))}
