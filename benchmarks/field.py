"""Time of closures, sets, export and Gama import. Linear growth shows as a ratio near 1.

Usage: python benchmarks/field.py [POINTS ...]
"""

import sys
import tempfile
import time
from pathlib import Path

import checkout  # noqa: F401
import networks

import netadjust

STEPS = {
    networks.plane: ("closures", "sets", "export", "import"),
    networks.levelling: ("closures",),
    networks.gnss: ("closures",),
    networks.hub: ("closures", "sets"),
}


def main() -> None:
    counts = [int(count) for count in sys.argv[1:] or (2_500, 10_000)]
    print(f"{'network':<12}{'command':<10}{'points':>8}{'CPU s':>8}{'per point, to the first':>25}")
    for make, commands in STEPS.items():
        first = {}
        for count in (100, *counts):  # the smallest pays for the imports
            with tempfile.TemporaryDirectory() as name:
                tables, gama = make(count).write(Path(name)), Path(name) / "network.gkf"
                for command in commands:
                    began = time.process_time()
                    result = netadjust.run(command, *([gama] if command == "import" else tables))
                    seconds = time.process_time() - began
                    for text in result.files.values():
                        gama.write_text(text, encoding="utf-8")
                    if count in counts:
                        ratio = seconds / count / first.setdefault(command, seconds / count)
                        print(
                            f"{make.__name__:<12}{command:<10}{count:>8}{seconds:>8.2f}{ratio:>25.2f}",
                            flush=True,
                        )


if __name__ == "__main__":
    main()
