"""The report of an assessed network."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..messages import tr
from ..problems import Problem
from ..quality.assessment import Assessment
from ..report.document import Document, Section, Verdict
from ..report.grids import table_grid
from ..settings import Settings
from ..table import Table


def network_report(
    assessment: Assessment,
    settings: Settings,
    tables: dict[str, Table],
    summary: dict[str, Any],
    problems: Sequence[Problem],
) -> Document:
    is_good = summary["global_test_passed"] and not summary["outlier_count"]
    verdict = (
        Verdict("good", tr("The network passes its tests."))
        if is_good
        else Verdict("bad", tr("The network fails its tests."))
    )
    return Document(
        tr("Network adjustment"),
        verdict,
        [Section(tr("Points"), [table_grid(tables["points"], ["id", "east", "north", "height"])])],
    )
