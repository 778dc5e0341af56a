"""The command to copy: `python __main__.py FOLDER` installs from a terminal, without QGIS."""

import importlib
import logging
import sys
from pathlib import Path


def main(folder: str) -> str | None:
    # Run as a file, this has no package, and the plugin's folder may have any name.
    root = Path(__file__).absolute().parents[2]
    sys.path[0] = str(root.parent)
    installer = importlib.import_module(f"{root.name}.provider.installer.install")
    feedback = importlib.import_module(f"{root.name}.solver.model.common.feedback").LogFeedback()
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    try:
        installer.install(Path(folder).absolute(), feedback)
    except installer.SchedulerError as error:
        return str(error)
    feedback.info("The libraries are installed. Restart QGIS.")
    return None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
