"""Translation of what the user reads, without Qt: the plugin plugs its catalogue in here."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from numbers import Real
from string import Formatter

_lookup: Callable[[str], str] = str
_labels: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)
_ID = r"\b[A-Z][A-Z_]+\b"


def set_translator(lookup: Callable[[str], str]) -> None:
    """Use `lookup`, from an English template to a translated one, from now on."""
    global _lookup
    _lookup = lookup


def tr(template: str, /, **values: object) -> str:
    """Translate a literal template, then fill its `{named}` places.

    Call it when the text is needed, not at import, and always on a literal, which is how the
    catalogues find it. Users' text goes in `values`, where braces mean nothing.
    """
    text = _lookup(template)
    if labels := _labels.get():
        text = re.sub(rf" \(({_ID})(=\d)?\)", lambda id: "" if id[1] in labels else id[0], text)
        text = _with_labels(text, {id: label for id, label in labels.items() if id != "CRS"})
        for name in values.keys() & {"parameter", "parameters"}:
            values[name] = parameter_name(str(values[name]))
    return _Filler().format(text, **values)


@contextmanager
def parameters_labelled(labels: Mapping[str, str]) -> Iterator[None]:
    """Meanwhile, this thread's messages name parameters as a dialog does, not as a script does.

    Ids are replaced in templates, and in the values `parameter` and `parameters`. Users' text,
    such as a field called DENSITY, stays as it is.
    """
    before = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(before)


def parameter_name(ids: str) -> str:
    """For a parameter's id that is put before a message, outside `tr`."""
    return _with_labels(ids, _labels.get() or {})


def _with_labels(text: str, labels: Mapping[str, str]) -> str:
    return re.sub(_ID, lambda id: f"“{labels[id[0]]}”" if id[0] in labels else id[0], text)


def grouped(value: object, form: str) -> str:
    """`format`, with the thousands grouped as the language has it. The decimal mark is a point."""
    # A Spanish or Brazilian reader takes 1,250 for one and a quarter, so the catalogues decide.
    return format(value, form).replace(",", tr("1,000")[1:-3])


class _Filler(Formatter):
    def format_field(self, value: object, format_spec: str) -> str:
        return (grouped if isinstance(value, Real) else format)(value, format_spec)
