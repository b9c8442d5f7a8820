"""The manual's rendered pictures. Distances are in the radius of a single ball."""
import json
import math
import os
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image
from scipy.ndimage import median_filter
from skimage.restoration import denoise_nl_means

from library import Array, Color, Json, Library, material
from sheet import Group, save, save_sheet

# Scenes, for studio.hpp. A ball is its x, z and radius.
CHECKS: Json = {"balls": [(0, 0, 1)], "half_height": 0.2, "dark": 0.2, "light": 0.62, "squares": 2}
QUIET = CHECKS | {"dark": 0.36, "light": 0.5}
DIM = CHECKS | {"dark": 0.02, "light": 0.06}
STARK = CHECKS | {"dark": 0.01, "light": 0.85}
THREE_SIZES = CHECKS | {"balls": [(-0.6, -0.7, 1), (1.05, -0.1, 0.5), (0.45, 1.3, 0.2)],
                        "half_height": 0.27, "dark": 0.5, "light": 0.75}


@dataclass(frozen=True)
class Balls:
    title: str
    materials: dict[str, Json]  # By label.
    scene: Json


def grey(value: float) -> Color:
    return value, value, value


def sweep(title: str, base: Json, key: str, values: Sequence[Any], scene: Json = QUIET) -> Balls:
    labels = [str(list(value) if isinstance(value, tuple) else value) for value in values]
    return Balls(title, {label: material(base, {key: value})
                         for label, value in zip(labels, values)}, scene)


def mistake(title: str, base: Json, label: str, scene: Json = QUIET, **equivalent: Any) -> Balls:
    """The library makes no such mistake, so it is given the material that looks as one would."""
    return Balls(title, {"Right": material(base), label: material(base, equivalent)}, scene)


def denoised(picture: Array) -> Array:
    """Non-local means, as strong at each place as the error there."""
    color = result = picture[..., :3]
    error = median_filter(picture[..., 3:], (5, 5, 1))  # which leaves out the error of thin edges
    for noise in (0.006, 0.012, 0.024, 0.048):
        smooth = denoise_nl_means(color, patch_size=5, patch_distance=5, h=noise, sigma=noise,
                                  channel_axis=-1)
        result = result + (smooth - result) * np.clip(4 * error / noise - 1.5, 0, 1)
    return result


def without_fireflies(picture: Array) -> Array:
    """Takes the median where it is noisy. That costs fine detail, which a cloudy ball lacks."""
    median: Array = median_filter(picture, (3, 3, 1))
    return np.where(median[..., 3:] > 0.006, median, picture)


