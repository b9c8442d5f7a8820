#!/usr/bin/env python3
"""glTF's materials, transcribed from the specs' text. It shares no code with the library.

    gltfmat cases | python3 reference.py | gltfmat compare

docs/compare.md describes the lines. Where the specs leave a choice, a comment names the
convention of docs/conformance.md. It reads factors alone, and expects a valid material.
The normal N is +Z and the tangent is +X, so N·V is `v.z`.

It leaves out convention 17, of which no case asks.
"""
from __future__ import annotations

import json
import sys
from dataclasses import dataclass
from functools import lru_cache
from math import cos, exp, inf, pi, pow, sin, sqrt
from typing import Any, Iterator


@dataclass(frozen=True)
class Vec:
    """A direction or a colour, with the arithmetic of GLSL's vec3."""
    x: float
    y: float
    z: float

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y, self.z))

    def __add__(self, other: Vec) -> Vec:
        return Vec(*(a + b for a, b in zip(self, other)))

    def __mul__(self, other: Vec | float) -> Vec:
        return Vec(*(a * b for a, b in zip(self, other if isinstance(other, Vec) else grey(other))))


def grey(x: float) -> Vec:
    return Vec(x, x, x)


def dot(a: Vec, b: Vec) -> float:
    return sum(a * b)


def normalize(a: Vec) -> Vec:
    return a * (1 / sqrt(dot(a, a))) if any(a) else a


def mix(a: Vec, b: Vec, t: float) -> Vec:
    return a * (1 - t) + b * t


def mirror(w: Vec) -> Vec:
    return Vec(w.x, w.y, -w.z)


class Material:
    """The factors of a material, with the defaults of the specs' property tables."""

    def __init__(self, material: dict[str, Any]) -> None:
        def get(extension: str, key: str, default: Any) -> Any:
            extensions = material.get("extensions", {})
            return extensions.get("KHR_materials_" + extension, {}).get(key, default)

        core = material.get("pbrMetallicRoughness", {})
        self.base_color = Vec(*core.get("baseColorFactor", [1, 1, 1])[:3])
        self.metallic: float = core.get("metallicFactor", 1)
        self.alpha: float = core.get("roughnessFactor", 1) ** 2
        self.ior: float = get("ior", "ior", 1.5)
        self.specular: float = get("specular", "specularFactor", 1)
        self.specular_color = Vec(*get("specular", "specularColorFactor", [1, 1, 1]))
        self.transmission: float = get("transmission", "transmissionFactor", 0)
        self.is_volume: bool = get("volume", "thicknessFactor", 0) > 0
        self.attenuation_color = Vec(*get("volume", "attenuationColor", [1, 1, 1]))
        self.attenuation_distance: float = get("volume", "attenuationDistance", inf)
        self.dispersion: float = get("dispersion", "dispersion", 0)
        self.clearcoat: float = get("clearcoat", "clearcoatFactor", 0)
        self.clearcoat_alpha: float = get("clearcoat", "clearcoatRoughnessFactor", 0) ** 2
        self.sheen_color = Vec(*get("sheen", "sheenColorFactor", [0, 0, 0]))
        self.sheen_alpha: float = max(get("sheen", "sheenRoughnessFactor", 0) ** 2, LEAST_ALPHA)
        self.anisotropy: float = get("anisotropy", "anisotropyStrength", 0)
        self.anisotropy_rotation: float = get("anisotropy", "anisotropyRotation", 0)
        self.iridescence: float = get("iridescence", "iridescenceFactor", 0)
        self.film_ior: float = get("iridescence", "iridescenceIor", 1.3)
        self.film_thickness: float = get("iridescence", "iridescenceThicknessMaximum", 400)
        self.diffuse_transmission: float = get(
            "diffuse_transmission", "diffuseTransmissionFactor", 0)
        self.diffuse_transmission_color = Vec(*get(
            "diffuse_transmission", "diffuseTransmissionColorFactor", [1, 1, 1]))


LEAST_ALPHA = 0.001  # Convention 12: a smoother lobe is a delta, which f leaves out.
GREATEST_IOR = 10000  # Convention 7: what stands for infinity when a ray is bent.


# The microfacet lobes. The viewer is above the surface, and so is the light for a reflection.

def distribution(alpha: float, h: Vec) -> float:
    """Appendix B, Specular BRDF: D."""
    return alpha**2 / (pi * (h.z**2 * (alpha**2 - 1) + 1) ** 2) if h.z > 0 else 0


