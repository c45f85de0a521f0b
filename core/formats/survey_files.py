"""Recognise a Gama or instrument file by its content, and read it as the two input tables."""

from __future__ import annotations

import codecs
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..messages import tr
from ..network.units import METRES_PER
from ..problems import Problem
from ..settings import Settings
from ..table import Table
from .gama.reader import read_gama
from .instruments.gsi import read_gsi
from .instruments.rw5 import read_rw5
from .survey import observations_table, points_table

MAX_BYTES = 500 * 2**20
_HEAD_BYTES = 65536
_READERS = {"gama": read_gama, "gsi": read_gsi, "rw5": read_rw5}
_SUFFIXES = {".gkf": "gama", ".xml": "gama", ".gsi": "gsi", ".rw5": "rw5"}
_SIGNATURES = {
    "gama": re.compile(r"\A\s*<(\?xml|!--|!DOCTYPE|(\w+:)?gama-)"),
    "gsi": re.compile(r"(\A|[\r\n])\*?[14]1[\d.]{4}[+-]\S{8}(\S{8})? \d\d[\d.]{4}[+-]"),
    "rw5": re.compile(
        r"(\A|[\r\n])((--)?(JB,NM|MO,(AD|UN)\d)|(OC|BK),OP[^,]*,(N |BP)|(SS|TR|BD),OP[^,]*,FP)"
    ),
}
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,200}encoding\s*=\s*["']([\w-]+)""")


@dataclass(frozen=True)
class SurveyFile:
    """Tables as a user would write them: points in the units of the settings, observations with ``unit``."""

    points: Table
    observations: Table
    settings: dict[str, Any]  # the file's own, for Settings.with_defaults
    title: str
    problems: list[Problem]
    format: str
    is_raw: bool  # from an instrument: its coordinates are starting values in the job's own frame


def read_survey_file(path: str | os.PathLike, settings: Settings) -> SurveyFile | None:
    """None if it is some other kind of file, or cannot be opened."""
    file = Path(path)
    kind = _kind_of(file)
    if kind is None:
        return None
    if file.stat().st_size > MAX_BYTES:
        raise InputError(
            tr("{file} is larger than {limit} MB. Split it.", file=file.name, limit=MAX_BYTES // 2**20)
        )
    text = _decoded(file.read_bytes(), file.name, settings.get("encoding"))
    survey = _READERS[kind](text, file.name, settings)
    length_unit = METRES_PER[settings.get("lengths", "m")]
    return SurveyFile(
        points_table(survey.marks, file.name, length_unit, length_unit),
        observations_table(survey.readings, file.name),
        survey.settings,
        survey.title,
        survey.problems,
        survey.format,
        survey.is_raw,
    )


def _kind_of(file: Path) -> str | None:
    try:
        with file.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
    except OSError:
        return None
    text = head.decode(_marked_encoding(head) or "latin-1", errors="replace")
    by_content = (kind for kind, signature in _SIGNATURES.items() if signature.search(text))
    return next(by_content, _SUFFIXES.get(file.suffix.lower()))


def _marked_encoding(data: bytes) -> str | None:
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    return "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else None


def _decoded(data: bytes, name: str, chosen: str | None) -> str:
    declared = _DECLARED_ENCODING.match(data)
    encoding = _marked_encoding(data) or chosen or (declared and declared[1].decode().replace("cp-", "cp"))
    try:
        return data.decode(encoding or "utf-8")
    except (ValueError, LookupError):
        if not encoding:
            return data.decode("latin-1")
        raise InputError(
            tr("{file} cannot be read as {encoding}. Name its encoding.", file=name, encoding=encoding)
        ) from None
