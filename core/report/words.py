"""The words of the tables, as a reader's language has them."""

from __future__ import annotations

from ..messages import tr


def role_names() -> dict[str, str]:
    return {
        "fixed": tr("fixed"),
        "weighted": tr("weighted"),
        "datum": tr("datum"),
        "new": tr("new"),
        "none": tr("unused"),
    }
