"""Download a Python for the engine alone, on a machine that has none which can run it.

pip fetches uv from the package index. uv fetches the Python, and checks it against a checksum that it carries.
"""

from __future__ import annotations

import os
import tempfile
import zipfile
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr
from . import environment, install_steps, interpreters
from .install_process import failure, last_line
from .proxy import proxy_variables

VERSION = "3.13"
UV = "uv>=0.13,<0.14"
# Nothing is put on PATH or in the registry, and a firm's own certificates count.
UV_OPTIONS = ("--no-bin", "--no-registry", "--no-config", "--no-cache", "--no-progress", "--system-certs")
# A Python without pip may still have the copy that it puts into new environments.
RUN_PIP = """
import importlib.util, pathlib, runpy, sys, sysconfig
del sys.path[0]
if not importlib.util.find_spec("pip"):
    import ensurepip
    for folder in (pathlib.Path(ensurepip.__file__).with_name("_bundled"), sysconfig.get_config_var("WHEEL_PKG_DIR")):
        sys.path[:0] = map(str, pathlib.Path(folder).glob("pip-*.whl") if folder else [])
runpy.run_module("pip", run_name="__main__")
"""


def obtain(wheels: Path | None, feedback: QgsProcessingFeedback) -> Path:
    """Return the private Python, after downloading it unless a working one is there."""
    for python in interpreters.private():
        if not interpreters.trial(python).objection:
            return python
    with tempfile.TemporaryDirectory(prefix="roundsman-") as scratch:
        _run_uv(_fetch_uv(Path(scratch), wheels, feedback), feedback)
    return interpreters.first_fit(interpreters.private())


def _python_with_pip() -> Path:
    """Find any Python that can run pip. The wrapper in QGIS for macOS can, as long as it is not given -I or -E."""
    for python in [*interpreters.beside_qgis(), *interpreters.candidates()]:
        if interpreters.answer(python, "-s", "-c", RUN_PIP, "--version").startswith("pip "):
            return python
    raise EngineError(
        tr(
            "A private Python cannot be downloaded, since no Python here has pip. Install Python from python.org. "
            "On Debian or Ubuntu, run: sudo apt install python3-venv"
        )
    )


def _fetch_uv(scratch: Path, wheels: Path | None, feedback: QgsProcessingFeedback) -> Path:
    download = ["download", "--dest", str(scratch), *install_steps.pip_options(wheels), UV]
    command = [str(_python_with_pip()), "-s", "-u", "-X", "utf8", "-c", RUN_PIP, *download]
    if log := failure(command, feedback, {} if wheels else proxy_variables()):
        raise install_steps.pip_error(log, wheels)
    with zipfile.ZipFile(next(scratch.glob("uv-*.whl"))) as wheel:
        inside = next(name for name in wheel.namelist() if name.endswith(("/scripts/uv", "/scripts/uv.exe")))
        program = Path(wheel.extract(inside, scratch))
    program.chmod(0o700)
    return program


def _run_uv(uv: Path, feedback: QgsProcessingFeedback) -> None:
    # On macOS uv calls install_name_tool if that is on PATH, and Apple's stand-in for it offers the developer tools.
    # Without it uv only warns: the tool matters for building libraries, and the engine builds none.
    variables = {**proxy_variables(), "PATH": str(uv.parent)}
    if os.environ.get("PIP_CERT"):
        variables["SSL_CERT_FILE"] = os.environ["PIP_CERT"]
    target = ["--install-dir", str(environment.private_folder()), "--reinstall"]
    if log := failure([str(uv), "python", "install", VERSION, *target, *UV_OPTIONS], feedback, variables):
        if "hash mismatch" in log.lower():
            message = tr("The downloaded Python does not match its checksum, and was thrown away. Try again.")
        else:
            message = tr(
                "The private Python could not be downloaded ({cause}). Check the connection and the proxy, "
                "or install Python from python.org."
            )
        raise EngineError(install_steps.disk_cure(log) or message.format(cause=last_line(log).strip()), log)
