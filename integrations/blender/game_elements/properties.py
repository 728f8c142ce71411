"""Custom properties as attributes, and names as ids."""

import re

import bpy

from .markup import css_color, hex_color

PLAIN_NAME = re.compile(r"[a-z][a-z0-9-]*")
# A scene file is data, and may be opened as a page. `once` is no event handler.
SCRIPT_OR_STYLE = re.compile(r"on[a-z]{3,}|style")


def id_of(name):
    """Spaces separate values and commas separate references, so an id has neither."""
    return re.sub(r"[^\w.-]+", "-", name).strip("-") or "object"


def keys_of(owner):
    """The user's properties. Add-ons keep their settings in the same place."""
    return [
        key
        for key, value in owner.items()
        if not (key.startswith("_") or hasattr(value, "to_dict") or is_registered(owner, key))
    ]


def is_registered(owner, key):
    return key in owner.bl_rna.properties and owner.bl_rna.properties[key].is_runtime


def attributes_of(owner, warn):
    attributes = {}
    for key in keys_of(owner):
        name = re.sub(r"(?<=[a-z0-9])(?=[A-Z])|[\s_]+", "-", key.strip()).lower()
        text = text_of(owner, key)
        if not PLAIN_NAME.fullmatch(name):
            cause = "a name needs a letter first, and then only a to z, digits, - and _"
        elif SCRIPT_OR_STYLE.fullmatch(name):
            cause = "a scene file holds no script or style"
        elif text is None:
            cause = "its value is not text, numbers, a colour or an object"
        else:
            attributes[name] = text
            continue
        warn(f'The property "{key}" of "{owner.name}" is left out: {cause}.')
    return attributes


def text_of(owner, key):
    value = owner[key]
    if hasattr(value, "to_list"):
        values = value.to_list()
        subtype = owner.id_properties_ui(key).as_dict().get("subtype")
        if subtype in ("COLOR", "COLOR_GAMMA") and len(values) in (3, 4):
            return css_color(values) if subtype == "COLOR" else hex_color(values)
        return " ".join(map(text_of_value, values))
    if isinstance(value, list):
        texts = [text_of_value(each) for each in value]
        return None if None in texts else ", ".join(texts)
    return text_of_value(value)


def text_of_value(value):
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return f"{value:.7g}"
    if isinstance(value, (int, str)):
        return str(value)
    if isinstance(value, bpy.types.Object):
        return "#" + id_of(value.name)
    return None
