"""Translation of what the user reads, without Qt: the plugin plugs its catalogue in here."""

from collections.abc import Callable
from numbers import Real
from string import Formatter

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
    return _Filler().format(_lookup(template), **values)


def grouped(value: object, form: str) -> str:
    """`format`, with the thousands grouped as the language has it. The decimal mark is a point."""
    # A Spanish or Brazilian reader takes 1,250 for one and a quarter, so the catalogues decide.
    return format(value, form).replace(",", tr("1,000")[1:-3])


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        return (grouped if isinstance(value, Real) else format)(value, format_spec)
