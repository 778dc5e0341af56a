"""Damage for the readers' tests, and a listener that keeps what they say."""

PIECES = [
    *(bytes([letter]) for letter in b",;\t |\"'\n\r#%:.-+e09\0\x0b\x0c\x1a\xa0\xff"),
    *(b"nan", b"inf", b"1e999", b"-1", b"9" * 25, b"\xef\xbb\xbf", b"\xc2\xa0", b"EOF", b"\n\n"),
]


def mutated(content, chance):
    """The bytes with up to three things cut, put in, changed or repeated."""
    for _ in range(chance.randint(1, 3)):
        start = chance.randint(0, len(content))
        end = start + chance.choice([0, 0, 1, 1, 3, 20, 1000])
        piece = chance.choice([b"", content[start:end] * 2, *chance.sample(PIECES, 4)])
        content = content[:start] + piece + content[end:]
    return content


class Listener:
    def __init__(self, cancel=False):
        self.lines, self.warnings, self._cancel = [], [], cancel

    def progress(self, fraction):
        assert 0 <= fraction <= 1

    def info(self, message):
        self.lines.append(message)

    def warn(self, message):
        self.warnings.append(message)

    def cancelled(self):
        return self._cancel
