"""Gives `tr` the catalogue of QGIS's language.

The catalogues are read as they are kept, in Qt Linguist's format. No compiled copy can then fall
behind, and the checkout and the zip behave alike.
"""

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtXml import QDomDocument

from ..solver.model.common.language import set_translator

_FOLDER = Path(__file__).parents[1] / "i18n"
_CATALOGUES = {"es": "pit_scheduler_es.ts", "pt": "pit_scheduler_pt_BR.ts"}
_current: dict[str, str] = {}


def use_language(locale: str | None = None) -> None:
    """Speak the language of a locale such as es_CL, QGIS's by default; else English."""
    # Only the desktop sets the first, which also knows of its --lang option.
    locale = locale or QgsApplication.instance().translation() or QgsApplication.locale()
    name = _CATALOGUES.get(locale[:2].lower())
    _current.clear()
    _current.update(read_catalogue(_FOLDER / name) if name else {})
    set_translator(lambda template: _current.get(template, template))


def current_catalogue() -> dict[str, str]:
    """For other processes, which have no Qt to read it with. Empty for English."""
    return dict(_current)


def writes_decimal_commas() -> bool:
    """Whether the user may well mean two thousand by 2.000."""
    return bool(_current) or QLocale().decimalPoint() == ","


def read_catalogue(path: Path) -> dict[str, str]:
    """The finished translations, by their English."""
    document = QDomDocument()
    document.setContent(path.read_bytes())
    messages = document.elementsByTagName("message")
    catalogue = {}
    for number in range(messages.count()):
        message = messages.item(number)
        translation = message.firstChildElement("translation")
        if translation.text() and not translation.hasAttribute("type"):
            catalogue[message.firstChildElement("source").text()] = translation.text()
    return catalogue
