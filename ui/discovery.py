"""Finds what the modules of a package declare, so that a new file needs no entry elsewhere."""

from __future__ import annotations

import importlib
import pkgutil
from types import ModuleType
from typing import Any


def declared_in(package: ModuleType, name: str) -> list[Any]:
    """The value of ``name`` in each module of the package that has one."""
    found = pkgutil.iter_modules(package.__path__)
    modules = [importlib.import_module(f".{each.name}", package.__name__) for each in found]
    return [getattr(module, name) for module in modules if hasattr(module, name)]
