"""Tests examples/compare/reference.py. Usage: reference_test.py values | pipe GLTFMAT"""
from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = [sys.executable, str(ROOT / "examples/compare/reference.py")]


def run(command: list[str], lines: str = "") -> str:
    return subprocess.run(command, input=lines, stdout=subprocess.PIPE, text=True).stdout


def values() -> None:
    """It reproduces the reference values, to the rounding of their ten digits."""
    lines = "".join((ROOT / f"tests/data/bsdf-{name}.jsonl").read_text()
                    for name in ("core", "layers"))
    answers = run(REFERENCE, lines).splitlines()
    assert len(answers) == 680, len(answers)
    for line, answer in zip(lines.splitlines(), answers):
        for got, expected in zip(json.loads(answer)["f"], json.loads(line)["f"]):
            assert abs(got - expected) <= 5e-10 * expected, f"{answer} for {line}"


def pipe(gltfmat: str) -> None:
    """It answers every case, and agrees in every check."""
    cases = run([gltfmat, "cases"])
    answers = run(REFERENCE, cases)
    assert answers.count("\n") == cases.count("\n")
    checks = json.loads(run([gltfmat, "compare", "--json"], answers))["checks"]
    assert [check["verdict"] for check in checks] == ["agrees"] * 16, checks


{"values": values, "pipe": pipe}[sys.argv[1]](*sys.argv[2:])
