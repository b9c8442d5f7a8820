"""The manual's plots. Each function fills the panels that it is given."""
from collections.abc import Callable
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from library import Array, Json, Library, material

# Okabe and Ito's colours, which most colour-blind readers can tell apart.
BLUE, RED, GREEN, PINK, ORANGE = COLORS = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"
STYLE = {
    "font.size": 11, "axes.titlesize": 11, "axes.titleweight": "bold", "lines.linewidth": 2,
    "axes.prop_cycle": matplotlib.cycler(color=COLORS), "axes.xmargin": 0, "axes.grid": True,
    "grid.color": "0.92", "axes.spines.top": False, "axes.spines.right": False,
    "legend.edgecolor": "white", "legend.framealpha": 1,
    "figure.constrained_layout.h_pad": 0.1, "figure.constrained_layout.w_pad": 0.12,
    "svg.hashsalt": "gltfmat",  # so that the same plot is the same file
}

ANGLES = np.linspace(0, 89.99, 901)
BLACK: Json = {"baseColorFactor": (0, 0, 0)}
GLASS: Json = {"transmissionFactor": 1, "thicknessFactor": 1}

# Sellmeier's B, and C in square micrometres, from SCHOTT's catalogue of optical glass as
# refractiveindex.info gives it.
GLASSES = {
    "Crown glass N-BK7": ((1.03961212, 0.231792344, 1.01046945),
                          (0.00600069867, 0.0200179144, 103.560653)),
    "Dense flint N-SF11": ((1.73759695, 0.313747346, 1.89878101),
                           (0.013188707, 0.0623068142, 155.23629)),
}


def sellmeier(glass: str, nanometres: Array) -> Array:
    squared = (nanometres / 1000) ** 2
    return np.array(np.sqrt(1 + sum(b * squared / (squared - c) for b, c in zip(*GLASSES[glass]))))


def against_angle(panel: Axes, title: str, ylabel: str, of: str = "View") -> None:
    panel.set(title=title, xlabel=f"{of} angle from the normal", ylabel=ylabel, xlim=(0, 90),
              xticks=range(0, 91, 15))
    panel.xaxis.set_major_formatter("{x:g}°")


def ior_fresnel(library: Library, panels: list[Axes]) -> None:
    for panel, title, angles in zip(panels, ("From air", "From inside"), (ANGLES, 180 - ANGLES)):
        for ior, color in zip((1.33, 1.5, 2.42), COLORS):
            glass = material(GLASS, ior=ior)
            panel.plot(ANGLES, library.curve("reflectance", glass, angles)[:, 0], color=color,
                       label=f"ior {ior}")
            panel.plot(ANGLES, library.curve("exact_reflectance", glass, angles)[:, 0], "--",
                       color=color, linewidth=1.3)
        against_angle(panel, title, "Reflectance")
        panel.set_ylim(0, 1.03)
    panels[0].plot([], color="0.3", label="glTF (Schlick)")
    panels[0].plot([], "--", color="0.3", linewidth=1.3, label="Exact")
    panels[0].legend()
    panels[1].text(70, 0.96, "Total internal\nreflection", ha="center", va="top")


def specular_fresnel(library: Library, panels: list[Axes]) -> None:
    for factor in (1, 0.75, 0.5, 0.25):
        curve = library.curve("reflectance", material(BLACK, specularFactor=factor), ANGLES)
        panels[0].plot(ANGLES, curve[:, 0], label=str(factor))
    for grey, color in (12, ORANGE), (4, RED), (1, BLUE), (0, GREEN):
        tinted = material(BLACK, specularColorFactor=[grey] * 3)
        panels[1].plot(ANGLES, library.curve("reflectance", tinted, ANGLES)[:, 0], color=color,
                       label=str(grey))
    for panel, key, title in zip(panels, ("specularFactor", "specularColorFactor"),
                                 ("The factor scales F0 and F90", "The colour scales F0 alone")):
        against_angle(panel, title, "Reflectance")
        panel.set_ylim(-0.01, 1.03)
        panel.legend(title=key, loc="upper left", ncols=2)


