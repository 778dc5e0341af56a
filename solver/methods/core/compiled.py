"""How the kernels are compiled. All release the interpreter's lock, so threads run side by side."""

import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numba import njit

Function = Callable[..., Any]

signed: Any = np.int64
"""The cast that gives a kernel's whole numbers one type; to a type checker they stay ints."""


def kernel(function: Function) -> Function:
    return _compile(function, cache=True)


def hot(function: Function) -> Function:
    """A kernel that allocates nothing, and so is spared counting references to its arrays."""
    return _compile(function, cache=True, _nrt=False)


def step(function: Function) -> Function:
    """A small part of a hot kernel, compiled into its caller."""
    return _compile(function, _nrt=False, forceinline=True)


def _compile(function: Function, **options: bool) -> Function:
    # numba's cache watches only the kernel's own file. Its name carries a checksum of the other
    # files that it may call into, so that a change there is seen too.
    called = {
        known.py_func.__code__.co_filename
        for known in function.__globals__.values()
        if hasattr(known, "py_func")
    }
    for file in sorted(called - {function.__code__.co_filename}):
        function.__qualname__ += f"_{zlib.crc32(Path(file).read_bytes()):x}"
    return njit(nogil=True, error_model="numpy", **options)(function)
