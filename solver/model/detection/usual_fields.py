"""The names that block models usually give to grades, tonnes and density."""

import re
from collections.abc import Iterable
from unicodedata import normalize

TONNES = "tonnes tonnage tonne toneladas tonelaje tonelagem ton tons mass masa massa weight"
DENSITY = "density densidad densidade dens sg rho bd"
_METALS = {
    "cu": "copper cobre cut",
    "au": "gold oro ouro",
    "ag": "silver plata prata",
    "fe": "iron hierro ferro fet",
    "zn": "zinc zinco",
    "pb": "lead plomo chumbo",
    "ni": "nickel niquel",
    "mo": "moly molibdeno",
    "co": "cobalt cobalto",
    "sn": "tin",
    "pt": "platinum",
    "pd": "palladium",
    "li2o": "",
    "u3o8": "",
}
_ANY_GRADE = "grade ley teor"
_NO_GRADE = {"rec", "recovery", "recov", "price", "value", "var", "kvar", "metal", "eq"}


def metal_fields(fields: Iterable[str]) -> dict[str, str]:
    """The field with the grade of each metal that is found."""
    fields = list(fields)
    found = {metal: named(fields, f"{metal} {words}") for metal, words in _METALS.items()}
    return {metal: field for metal, field in found.items() if field}


def grade_fields(fields: list[str]) -> list[str]:
    return [*metal_fields(fields).values(), *filter(None, [named(fields, _ANY_GRADE)])]


def weight_fields(fields: list[str]) -> list[str]:
    return [*filter(None, (named(fields, usual) for usual in (TONNES, DENSITY)))]


def named(fields: Iterable[str], usual: str) -> str | None:
    """The field that has one of these words and the fewest others; the first, among equals."""
    fitting = [
        name
        for name in fields
        if set(words_of(name)) & set(usual.split())
        and not set(words_of(name)) & (_NO_GRADE | ({*_METALS} - set(usual.split())))
    ]
    return min(fitting, key=lambda name: len(words_of(name)), default=None)


def words_of(name: str) -> list[str]:
    plain = normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    return re.findall(r"[a-z0-9]+|%", plain.replace("g/t", " gpt"))