def root(alpha: float, w: Vec) -> float:
    """The square root that each visibility function has for each direction."""
    return sqrt(alpha**2 + (1 - alpha**2) * w.z**2)


def specular_brdf(alpha: float, v: Vec, light: Vec) -> float:
    """Appendix B, Specular BRDF: ν D, with the height-correlated Smith term."""
    if alpha < LEAST_ALPHA:
        return 0
    visibility = 1 / (2 * (v.z * root(alpha, light) + light.z * root(alpha, v)))
    return visibility * distribution(alpha, normalize(v + light))


def anisotropic_brdf(m: Material, v: Vec, light: Vec) -> float:
    """KHR_materials_anisotropy: D(h), and V_GGX_anisotropic with no clamp (convention 11)."""
    at = m.alpha + (1 - m.alpha) * m.anisotropy**2
    ab = max(m.alpha, LEAST_ALPHA)
    if at < LEAST_ALPHA:
        return 0
    t = Vec(cos(m.anisotropy_rotation), sin(m.anisotropy_rotation), 0)
    b = Vec(-t.y, t.x, 0)
    h = normalize(v + light)

    def length(w: Vec) -> float:
        return sqrt((at * dot(t, w)) ** 2 + (ab * dot(b, w)) ** 2 + w.z**2)

    d = 1 / (pi * at * ab * (dot(h, t) ** 2 / at**2 + dot(h, b) ** 2 / ab**2 + h.z**2) ** 2)
    return d * 0.5 / (light.z * length(v) + v.z * length(light))


def separable_visibility(alpha: float, v: Vec, light: Vec, h: Vec) -> float:
    """KHR_materials_transmission, Implementation Notes: ν_T."""
    if alpha < LEAST_ALPHA or dot(h, light) / light.z <= 0 or dot(h, v) / v.z <= 0:
        return 0
    return 1 / ((abs(light.z) + root(alpha, light)) * (abs(v.z) + root(alpha, v)))


def thin_btdf(alpha: float, v: Vec, light: Vec) -> tuple[float, Vec]:
    """KHR_materials_transmission: ν_T D_T, and H_T. The light is mirrored (convention 3)."""
    h = normalize(v + mirror(light))
    visibility = separable_visibility(alpha, v, mirror(light), h)
    return visibility and visibility * distribution(alpha, h), h


def refractive_btdf(alpha: float, v: Vec, light: Vec, eta_i: float,
                    eta_o: float) -> tuple[float, Vec]:
    """KHR_materials_volume, Implementation: MicrofacetBTDF, and H_TR turned to face the viewer."""
    h = normalize(v * eta_i + light * eta_o)
    h = h if h.z > 0 else h * -1
    g = 4 * abs(light.z * v.z) * separable_visibility(alpha, v, light, h)
    if g == 0 or abs(eta_o / eta_i - 1) < 1e-5:  # convention 12
        return 0, h
    return (abs(dot(h, light) * dot(h, v)) / abs(light.z * v.z) * eta_o**2 * g
            * distribution(alpha, h) / (eta_i * dot(h, v) + eta_o * dot(h, light)) ** 2), h


# Fresnel terms

def schlick(f0: float, cosine: float) -> float:
    """Appendix B, Fresnel."""
    return f0 + (1 - f0) * (1 - abs(cosine)) ** 5


def f0_from_ior(ior: float, outside_ior: float) -> float:
    """KHR_materials_ior, with the outside_ior of KHR_materials_specular. An ior of 0 gives 1."""
    return ((ior - outside_ior) / (ior + outside_ior)) ** 2


def refracted_cosine(cosine: float, eta_i: float, eta_o: float) -> float | None:
    """Snell's law, or None for total internal reflection."""
    sin2 = (eta_i / eta_o) ** 2 * (1 - cosine**2)
    return sqrt(1 - sin2) if sin2 < 1 else None


def sensitivity(opd: float, shift: Vec) -> Vec:
    """KHR_materials_iridescence: evalSensitivity, and XYZ_TO_REC709."""
    phase = 2 * pi * opd * 1e-9

    def gaussian(val: float, pos: float, var: float, shift: float) -> float:
        return val * sqrt(2 * pi * var) * cos(pos * phase + shift) * exp(-phase**2 * var)

    xyz = Vec(gaussian(5.4856e-13, 1.6810e+06, 4.3278e+09, shift.x)
              + gaussian(9.7470e-14, 2.2399e+06, 4.5282e+09, shift.x),
              gaussian(4.4201e-13, 1.7953e+06, 9.3046e+09, shift.y),
              gaussian(5.2481e-13, 2.2084e+06, 6.6121e+09, shift.z)) * (1 / 1.0685e-7)
    return Vec(dot(xyz, Vec(3.2404542, -1.5371385, -0.4985314)),
               dot(xyz, Vec(-0.9692660, 1.8760108, 0.0415560)),
               dot(xyz, Vec(0.0556434, -0.2040259, 1.0572252)))


