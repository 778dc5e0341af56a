"""Keeps the catalogues in i18n/ in step with the source. Run it through scripts/run.

translations.py update               add new messages, drop those that are gone
translations.py untranslated es      print {"English": ""} as JSON for what is left to do
translations.py merge es FILE.json   take {"English": "translation"} into the catalogue
translations.py check                fail if a catalogue is behind, unfinished or unsound
"""

import argparse
import ast
import json
import re
import string
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import jinja2

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("es", "pt_BR")
ROOMS = ("algorithms", "provider", "solver")
TEMPLATES = (".html", ".jinja", ".j2")

Catalogue = dict[str, str]  # English to translation; "" while there is none


class TranslationError(Exception):
    pass


def source_messages(root: Path = ROOT) -> dict[str, str]:
    """Every literal that `tr` is called on, with the first file that does so."""
    files = [*root.glob("__init__.py"), *sorted(f for r in ROOMS for f in (root / r).rglob("*"))]
    messages: dict[str, str] = {}
    faults = []
    for file in files:
        if file.suffix not in (".py", *TEMPLATES):
            continue
        name = file.relative_to(root).as_posix()
        find = _python_calls if file.suffix == ".py" else _template_calls
        for line, literal, given in find(file.read_text(encoding="utf-8")):
            if not isinstance(literal, str):
                faults.append(f"{name}:{line}: tr() must be called on a literal, inside a function")
            elif fault := _unfilled(literal, given):
                faults.append(f"{name}:{line}: {fault}")
            else:
                messages.setdefault(literal, name)
    if faults:
        raise TranslationError("\n".join(faults))
    return messages


Call = tuple[int, object, set[str] | None]  # line, first argument, keywords (None after a **)


def _python_calls(text: str) -> Iterator[Call]:
    nodes = list(ast.walk(ast.parse(text)))
    bodies = [node.body for node in nodes if isinstance(node, ast.FunctionDef)]
    bodies += [[node.body] for node in nodes if isinstance(node, ast.Lambda)]
    # A call that runs at import does so before the language is known.
    late = {inner for body in bodies for statement in body for inner in ast.walk(statement)}
    for node in nodes:
        if isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] == "tr":
            first = node.args[0] if node.args and node in late else None
            names = {keyword.arg for keyword in node.keywords}
            literal = first.value if isinstance(first, ast.Constant) else None
            yield node.lineno, literal, None if None in names else names


def _template_calls(text: str) -> Iterator[Call]:
    for node in jinja2.Environment().parse(text).find_all(jinja2.nodes.Call):
        if getattr(node.node, "name", None) == "tr":
            first = node.args[0] if node.args else None
            literal = first.value if isinstance(first, jinja2.nodes.Const) else None
            yield node.lineno, literal, None if node.dyn_kwargs else {k.key for k in node.kwargs}


def _places(template: str) -> set[tuple[str, str | None, str | None]]:
    """Each `{name!conversion:format}`. A stray brace raises ValueError, as it would in `tr`."""
    return {parts[1:] for parts in string.Formatter().parse(template) if parts[1] is not None}


def _unfilled(literal: str, given: set[str] | None) -> str | None:
    try:
        names = {re.split(r"[.\[]", place[0])[0] for place in _places(literal)}
    except ValueError as error:
        return str(error)
    if given is not None and names - given:
        return f"tr() is given no value for {sorted(names - given)}"
    return None


def unsound(catalogue: Catalogue) -> list[str]:
    """Translations that would fail when filled, or lose a value or a piece of markup."""

    def skeleton(text: str) -> object:
        return _places(text), Counter(re.findall(r"</?(?:a|b|i|p|br|code|li|ul|h\d)\b[^>]*>", text))

    faults = []
    for english, translation in catalogue.items():
        try:
            sound = not translation or skeleton(translation) == skeleton(english)
        except ValueError:
            sound = False
        if not sound:
            faults.append(f"the {{places}} or tags differ: {english!r} -> {translation!r}")
    return faults


def behind(catalogue: Catalogue, messages: dict[str, str]) -> list[str]:
    return [
        *(f"no translation: {english!r}" for english in messages if not catalogue.get(english)),
        *(f"no longer used: {english!r}" for english in catalogue if english not in messages),
    ]


def catalogue_path(language: str, root: Path = ROOT) -> Path:
    return root / "i18n" / f"pit_scheduler_{language}.ts"


def read(language: str, root: Path = ROOT) -> Catalogue:
    if not catalogue_path(language, root).exists():
        return {}
    catalogue = {}
    for message in ElementTree.parse(catalogue_path(language, root)).iter("message"):
        translation = message.find("translation")
        finished = "type" not in translation.attrib
        catalogue[message.findtext("source")] = (translation.text or "") if finished else ""
    return catalogue


def write(language: str, catalogue: Catalogue, root: Path = ROOT) -> None:
    """Write the source's messages, each with its translation if the catalogue has one."""
    top = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ElementTree.SubElement(top, "context")
    ElementTree.SubElement(context, "name").text = "PitScheduler"
    for english, file in source_messages(root).items():
        message = ElementTree.SubElement(context, "message")
        # Without line numbers, which would change the catalogues at every edit of the source.
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = english
        state = {} if catalogue.get(english) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = catalogue.get(english)
    ElementTree.indent(top)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    text = f"{head}{ElementTree.tostring(top, encoding='unicode')}\n"
    catalogue_path(language, root).write_text(text, encoding="utf-8")


def merge(language: str, offered: Catalogue, root: Path = ROOT) -> list[str]:
    """Take the sound translations of messages in use, and return why the others were left."""
    catalogue, messages, faults = read(language, root), source_messages(root), []
    for english, translation in offered.items():
        if english not in messages:
            faults.append(f"not a message of the source: {english!r}")
        elif fault := unsound({english: translation}):
            faults += fault
        elif translation:
            catalogue[english] = translation
    write(language, catalogue, root)
    return faults


def _act(arguments: argparse.Namespace) -> list[str]:
    if arguments.command == "merge":
        return merge(arguments.language, json.loads(arguments.file.read_bytes()))
    messages, faults = source_messages(), []
    if arguments.command == "untranslated":
        catalogue = read(arguments.language)
        left = {english: "" for english in messages if not catalogue.get(english)}
        print(json.dumps(left, ensure_ascii=False, indent=0))
    for language in LANGUAGES:
        catalogue = read(language)
        if arguments.command == "update":
            write(language, catalogue)
        if arguments.command == "check":
            faults += [f"{language}: {f}" for f in behind(catalogue, messages) + unsound(catalogue)]
    return faults


def main() -> str | None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update")
    commands.add_parser("check")
    commands.add_parser("untranslated").add_argument("language", choices=LANGUAGES)
    merging = commands.add_parser("merge")
    merging.add_argument("language", choices=LANGUAGES)
    merging.add_argument("file", type=Path)
    try:
        return "\n".join(_act(parser.parse_args())) or None
    except TranslationError as error:
        return str(error)


if __name__ == "__main__":
    sys.exit(main())
