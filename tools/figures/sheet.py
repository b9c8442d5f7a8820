"""Lays out titled groups of labelled tiles as one picture."""
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from library import Array

# In pixels. A sheet is about 1000 wide, and GitHub shows it at about 830.
MARGIN = 10
GAP = 4
GROUP_GAP = 16
TEXT = 16
LINE = 21


@dataclass(frozen=True)
class Group:
    title: str
    labels: list[str]
    images: list[Array]


def save(picture: Image.Image, path: Path) -> None:
    """A PNG gets a palette, which makes it a third of the size."""
    if path.suffix == ".jpg":
        picture.save(path, quality=92, subsampling=0, optimize=True)
        return
    dithered = picture.quantize(method=Image.Quantize.LIBIMAGEQUANT)
    # Dithering leaves specks where its error piles up. Those take the nearest colour instead.
    miss = np.abs(np.asarray(dithered.convert("RGB"), int) - np.asarray(picture)).max(axis=2)
    nearest = picture.quantize(palette=dithered, dither=Image.Dither.NONE)
    dithered.paste(nearest, mask=Image.fromarray(miss > 10))
    dithered.save(path, optimize=True)


def height_of(texts: list[str]) -> int:
    lines = max(len(text.splitlines()) for text in texts)
    return lines * LINE + 8 if lines else 0


def save_sheet(groups: list[Group], columns: int, path: Path) -> None:
    """Groups stand side by side for as long as their tiles fit into the columns."""
    rows: list[list[Group]] = [[]]
    for group in groups:
        if sum(len(other.images) for other in [*rows[-1], group]) > columns:
            rows.append([])
        rows[-1].append(group)

    images, texts = [], []
    width, y = 0, MARGIN
    for row in rows:
        top = y + height_of([group.title for group in row])
        bottom = top + row[0].images[0].shape[0]
        x = MARGIN
        for group in row:
            texts.append((x, top - 8, group.title, {"weight": "bold", "va": "baseline"}))
            for label, image in zip(group.labels, group.images):
                images.append((x, top, image))
                centre = x + image.shape[1] // 2
                texts.append((centre, bottom + 6, label, {"ha": "center", "va": "top"}))
                x += image.shape[1] + GAP
            width = max(width, x - GAP + MARGIN)
            x += GROUP_GAP
        y = bottom + height_of([label for group in row for label in group.labels]) + GAP

    figure = Figure(figsize=(width / 64, y / 64), dpi=64, facecolor="white")
    for x, top, image in images:
        figure.figimage(np.uint8(image.clip(0, 1) * 255 + 0.5), x, y - top - image.shape[0])
    for x, top, text, style in texts:
        figure.text(x / width, 1 - top / y, text, size=TEXT * 72 / 64, color="0.12", **style)
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    save(Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB"), path)
