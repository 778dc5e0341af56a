"""Translation of what the user reads, without Qt: the plugin plugs its catalogue in here."""

from collections.abc import Callable

_lookup: Callable[[str], str] = str


def set_translator(lookup: Callable[[str], str]) -> None:
    """Use `lookup`, from an English template to a translated one, from now on."""
    global _lookup
    _lookup = lookup


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill its `{named}` places.

    Call it when the text is needed, not at import, and always on a literal, which is how the
    catalogues find it. Users' text goes in `values`, where braces mean nothing.
    """
    return _lookup(template).format(**values)
