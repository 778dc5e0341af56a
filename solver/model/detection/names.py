"""The names that mining software gives to coordinates, indices and sub-block sizes."""

import re
import unicodedata
from collections.abc import Iterable

_AXIS_FORMS = (
    "{}world world{} {} {}c centroid{} {}centroid {}centre {}center centre{} center{} {}cen {}cent "
    "c{} {}centro centro{} centroide{} {}centroide {}coord coord{} {}coordinate coordenada{} "
    "mid{} {}mid {}utm utm{} {}loc {}location {}pos point{} "
    "{}gravitycenter {}gravitycentre gravitycenter{} gravitycentre{} {}centerofgravity "
    "{}centreofgravity {}centrodegravedad {}centrodegravidade"
)
_WORDS = (
    "east easting este leste utme coordeste coordleste coordenadaeste coordenadaleste",
    "north northing norte utmn coordnorte coordenadanorte",
    "rl elevation elev cota elevacion elevacao altitude altitud level nivel",
)
_INDICES = ("i ix xindex indexx ii", "j iy yindex indexy jj", "k iz zindex indexz kk")
_SIZE_FORMS = (
    "d{} {}inc dim{} {}dim size{} {}size {}length length{} blocksize{} tam{} tamano{} tamanho{}"
)


def coordinate_names(names: Iterable[str]) -> tuple[list[str], list[str], list[str]]:
    """The fields that could hold x, y and z, the likeliest first."""
    names = list(names)
    sizes = _underscored(names) or ()
    names = [name for name in names if name not in sizes]
    x, y, z = (_matches(names, _usual(axis)) for axis in range(3))
    return x, y, z


def index_names(names: Iterable[str]) -> tuple[list[str], list[str], list[str]]:
    """The fields that could count cells along x, y and z."""
    names = list(names)
    i, j, k = (_matches(names, usual) for usual in _INDICES)
    return i, j, k


def sub_size_names(names: Iterable[str]) -> tuple[str, str, str] | None:
    """Three fields of one style that give each block's own size."""
    names = list(names)
    for form in _SIZE_FORMS.split():
        x, y, z = (_matches(names, form.format(axis)) for axis in "xyz")
        if x and y and z:
            return x[0], y[0], z[0]
    return _underscored(names)


def says_feet(name: str) -> bool:
    """Whether a field's name ends in that unit, as "East (ft)" and "RL_FT" do."""
    return bool(re.search(r"[_ (\[](ft|feet)[)\]]?\s*$", name.casefold()))


def _underscored(names: list[str]) -> tuple[str, str, str] | None:
    """Sizes that are named after their coordinates: _EAST beside EAST, and so on."""
    own = {name.strip().casefold(): name for name in names}
    plain = [key for key in own if f"_{key}" in own]
    x, y, z = (_matches(plain, _usual(axis)) for axis in range(3))
    return (own[f"_{x[0]}"], own[f"_{y[0]}"], own[f"_{z[0]}"]) if x and y and z else None


def _usual(axis: int) -> str:
    return f"{_AXIS_FORMS.replace('{}', 'xyz'[axis])} {_WORDS[axis]}"


def _matches(names: list[str], usual: str) -> list[str]:
    rank = {name: place for place, name in enumerate(usual.split())}
    return sorted((name for name in names if _bare(name) in rank), key=lambda n: rank[_bare(n)])


def _bare(name: str) -> str:
    """A name without case, accents, punctuation or a unit: "Elevación (m)" is "elevacion"."""
    name = re.sub(r"\s*[(\[](?![xyz][)\]]).*[)\]]\s*$|[_ ](m|ft)\s*$", "", name.casefold())
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name))
