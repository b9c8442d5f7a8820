"""Draws the manual's pictures. renders.py and plots.py have an entry for each."""
import argparse
from pathlib import Path

from library import Library
from plots import PLOTS
from renders import RENDERS


def main() -> None:
    pictures = {Path(file).stem: (file, draw) for file, draw in (PLOTS | RENDERS).items()}
    parser = argparse.ArgumentParser(prog="./dev figures", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME",
                        help="all by default; or some of " + ", ".join(pictures))
    parser.add_argument("--draft", action="store_true", help="take few samples")
    parser.add_argument("--programs", type=Path, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--folder", type=Path, default=Path(__file__).parents[2] / "docs/figures",
                        help="where to write them, in place of docs/figures")
    arguments = parser.parse_args()
    names = [Path(name).stem for name in arguments.names] or list(pictures)
    for name in names:
        if name not in pictures:
            parser.error(f"there is no picture called {name}; --help lists them")
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for name in names:
        file, draw = pictures[name]
        path = arguments.folder / file
        draw(Library(arguments.programs.resolve(), 1 if arguments.draft else 0.0055), path)
        print(f"Wrote {path}: {path.stat().st_size // 1000} kB", flush=True)


if __name__ == "__main__":
    main()
