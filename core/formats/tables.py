"""The one table reader: text files, spreadsheets and layers, to raw cells under their headers."""

from __future__ import annotations

from pathlib import Path

from ..progress import SILENT, Progress
from ..settings import Settings
from ..table import Source, Table
from .decoding import decode, read_bytes
from .delimited import parse_delimited


def read_table(source: Source, settings: Settings, progress: Progress = SILENT) -> Table:
    """Read a file's table; a column without a header is called by its number."""
    return read_tables(source, settings, progress)[0]


def read_tables(source: Source, settings: Settings, progress: Progress = SILENT) -> list[Table]:
    if isinstance(source, Table):
        return [source]
    path = Path(source)
    text, problems = decode(read_bytes(path), path.name, settings.get("encoding"))
    table = parse_delimited(text, path.name, progress)
    table.problems += problems
    return [table]
