"""How the kernels are compiled.

Both kinds release the interpreter's lock, so that the window stays alive and threads run side by
side. A kernel calls only kernels of its own file: numba's cache does not see a change elsewhere.
"""

from collections.abc import Callable
from typing import Any

from numba import njit


def kernel(function: Callable[..., Any]) -> Callable[..., Any]:
    return njit(cache=True, nogil=True, error_model="numpy")(function)


def hot(function: Callable[..., Any]) -> Callable[..., Any]:
    """A kernel that allocates nothing, and so is spared counting references to its arrays."""
    return njit(cache=True, nogil=True, error_model="numpy", _nrt=False)(function)


def step(function: Callable[..., Any]) -> Callable[..., Any]:
    """A small part of a hot kernel, compiled into its caller."""
    return njit(nogil=True, error_model="numpy", _nrt=False, forceinline=True)(function)
