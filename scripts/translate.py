#!/usr/bin/env python3
"""Update i18n/netadjust_*.ts from the source, and compile them with lrelease.

    scripts/translate.py                      update, compile, and count what is missing
    scripts/translate.py --missing fa >work   one line per missing string: key, tab, English
    scripts/translate.py --fill fa work       take lines of key, tab, translation; then update and compile

In those lines a line break is written \\n. The .ts files can also be edited in Qt Linguist.
"""

from __future__ import annotations

import argparse
import ast
import hashlib
import shutil
import string
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("ar", "fa")
SHIPPED = ("*.py", "core/**/*.py", "ui/**/*.py")


def calls(root: Path) -> Iterator[tuple[str, ast.Call]]:
    """Every call of tr or marked, with its file. pylupdate5 would skip those with a trailing comma."""
    for path in (path for pattern in SHIPPED for path in sorted(root.glob(pattern))):
        found = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and node.args and _callee(node) in ("tr", "marked")
        ]
        for node in sorted(found, key=lambda node: (node.lineno, node.col_offset)):
            yield path.relative_to(root).as_posix(), node


def _callee(call: ast.Call) -> str:
    return getattr(call.func, "id", getattr(call.func, "attr", ""))


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    return (
        [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value else []
    )


def extract(root: Path = ROOT) -> dict[str, str]:
    """Each English text, with the first file that uses it."""
    texts: dict[str, str] = {}
    for name, call in calls(root):
        for text in _literals(call.args[0]):
            texts.setdefault(text, name)
    return texts


def faults(root: Path = ROOT) -> list[str]:
    """Calls whose text cannot be extracted, or which leave one of its places without a value."""
    found = []
    for name, call in calls(root):
        given = {keyword.arg for keyword in call.keywords}
        if isinstance(call.args[0], (ast.JoinedStr, ast.BinOp)):
            found.append(f"{name}:{call.lineno}: the text must be one plain literal")
        elif given and None not in given:
            wanted = {place for text in _literals(call.args[0]) for place, _, _ in places(text)}
            found += [f"{name}:{call.lineno}: no value for {{{place}}}" for place in sorted(wanted - given)]
    return found


def places(text: str) -> set[tuple[str, str | None, str | None]]:
    """The name, format and conversion of each {place}. Braces that do not pair count as one odd place."""
    try:
        return {
            (name, form, how) for _, name, form, how in string.Formatter().parse(text) if name is not None
        }
    except ValueError:
        return {("{", None, None)}


def key(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:7]


def source_file(language: str, root: Path = ROOT) -> Path:
    return root / "i18n" / f"netadjust_{language}.ts"


def read_translations(path: Path) -> dict[str, str]:
    """The finished translations of a .ts file."""
    messages = ElementTree.parse(path).iter("message") if path.is_file() else ()
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in messages
        if message.findtext("translation") and message.find("translation[@type]") is None
    }


def write_translations(path: Path, language: str, texts: dict[str, str], known: dict[str, str]) -> None:
    """Locations have no line numbers, so that the file changes only when the wording does."""
    document = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = "netadjust"
    for text, name in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{name}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in known else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(document, space=" ")
    body = ElementTree.tostring(document, encoding="unicode")
    path.parent.mkdir(exist_ok=True)
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


def parse_filled(lines: str, texts: dict[str, str]) -> tuple[dict[str, str], list[str]]:
    """The translations in lines of a key and a text, and what is wrong with the other lines."""
    by_key = {key(text): text for text in texts}
    filled, refused = {}, []
    for position, line in enumerate(lines.splitlines(), 1):
        if not line.strip():
            continue
        code, *rest = line.split(maxsplit=1)
        translation = "".join(rest).strip().replace("\\n", "\n")
        if code not in by_key:
            refused.append(f"line {position}: no text has the key {code}")
        elif not translation or places(translation) != places(by_key[code]):
            refused.append(f"line {position}: {code} needs a text with the places of: {by_key[code]}")
        else:
            filled[by_key[code]] = translation
    return filled, refused


def update(language: str, texts: dict[str, str], filled: dict[str, str], root: Path = ROOT) -> int:
    """Rewrite and compile one language; returns how many texts still lack a sound translation."""
    lrelease = shutil.which("lrelease") or shutil.which("lrelease-qt5")
    if not lrelease:
        raise SystemExit("lrelease is missing: install Qt's Linguist tools (Debian: qttools5-dev-tools).")
    path = source_file(language, root)
    known = {**read_translations(path), **filled}
    sound = {text: known[text] for text in texts if text in known and places(known[text]) == places(text)}
    write_translations(path, language, texts, sound)
    subprocess.run([lrelease, "-silent", "-nounfinished", str(path)], check=True)
    return len(texts) - len(sound)


def main(arguments: list[str] | None = None, root: Path = ROOT) -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--missing", choices=LANGUAGES)
    parser.add_argument("--fill", nargs=2, metavar=("LANGUAGE", "FILE"))
    options = parser.parse_args(arguments)
    texts = extract(root)
    if options.missing:
        known = read_translations(source_file(options.missing, root))
        for text in (text for text in texts if text not in known):
            print(key(text), text.replace("\n", "\\n"), sep="\t")
        return 0
    filled: dict[str, dict[str, str]] = {language: {} for language in LANGUAGES}
    complaints = faults(root)
    if options.fill:
        language, name = options.fill
        if language not in LANGUAGES:
            parser.error(f"the language must be one of {', '.join(LANGUAGES)}")
        filled[language], refused = parse_filled(Path(name).read_text(encoding="utf-8"), texts)
        complaints += refused
    for language in LANGUAGES:
        print(f"{language}: {update(language, texts, filled[language], root)} of {len(texts)} missing")
    for complaint in complaints:
        print(complaint, file=sys.stderr)
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
