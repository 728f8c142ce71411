"""Where files go, and which ones may be replaced."""

import re
from pathlib import Path

import bpy

# Stands near the start of each scene file and model that the add-on writes.
SIGNATURE = "Written by the game-elements add-on for Blender"


class ExportError(Exception):
    """Something that the user can put right. Its text says how."""


def blend_name():
    if not bpy.data.filepath:
        raise ExportError("Save the .blend file first: the export takes its name and folder.")
    return Path(bpy.data.filepath).stem


def paths_for(settings, name, binary_ending):
    """The paths of a scene file and of the file that it shows."""
    folder = Path(bpy.path.abspath(settings.folder or "//"))
    # Some disks refuse these, and some web servers cannot find a name with # or %.
    stem = re.sub(r'[\\/:*?"<>|#%\x00-\x1f]', "_", name)
    scene_file, binary = folder / f"{stem}.html", folder / f"{stem}{binary_ending}"
    for path in (scene_file, binary):
        # An EXR has no signature, so the scene file beside it vouches for it.
        if path.exists() and not is_ours(scene_file if path.suffix == ".exr" else path):
            raise ExportError(
                f"{path} was not written by this add-on, so it is not replaced. "
                "Move it, or choose another folder."
            )
    folder.mkdir(parents=True, exist_ok=True)
    return scene_file, binary


def is_ours(path):
    if not path.exists():
        return False
    with path.open("rb") as file:
        return SIGNATURE.encode() in file.read(512)
