"""Result tables as CSV: UTF-8, commas, decimal points, and no cell that a spreadsheet would run."""

from __future__ import annotations

import re
from typing import BinaryIO

import numpy as np

from ..progress import SILENT, Progress
from ..table import Table
from .byte_columns import Parts, text_bytes, value_bytes, write_rows

_HARMLESS = bytes(byte for byte in range(32, 256) if byte not in b'",;=+-@#/')
_FORMULA_OR_COMMENT = re.compile(r"\s*'*(?:[=+\-@#]|//)")
_PLAIN = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?|#\w\S*")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def write_csv(table: Table, file: BinaryIO, progress: Progress = SILENT) -> None:
    def cells_of(rows: slice) -> Parts:
        parts: list[np.ndarray | bytes] = []
        for column in table.columns:
            values = table[column.name][rows]
            if column.kind == "text":
                parts += [text_bytes(values, _HARMLESS, _escaped), b","]
            else:
                parts += [value_bytes(values, column, b""), b","]
        return [*parts[:-1], b"\n"]

    file.write(",".join(_escaped(column.name) for column in table.columns).encode() + b"\n")
    write_rows(file, cells_of, len(table), progress)


def guarded(text: str) -> str:
    """With an apostrophe before what would pass for a formula or a comment; our reader takes it off."""
    return "'" + text.lstrip() if _FORMULA_OR_COMMENT.match(text) and not _PLAIN.fullmatch(text) else text


def _escaped(text: str) -> str:
    text = guarded(text)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
