"""The translation script as a module, and a way to speak another language for a while."""

import importlib.util
from contextlib import contextmanager

from netadjust.core.messages import set_language

from .reference import ROOT

_spec = importlib.util.spec_from_file_location("translate", ROOT / "scripts" / "translate.py")
translate = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(translate)


@contextmanager
def speaking(locale):
    try:
        yield set_language(locale)
    finally:
        set_language("en")
