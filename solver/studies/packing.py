"""Arrays and plain facts as bytes, for the workers and the work folder. Loading runs no code."""

import io
import json
from collections.abc import Mapping
from typing import Any

import numpy as np


def pack(facts: object, arrays: Mapping[str, np.ndarray], small: bool = False) -> bytes:
    buffer = io.BytesIO()
    members: dict[str, Any] = {
        "facts": np.frombuffer(json.dumps(facts).encode(), np.uint8),
        **arrays,
    }
    (np.savez_compressed if small else np.savez)(buffer, **members)
    return buffer.getvalue()


def unpack(packed: bytes) -> tuple[Any, Mapping[str, np.ndarray]]:
    """The facts, and the arrays, each of which is read only when it is asked for."""
    arrays = np.load(io.BytesIO(packed))
    return json.loads(arrays["facts"].tobytes()), arrays
