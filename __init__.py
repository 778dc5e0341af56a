"""Pit Scheduler: the plugin's entry. Old Pythons read this file too, to be told that they are."""

import sys

_OLDEST_PYTHON = (3, 11)


def classFactory(iface: object) -> object:
    """Called by QGIS. Nothing is imported before, so the solver also works without QGIS."""
    if sys.version_info < _OLDEST_PYTHON:
        from .provider.old_python import OldPython

        return OldPython(iface)
    from .provider.plugin import Plugin

    return Plugin(iface)