def iridescent_fresnel(m: Material, outside_ior: float, base_f0: Vec, cos1: float) -> Vec:
    """KHR_materials_iridescence, Iridescence Fresnel, with the clamps of convention 11."""
    cos2 = refracted_cosine(cos1, outside_ior, m.film_ior)
    if cos2 is None:
        return grey(1)
    sqrt_f0 = [sqrt(min(f0 + 0.0001, 0.9999)) for f0 in base_f0]
    base_ior = [outside_ior * (1 + s) / (1 - s) for s in sqrt_f0]
    r12 = schlick(f0_from_ior(m.film_ior, outside_ior), cos1)
    r23 = [schlick(f0_from_ior(n, m.film_ior), cos2) for n in base_ior]
    t121 = 1 - r12

    opd = 2 * m.film_ior * m.film_thickness * cos2
    phi21 = 0 if m.film_ior < outside_ior else pi
    phi = Vec(*(phi21 + (pi if n < m.film_ior else 0) for n in base_ior))

    r123 = [min(max(r12 * r, 1e-5), 0.9999) for r in r23]
    rs = Vec(*(t121**2 * r / (1 - both) for r, both in zip(r23, r123)))
    intensity, cm = grey(r12) + rs, rs + grey(-t121)
    for order in (1, 2):
        cm *= Vec(*map(sqrt, r123))
        intensity += cm * sensitivity(order * opd, phi * order) * 2
    return Vec(*(min(max(x, 0), 1) for x in intensity))


def fresnel(m: Material, f0: Vec, weight: float, cosine: float, outside_ior: float) -> Vec:
    """KHR_materials_specular's weight * fr, mixed with KHR_materials_iridescence's term."""
    plain = Vec(*(weight * schlick(x, cosine) for x in f0))
    return mix(plain, iridescent_fresnel(m, outside_ior, f0 * weight, cosine), m.iridescence)


# Sheen

def sheen_lambda(cosine: float, alpha: float) -> float:
    """KHR_materials_sheen, Sheen visibility: lambda_sheen."""
    t = (1 - alpha) ** 2
    a, b, c, d, e = (x * (1 - t) + y * t for x, y in (
        (21.5473, 25.3245), (3.82987, 3.32435), (0.19823, 0.16801), (-1.97760, -1.27393),
        (-4.32054, -4.85967)))

    def fit(x: float) -> float:
        return a / (1 + b * pow(x, c)) + d * x + e

    return exp(fit(cosine) if cosine < 0.5 else 2 * fit(0.5) - fit(1 - cosine))


def sheen_brdf(alpha: float, v: Vec, light: Vec) -> float:
    """KHR_materials_sheen: the Charlie distribution and visibility."""
    sin2h = 1 - (v.z + light.z) ** 2 / (2 + 2 * dot(v, light))
    d = (2 + 1 / alpha) * pow(max(sin2h, 0), 0.5 / alpha) / (2 * pi)
    return d / ((1 + sheen_lambda(v.z, alpha) + sheen_lambda(light.z, alpha)) * 4 * v.z * light.z)


@lru_cache(maxsize=None)
def sheen_albedo(alpha: float, cosine: float) -> float:
    """KHR_materials_sheen's E: the integral of sheen_brdf · N·L, by the midpoint rule."""
    v, steps, total = Vec(sqrt(1 - cosine**2), 0, cosine), 48, 0.0
    for i in range(steps):
        u = (i + 0.5) / steps  # N·L is u³, which puts more steps near the horizon.
        z, r = u**3, sqrt(1 - u**6)
        for j in range(steps):
            phi = pi * (j + 0.5) / steps  # The other half is its mirror image.
            total += sheen_brdf(alpha, v, Vec(r * cos(phi), r * sin(phi), z)) * z * 3 * u**2
    return min(total * 2 * pi / steps**2, 1)  # A smooth sheen's fit passes 1 at the horizon.


# The four things that a case can ask