def dispersion_ior(library: Library, panels: list[Axes]) -> None:
    lines = library.constants()["lines"]
    wavelengths = np.linspace(380, 780, 201)
    for panel, glass in zip(panels, GLASSES):
        n_f, n_d, n_c = sellmeier(glass, np.array([lines[name] for name in "FdC"]))
        dispersion = 20 * (n_f - n_c) / (n_d - 1)  # how an author finds it: 20 / Abbe number
        curve = library.curve("ior", material(GLASS, ior=n_d, dispersion=dispersion), wavelengths)
        panel.plot(wavelengths, curve[:, 0],
                   label=f"glTF: ior {n_d:.4f},\ndispersion {dispersion:.3f}")
        panel.plot(wavelengths, sellmeier(glass, wavelengths), "--", label="The real glass")
        for name, index in zip("FdC", (n_f, n_d, n_c)):
            panel.plot(lines[name], index, "o", color="0.15", markersize=5)
            panel.annotate(name, (lines[name], index), (4, 6), textcoords="offset points")
        panel.set(title=glass, xlabel="Wavelength (nm)", ylabel="IOR")
        panel.legend()


def volume_transmittance(library: Library, panels: list[Axes]) -> None:
    panel, color, distance = panels[0], [0.9, 0.5, 0.1], 0.5
    distances = np.linspace(0, 4 * distance, 201)
    curves = library.curve("transmittance", material(
        GLASS, attenuationColor=color, attenuationDistance=distance), distances)
    for curve, value, name, ink in zip(curves.T, color, ("Red", "Green", "Blue"),
                                       (RED, GREEN, BLUE)):
        panel.plot(distances, curve, color=ink)
        panel.plot(distance, value, "o", color=ink)
        panel.annotate(f"{name}: {value}", (distance, value), (7, 5), textcoords="offset points")
    panel.axvline(distance, color="0.3", linestyle=":", linewidth=1.3)
    panel.annotate("attenuationDistance", (distance, 0.7), (7, 0), textcoords="offset points")
    panel.set(title=f"attenuationColor {color}, attenuationDistance {distance}", ylim=(0, 1.03),
              xlabel="Distance through the volume (m)", ylabel="Transmittance")


def bsdf_terms(library: Library, panels: list[Axes]) -> None:
    for roughness in (0.2, 0.4, 0.6, 0.8, 1):
        metal = material(metallicFactor=1, roughnessFactor=roughness)
        for panel, term in zip(panels, ("distribution", "masking")):
            panel.plot(ANGLES, library.curve(term, metal, ANGLES)[:, 0], label=str(roughness))
    against_angle(panels[0], "How many microfacets face each way", "D (per steradian)",
                  "Half-vector's")
    panels[0].set_yscale("log")
    against_angle(panels[1], "The share of them that is not masked", "G₁")
    panels[1].set_ylim(0, 1.03)
    panels[1].legend(title="Roughness")


def plot(fill: Callable[[Library, list[Axes]], None],
         panels: int = 2) -> Callable[[Library, Path], None]:
    def draw(library: Library, path: Path) -> None:
        with matplotlib.rc_context(STYLE):
            figure = Figure(figsize=(8.6, 3.9), facecolor="white", layout="constrained")
            fill(library, list(figure.subplots(1, panels, squeeze=False)[0]))
            figure.savefig(path, metadata={"Date": None})
    return draw


PLOTS = {
    "ior_fresnel.svg": plot(ior_fresnel),
    "specular_fresnel.svg": plot(specular_fresnel),
    "dispersion_ior.svg": plot(dispersion_ior),
    "volume_transmittance.svg": plot(volume_transmittance, panels=1),
    "bsdf_terms.svg": plot(bsdf_terms),
}
