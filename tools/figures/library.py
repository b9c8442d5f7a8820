"""Asks the built programs for the library's numbers. No formula of glTF's is written in Python."""
import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Json = dict[str, Any]
Array = NDArray[np.float64]
Color = tuple[float, float, float]

EXTENSIONS = {
    "ior": "ior",
    "specularFactor": "specular",
    "specularColorFactor": "specular",
    "dispersion": "dispersion",
    "transmissionFactor": "transmission",
    "thicknessFactor": "volume",
    "attenuationColor": "volume",
    "attenuationDistance": "volume",
}


def material(*bases: Json, **changes: Any) -> Json:
    """A glTF material from flat properties. It is a smooth white dielectric unless they differ."""
    core: Json = {"metallicFactor": 0, "roughnessFactor": 0}
    extensions: Json = {}
    for properties in (*bases, changes):
        for key, value in properties.items():
            if key in EXTENSIONS:
                extensions.setdefault("KHR_materials_" + EXTENSIONS[key], {})[key] = value
            else:
                core[key] = (*value, 1) if key == "baseColorFactor" else value
    return {"pbrMetallicRoughness": core, "extensions": extensions}


@dataclass(frozen=True)
class Library:
    programs: Path
    tolerance: float  # Of noise; see film.hpp.

    def ask(self, ask: str, **request: Any) -> bytes:
        return subprocess.check_output([self.programs / "figure_numbers"],
                                       input=json.dumps({"ask": ask, **request}).encode())

    def constants(self) -> Any:
        return json.loads(self.ask("constants"))

    def curve(self, ask: str, of: Json, x: Array) -> Array:
        """A row of red, green and blue for each x."""
        return np.array(json.loads(self.ask(ask, material=of, x=x.tolist())))

    def picture(self, ask: str, size: int, **request: Any) -> Array:
        """Rows of pixels: red, green and blue in sRGB from 0 to 1, and their standard error."""
        floats = self.ask(ask, size=size, tolerance=self.tolerance, **request)
        return np.frombuffer(floats, np.float32).reshape(size, size, 4).astype(np.float64)
