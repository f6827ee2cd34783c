"""Run a script in the QGIS desktop, on a virtual screen, with this checkout as the plugin: desktop.py SCRIPT.

The script runs as `__main__` once the window is up, and QGIS ends when it returns. An exception fails the command.
"""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SCREEN = "-screen 0 1600x1000x24"
STARTER = """
import os, runpy, sys, traceback
from qgis.PyQt.QtCore import QTimer

def run_script():
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    try:
        runpy.run_path({script!a}, run_name="__main__")
        code = 0
    except BaseException:
        traceback.print_exc()
        code = 1
    sys.stdout.flush()
    os._exit(code)

QTimer.singleShot(0, run_script)
"""


def make_profile(home: Path, locale: str = "en_US") -> Path:
    """Make a QGIS profile in which the plugin is enabled, and return the folder where the plugin belongs."""
    profile = home / "profiles" / "default"
    (profile / "python" / "plugins").mkdir(parents=True)
    (profile / "QGIS").mkdir()
    settings = (
        "[PythonPlugins]\nroundsman=true\n"
        f"[locale]\noverrideFlag=true\nuserLocale={locale}\n"
        "[qgis]\ncheckVersion=false\n"
        # News and plugin updates would be fetched from the internet.
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        "[plugin-manager]\nautomatically-check-for-updates=false\n"
    )
    for name in ("QGIS3.ini", "QGIS4.ini"):
        (profile / "QGIS" / name).write_text(settings, encoding="utf-8")
    return profile / "python" / "plugins" / "roundsman"


def run(script: Path, home: Path, variables: Mapping[str, str] = os.environ, seconds: float = 1800) -> int:
    """Run a script in the desktop with the profile under `home`, and return the exit code."""
    starter = home / "starter.py"
    starter.write_text(STARTER.format(script=str(script.resolve())), encoding="utf-8")
    qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", str(home), "--code", str(starter)]
    command = ["xvfb-run", "--auto-servernum", "--server-args", SCREEN, *qgis]
    with subprocess.Popen(command, env={**variables, "QT_QPA_PLATFORM": "xcb"}, start_new_session=True) as desktop:
        try:
            return desktop.wait(seconds)
        finally:
            if desktop.poll() is None:
                os.killpg(desktop.pid, signal.SIGTERM)


def main(script: Path) -> int:
    """Run a script in a profile that is thrown away afterwards."""
    variables = {"ROUNDSMAN_PYTHON": str(ROOT / ".build" / "engine" / "bin" / "python"), **os.environ}
    with tempfile.TemporaryDirectory(prefix="roundsman-") as home:
        make_profile(Path(home)).symlink_to(ROOT)
        return run(script, Path(home), variables)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
