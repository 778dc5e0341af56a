"""Text files as people save them: any usual encoding, and any line ends."""

import codecs
import locale
import re
from dataclasses import dataclass
from pathlib import Path

from ...model.common.errors import InputError
from ...model.common.language import tr

MIXED = "utf-8 + cp1252"

_MARKS = (  # UTF-32's mark starts with UTF-16's, so it comes first
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_PADDING = re.compile(rb'(?<!\0)\0{1,255}(?=[,;|" \t\n])')  # what fixed-width exports leave in text
_STRAY = re.compile("[\udc80-\udcff]")  # a byte that is not UTF-8
_ACCENTED = re.compile("[\xa0-\u017f\u0400-\u045f\u2000-\u20ff]")  # Latin, Cyrillic, punctuation


@dataclass(frozen=True)
class Text:
    content: bytes  # UTF-8 without a mark, and lines that end in \n
    encoding: str  # of the file
    guessed: bool = False  # a code page, which no file declares


def read_bytes(path: Path, count: int = -1) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(count)
    except (OSError, ValueError) as error:
        raise InputError(
            tr(
                "{path} cannot be read ({reason}). Check the name, and that no other program "
                "has locked the file.",
                path=path,
                reason=getattr(error, "strerror", None) or error,
            )
        ) from None


def read_text(path: Path, encoding: str | None = None, code_page: str | None = None) -> Text:
    """`code_page` holds only for a file that is not Unicode, and `encoding` for any."""
    text = decode(read_bytes(path), path.name, encoding, code_page)
    if not text.content or text.content.isspace():
        raise InputError(tr("{source} is empty. Save or export it again.", source=path.name))
    return text


def decode(
    content: bytes, source: str, encoding: str | None = None, code_page: str | None = None
) -> Text:
    encoding = encoding or _evident_encoding(content)
    if encoding is None and code_page and _decodes(content, code_page):
        encoding = code_page
    guessed = encoding is None
    if guessed and (mended := _mended_utf8(content)) is not None:
        content, encoding = mended, MIXED
    elif (encoding := encoding or _code_page(content)) != "utf-8" or not content.isascii():
        content = _as_utf8(content, source, encoding)
    if b"\r" in content:
        content = content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    content = content.rstrip(b"\x1a")  # DOS's end of file
    if b"\0" in content and b"\0" in (content := _PADDING.sub(b"", content)):
        raise InputError(
            tr(
                "{source} is not a text file. If it is in a mining program's own format, export "
                "it from there as CSV.",
                source=source,
            )
        )
    return Text(content, encoding, guessed)


def _evident_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:4096]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) < len(head) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8" if content.isascii() or _decodes(content, "utf-8") else None


def _mended_utf8(content: bytes) -> bytes | None:
    """UTF-8 that has had a little of the Western code page pasted in; None for a code page."""
    text = content.decode(errors="surrogateescape")
    strays = len(_STRAY.findall(text))
    if len(_ACCENTED.findall(text)) < strays:
        return None
    return _STRAY.sub(
        lambda byte: byte[0].encode(errors="surrogateescape").decode("cp1252", "replace"), text
    ).encode()


def _code_page(content: bytes) -> str:
    """This computer's Windows code page, which most likely wrote the file, else the Western one."""
    own = locale.getencoding().lower()
    pages = [own, "cp1252"] if own.startswith("cp") else ["cp1252"]
    return next((page for page in pages if _decodes(content, page)), "latin-1")


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except (UnicodeError, LookupError):
        return False
    return True


def _as_utf8(content: bytes, source: str, encoding: str) -> bytes:
    try:
        return content.decode(encoding).lstrip("\ufeff").encode()
    except UnicodeError as error:
        raise InputError(
            tr(
                "{source}, line {line}: the text is not valid {encoding}. Save the file as UTF-8.",
                source=source,
                line=content.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                encoding=encoding,
            )
        ) from None
    except (LookupError, ValueError):
        raise InputError(
            tr(
                '"{encoding}" is not a known encoding. Use a name such as UTF-8, UTF-16 or cp1251.',
                encoding=encoding,
            )
        ) from None
