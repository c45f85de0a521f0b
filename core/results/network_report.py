"""The report of an adjusted or a planned network."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..document import Document
from ..messages import tr
from ..problems import Problem
from ..quality.assessment import Assessment
from ..settings import Settings
from ..table import Table
from .sections.blunders import blunders
from .sections.estimates import extra_unknowns, variance_components
from .sections.listings import coordinates, observations
from .sections.overview import datum, plot, statistics
from .sections.precision import precision
from .sections.reliability import reliability
from .sections.subject import Subject
from .sections.verdict import verdict

# What needs a decision comes before the long listings.
SECTIONS = (
    plot,
    blunders,
    statistics,
    variance_components,
    extra_unknowns,
    datum,
    coordinates,
    precision,
    reliability,
    observations,
)


def network_report(
    assessment: Assessment,
    settings: Settings,
    tables: dict[str, Table],
    summary: dict[str, Any],
    problems: Sequence[Problem],
) -> Document:
    subject = Subject(assessment, settings, tables, summary, problems)
    sections = [section(subject) for section in SECTIONS]
    return Document(
        tr("Network pre-analysis") if assessment.is_planned else tr("Network adjustment"),
        verdict(subject),
        [section for section in sections if section.blocks],
        assessment.network.title,
    )
