#!/usr/bin/env python3
"""Prints a header as Doxygen is to see it: without `detail`, and in the topic of its folder.

Every line keeps its number, so that the reference's links into the source hold.
"""
import re
import sys
from pathlib import Path

# The first pattern that matches the start of a header's path names its topic in front_page.dox.
TOPICS = {
    r"material/core/|io/extension": "extensions",
    r"material/(variants|property)|io/(asset|pointer)": "animation",
    r"optics/scattering|render/(medium|scattering)": "media",
    r"material/(compiled|resolve|sampler|slots|surface|texels|textures)": "surfaces",
    r"bsdf/(bsdf|lobe|reference)": "bare_points",
    r"bsdf/|geometry/|physical": "hits",
    r"optics/": "optics",
    r"io/|cgltf|fastgltf": "files",
    r"material/": "materials",
    r"render/": "rasterisers",
    r"compare": "comparing",
    r"simd/": "simd",
    r"shader/": "shaders",
    r"detail/": "numbers",
}

REWRITES = {
    # What is private.
    r"^namespace detail \{\n.*;\n\}$": "",
    r"^namespace (gltfmat::)?detail\S* \{\n(.*\n)*?\}  // namespace (gltfmat::)?detail.*": "",
    r"^.*///< Not part of the interface\.$": "",
    r"^  friend .*|^(inline namespace|\}  // namespace) GLTFMAT_JSON_ABI.*": "",
    r"^#(define|include) .*(\\\n.*)*": "",
    r" : detail::\w+<float>": "",
    # What only steers overloading and deduction.
    r", class (\w+), detail::If<\1, (\w+)> = 0>([^{]*?)const \1&": r">\3const \2&",
    r", class Compiled, detail::IfCompiled<\w+> = 0([^{]*?)Compiled&": r"\1CompiledMaterial&",
    r",\s+(detail::If\w+|std::enable_if_t)<[^{]*?> = 0": "",
    r"^template <class( Own)? = (void|Material)>.*": "",
    r"detail::Same<(.*?)>&": r"\1&",
    r"detail::Same<T>": "T",
    r"detail::Uniform<T, (\w+)>": r"\1",
    # Default values.
    r"detail::splat\(T\((\d)\)\)": r"{\1, \1, \1}",
    r"detail::unit_z<T>\(\)": "{0, 0, 1}",
    r"detail::num<T>": "T",
    r"detail::": "",
}


def rewritten(text: str, pattern: str, replacement: str) -> str:
    def with_as_many_lines(match: re.Match[str]) -> str:
        new = match.expand(replacement)
        return new + "\n" * (match[0].count("\n") - new.count("\n"))

    return re.sub(pattern, with_as_many_lines, text, flags=re.MULTILINE)


def header(path: Path) -> str:
    text = path.read_text()
    for pattern, replacement in REWRITES.items():
        text = rewritten(text, pattern, replacement)
    name = path.relative_to(Path("include/gltfmat").resolve()).as_posix()
    for pattern, topic in TOPICS.items():
        if re.match(pattern, name):
            opening = rf"\g<0> /** @addtogroup {topic} */ /** @{{ */"
            text = rewritten(text, r"^namespace gltfmat \{$", opening)
            return rewritten(text, r"^\}  // namespace gltfmat$", "/** @} */ }")
    return text


def front_page(path: Path) -> str:
    """The manual's conventions take the place of the line CONVENTIONS."""
    manual = Path("docs/api.md").read_text()
    conventions = manual.split("\n## Conventions\n")[1].split("\n## ")[0]
    return path.read_text().replace("CONVENTIONS", conventions)


if __name__ == "__main__":
    source = Path(sys.argv[1]).resolve()
    print(front_page(source) if source.suffix == ".dox" else header(source), end="")
