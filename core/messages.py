"""Translatable text for users, without Qt.

The first argument of :func:`tr` and :func:`marked` is a plain literal, so that it can be extracted.
"""

from __future__ import annotations

from collections.abc import Iterable

_catalogue: dict[str, str] = {}


def marked(text: str) -> str:
    """Mark text in a declaration for translation; whoever shows it passes it to :func:`tr`."""
    return text


def tr(template: str, /, **values: object) -> str:
    """Translate a template into the current language and fill its ``{named}`` places."""
    translated = _catalogue.get(template, template)
    return translated.format(**values) if values else translated


def listing(names: Iterable[object], limit: int = 12) -> str:
    """Join ids or row numbers for a message, cutting a long list short."""
    words = [str(name) for name in names]
    if len(words) <= limit:
        return ", ".join(words)
    return tr("{names} and {count} more", names=", ".join(words[:limit]), count=len(words) - limit)