def strip(*groups: Balls, columns: int = 6) -> Callable[[Library, Path], None]:
    def draw(library: Library, path: Path) -> None:
        def render(of: Json, scene: Json) -> Array:
            picture = library.picture("render", min(960 // columns, 240), material=of, scene=scene)
            scatters = "KHR_materials_volume_scatter" in of.get("extensions", {})
            return denoised(without_fireflies(picture) if scatters else picture)

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            tiles = [[pool.submit(render, of, group.scene) for of in group.materials.values()]
                     for group in groups]
        save_sheet([Group(group.title, list(group.materials), [tile.result() for tile in row])
                    for group, row in zip(groups, tiles)], columns, path)
    return draw


def swatches(library: Library, path: Path) -> None:
    file = Path(__file__).parents[2] / "examples/data/swatches.gltf"
    materials = json.loads(file.read_text())["materials"]
    rows = [Balls("", {each["name"]: each for each in materials[first:first + 5]}, CHECKS)
            for first in range(0, len(materials), 5)]
    strip(*rows, columns=5)(library, path)


def furnace(library: Library, path: Path) -> None:
    constants = library.constants()
    names, roughnesses = constants["furnace_rows"], constants["furnace_roughnesses"]
    order = ", ".join(f"{roughness:g}" for roughness in roughnesses)
    save_sheet([
        Group(f"The {model} model. From the top down, the roughness is {order}.",
              [name.replace(" ", "\n") for name in names],
              [np.vstack([denoised(library.picture("furnace", 92, row=row, roughness=roughness,
                                                   physical=model == "physical"))
                          for roughness in roughnesses]) for row in range(len(names))])
        for model in ("spec", "physical")], len(names), path)


def prism(library: Library, path: Path) -> None:
    """The example's own picture, under the names that it prints."""
    with tempfile.TemporaryDirectory() as folder:
        said = subprocess.check_output([library.programs / "gltfmat-prism", f"{folder}/out.png"],
                                       stderr=subprocess.STDOUT, text=True).splitlines()
        bands = np.split(np.asarray(Image.open(f"{folder}/out.png")) / 255, len(said))
    names = [line.split(":")[0] for line in said]
    save_sheet([Group(name, [""], [band]) for name, band in zip(names, bands)], 1, path)


def glass_ball(library: Library, path: Path) -> None:
    """The tutorial's own picture, with four times its usual samples and no denoising."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.check_call([library.programs / "gltfmat_glass_ball", "400"], cwd=folder)
        save(Image.open(f"{folder}/glass_ball.ppm"), path)


PLASTIC: Json = {"baseColorFactor": (0.01, 0.03, 0.14), "roughnessFactor": 0.12}
BLACK: Json = {"baseColorFactor": grey(0.008), "roughnessFactor": 0.12}
GLASS: Json = {"transmissionFactor": 1, "thicknessFactor": 2}
FLINT = GLASS | {"ior": 1.785}  # N-SF11, whose Abbe number is 25.7
AMBER = (0.9, 0.5, 0.1)
AMBER_GLASS = GLASS | {"attenuationColor": AMBER, "attenuationDistance": 2}
GOLD = (1, 0.77, 0.34)
IORS = (1, 1.33, 1.5, 1.76, 2.42, 0)
FRACTIONS = (0, 0.2, 0.4, 0.6, 0.8, 1)

RENDERS = {
    "swatches.jpg": swatches,
    "furnace.png": furnace,
    "prism.png": prism,
    "glass_ball.png": glass_ball,
    "ior_strip.png": strip(
        sweep("ior, on dark blue plastic. 0 stands for infinity.", PLASTIC, "ior", IORS),
        sweep("ior, on solid glass", GLASS, "ior", IORS, CHECKS)),
    "ior_mistakes.png": strip(
        mistake("Plastic with an ior of 2.42", PLASTIC | {"ior": 2.42},
                "Wrong: F0 fixed at 0.04", ior=1.5),
        mistake("Gold from specular-glossiness, with an ior of 0",
                {"baseColorFactor": grey(0), "roughnessFactor": 0.2, "ior": 0,
                 "specularColorFactor": GOLD},
                "Wrong: ior raised to 1", ior=1),
        columns=4),
    "specular_strip.png": strip(
        sweep("specularFactor, on black plastic", BLACK, "specularFactor", FRACTIONS),
        sweep("specularColorFactor, from black to far above 1", BLACK, "specularColorFactor",
              [grey(value) for value in (0, 0.5, 1, 2, 8, 25)]),
        sweep("specularColorFactor, as a tint", BLACK, "specularColorFactor",
              [(1, 0, 0), (0, 1, 0), (0, 0, 1), (4, 2, 0.5), (0.5, 3, 6), (10, 1, 6)])),
    "specular_mistakes.png": strip(
        # A black colour clears F0 as the factor does, but leaves F90.
        mistake("specularFactor 0\non black plastic", BLACK | {"specularFactor": 0},
                "Wrong:\nF90 stays 1", specularFactor=1, specularColorFactor=grey(0)),
        # F0 is (0.4, 0, 0). Green and blue would keep the 0.4 of their base that they should lose.
        mistake("specularColorFactor [10, 0, 0]\non grey plastic",
                BLACK | {"baseColorFactor": grey(0.6), "specularColorFactor": (10, 0, 0)},
                "Wrong: diffuse\nweight by channel", DIM, baseColorFactor=(0.6, 1, 1)),
        # The factor is moved into the colour. That also raises F90, which the mistake does not.
        mistake("specularFactor 0.25 and\nspecularColorFactor [100, 50, 25]",
                BLACK | {"specularFactor": 0.25, "specularColorFactor": (100, 50, 25)},
                "Wrong: clamped\nafter the factor", specularFactor=1,
                specularColorFactor=(25, 12.5, 6.25))),
    "dispersion_strip.png": strip(
        sweep("dispersion, on solid glass with an ior of 1.785", FLINT, "dispersion",
              (0, 0.3, 0.78, 2, 5), STARK),
        columns=5),
    "dispersion_mistakes.png": strip(
        Balls("Dense flint, whose Abbe number V is 25.7",
              {"Right: 20 / V = 0.78": material(FLINT, dispersion=20 / 25.7),
               "Wrong: V itself": material(FLINT, dispersion=25.7),
               "Wrong: 1 / V": material(FLINT, dispersion=1 / 25.7)}, STARK),
        columns=3),
    "volume_strip.png": strip(
        Balls("thicknessFactor: a path tracer uses only whether it is 0",
              {f"{thickness}, {name}": material(glass, thicknessFactor=thickness)
               for name, glass in [("clear", GLASS), ("absorbing", AMBER_GLASS)]
               for thickness in (0, 0.1, 2)}, CHECKS),
        sweep(f"attenuationDistance, for the colour {list(AMBER)} and a ball 2 across",
              AMBER_GLASS, "attenuationDistance", (0.25, 0.5, 1, 2, 4, 16), CHECKS),
        sweep("attenuationColor, for an attenuationDistance of 2",
              AMBER_GLASS, "attenuationColor",
              [grey(1), grey(0.3), (0.9, 0.1, 0.1), AMBER, (0.2, 0.8, 0.4), (0.1, 0.3, 0.9)],
              CHECKS)),
    "volume_mistakes.png": strip(
        Balls(f"attenuationColor {list(AMBER)}, on balls of three sizes", {
            "Right: thicker is deeper": material(
                GLASS, attenuationColor=AMBER, attenuationDistance=1),
            # The base colour tints both on the way in and on the way out.
            "Wrong: the colour\nas a surface tint": material(
                GLASS, baseColorFactor=[math.sqrt(channel) for channel in AMBER]),
            # This colour has the coefficient AMBER.
            "Wrong: the colour\nas the coefficient": material(
                GLASS, attenuationColor=[math.exp(-channel) for channel in AMBER],
                attenuationDistance=1)}, THREE_SIZES),
        columns=3),
    "bsdf_strip.png": strip(
        sweep("roughnessFactor, on metal", {"baseColorFactor": GOLD, "metallicFactor": 1},
              "roughnessFactor", FRACTIONS, CHECKS),
        sweep("roughnessFactor, on plastic", PLASTIC, "roughnessFactor", FRACTIONS, CHECKS),
        sweep("roughnessFactor, on solid glass", GLASS, "roughnessFactor", FRACTIONS, CHECKS)),
}