def bsdf(m: Material, v: Vec, light: Vec, outside_ior: float) -> Vec:
    """f, without the cosine: Appendix B's graph, as the extensions change it."""
    eta_i, eta_o = outside_ior, min(m.ior or inf, GREATEST_IOR)
    if v.z < 0:  # Convention 2: this is inside a volume, or the back of a thin wall.
        v, light = mirror(v), mirror(light)
        if m.is_volume:
            eta_i, eta_o = eta_o, eta_i
    if v.z == 0 or light.z == 0:
        return grey(0)

    # KHR_materials_transmission and KHR_materials_diffuse_transmission: what is under the layer.
    reflects = light.z > 0
    if reflects:
        btdf, h = 0.0, normalize(v + light)
        layer = anisotropic_brdf(m, v, light) if m.anisotropy else specular_brdf(m.alpha, v, light)
        diffuse = m.base_color * ((1 - m.diffuse_transmission) / pi)
    else:
        btdf, h = (refractive_btdf(m.alpha, v, light, eta_i, eta_o) if m.is_volume
                   else thin_btdf(m.alpha, v, light))
        layer = 0
        diffuse = m.diffuse_transmission_color * (m.diffuse_transmission / pi)
    base = mix(diffuse, m.base_color * btdf, m.transmission)

    # KHR_materials_specular's fresnel_mix, with KHR_materials_volume's three cases.
    cosine = abs(dot(v, h))
    dielectric_cosine = (refracted_cosine(cosine, eta_i, eta_o) if m.is_volume and eta_o < eta_i
                         else cosine)
    f0 = Vec(*(min(f0_from_ior(m.ior, outside_ior) * c, 1) for c in m.specular_color))
    fr = (grey(1) if dielectric_cosine is None
          else fresnel(m, f0, m.specular, dielectric_cosine, outside_ior))
    dielectric = base * (1 - max(fr)) + fr * layer

    # Appendix B, Metal BRDF and Dielectric BRDF.
    metal = fresnel(m, m.base_color, 1, cosine, outside_ior) * layer
    material = mix(dielectric, metal, m.metallic)

    # KHR_materials_sheen, Albedo-scaling technique.
    if any(m.sheen_color):
        albedo = max(sheen_albedo(m.sheen_alpha, v.z), sheen_albedo(m.sheen_alpha, abs(light.z)))
        sheen = sheen_brdf(m.sheen_alpha, v, light) if reflects else 0
        material = m.sheen_color * sheen + material * (1 - max(m.sheen_color) * albedo)

    # KHR_materials_clearcoat: fresnel_coat.
    coat = specular_brdf(m.clearcoat_alpha, v, light) if reflects else 0
    return mix(material, grey(coat), m.clearcoat * schlick(0.04, v.z))


def transmittance(m: Material, distance: float) -> Vec:
    """KHR_materials_volume, Attenuation: T(x) = c^(x / d)."""
    return Vec(*(pow(c, distance / m.attenuation_distance) for c in m.attenuation_color))


def ior_at(m: Material, wavelength: float) -> float:
    """KHR_materials_dispersion: Cauchy's equation, in nm. 1 / V_d is dispersion / 20."""
    if m.ior == 0:
        return 0
    b = (m.ior - 1) * m.dispersion / 20 / (486.13**-2 - 656.27**-2)
    a = m.ior - b / 587.56**2
    return max(a + b / wavelength**2, 1)


def iors(m: Material) -> Vec:
    """KHR_materials_dispersion, Implementation: one IOR for each channel."""
    if m.ior == 0:
        return grey(0)
    half_spread = (m.ior - 1) * 0.025 * m.dispersion
    return Vec(max(m.ior - half_spread, 1), m.ior, m.ior + half_spread)


def answer(case: dict[str, Any]) -> float | list[float]:
    m, ask = Material(case["material"]), case.get("ask", "f")
    if ask == "f":
        v, light = normalize(Vec(*case["v"])), normalize(Vec(*case["l"]))
        return list(bsdf(m, v, light, case.get("outside_ior", 1)))
    if ask == "transmittance":
        return list(transmittance(m, case["distance"]))
    if ask == "ior":
        return ior_at(m, case["wavelength"])
    if ask == "iors":
        return list(iors(m))
    raise ValueError(f"there is no such ask as {ask!r}")


def main() -> None:
    for number, line in enumerate(sys.stdin, 1):
        if not line.strip():
            continue
        try:
            case = json.loads(line)
            print(json.dumps({"id": case.get("id"), case.get("ask", "f"): answer(case)}))
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            sys.exit(f"line {number} is not a case: {error!r}")


if __name__ == "__main__":
    main()
