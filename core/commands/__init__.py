"""Declarations of the commands: each module here may list its own in ``COMMANDS``."""

from __future__ import annotations

import importlib
import pkgutil

from ..command import Command
from ..errors import InputError
from ..messages import tr


def all_commands() -> dict[str, Command]:
    """Every command, by name."""
    modules = [
        importlib.import_module(f".{found.name}", __name__) for found in pkgutil.iter_modules(__path__)
    ]
    return {command.name: command for module in modules for command in getattr(module, "COMMANDS", ())}


def find_command(name: str) -> Command:
    commands = all_commands()
    if name not in commands:
        raise InputError(
            tr("There is no command {name}. The commands are {names}.", name=name, names=", ".join(commands))
        )
    return commands[name]
