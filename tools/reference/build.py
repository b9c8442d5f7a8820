#!/usr/bin/env python3
"""Builds the reference into build/docs, and fails if a public name has no comment."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

OUTPUT = Path("build/docs")
THEME = Path("/usr/share/doxygen-awesome-css/doxygen-awesome.css")


def run_doxygen() -> int:
    public = re.compile(r"^namespace gltfmat(?!::detail)", re.MULTILINE)
    headers = [path for path in Path("include").rglob("*.hpp") if public.search(path.read_text())]
    variables = {
        "HEADERS": " ".join(sorted(map(str, headers))),
        "THEME": str(THEME) if THEME.exists() else "",
        "VERSION": Path("include/gltfmat/detail/version.hpp").read_text().split('"')[1],
    }
    shutil.rmtree(OUTPUT, ignore_errors=True)
    OUTPUT.mkdir(parents=True)
    return subprocess.call(["doxygen", "tools/reference/Doxyfile"], env=os.environ | variables)


def has_comment(element: ElementTree.Element) -> bool:
    parts = element.findall("briefdescription") + element.findall("detaileddescription")
    return any("".join(part.itertext()).strip() for part in parts)


def names_without_comment() -> list[str]:
    """Doxygen's own warnings pass over enums' values, constructors and empty structs."""
    found = set()
    for path in (OUTPUT / "xml").glob("*.xml"):
        tree = ElementTree.parse(path)
        if tree.find("compounddef[@prot='private']") is not None:
            continue
        for element in tree.iter():
            location = element.find("location")
            is_name = element.get("kind") not in ("file", "dir", "page")
            if location is None or not is_name or element.get("prot") == "private":
                continue
            for named in [element, *element.findall("enumvalue")]:
                if not has_comment(named):
                    name = named.findtext("name") or named.findtext("compoundname")
                    found.add(f"include/{location.get('file')}:{location.get('line')}: {name}")
    return sorted(found)


def main() -> int:
    os.chdir(Path(__file__).resolve().parents[2])
    if run_doxygen() != 0:
        return 1
    missing = names_without_comment()
    shutil.rmtree(OUTPUT / "xml")
    for name in missing:
        print(f"{name} is public, and has no comment", file=sys.stderr)
    print(f"Wrote {OUTPUT.resolve()}/index.html")
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main())
