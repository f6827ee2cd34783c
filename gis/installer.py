"""Build the engine's environment in the profile, or adopt an existing one.

A new environment is built beside the old one and takes its place only once its libraries load. So a failed,
cancelled or killed installation leaves whatever worked before, and installing again always mends it.
"""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsProcessingFeedback, QgsSettings
from qgis.PyQt.QtCore import QLockFile

from ..engine.messages.errors import EngineError, InputError
from ..engine.messages.text import tr
from . import environment, install_steps, interpreters
from .environment import KERNELS_STAMP, LIBRARIES_STAMP

KERNELS = "roundsman-kernels"  # where engine/compiled.py keeps them


@dataclass(frozen=True)
class Choices:
    """How to install. By default, with the first Python that fits and from the package index."""

    python: Path | None = None  # builds the environment
    wheels: Path | None = None  # replaces the package index
    existing: Path | None = None  # already has the libraries, so nothing is built


def install(choices: Choices, feedback: QgsProcessingFeedback) -> Path:
    """Make the engine ready, and return its interpreter. Steps whose result still holds are skipped."""
    if choices.existing:
        python = _adopt(choices.existing, feedback)
    else:
        try:
            with _lock():
                python = _build(choices, feedback)
        except OSError as cause:
            message = tr("{folder} cannot be used ({cause}). Move it out of the way, and install again.")
            other = message.format(folder=cause.filename or environment.folder(), cause=cause.strerror)
            raise EngineError(install_steps.disk_cure(str(cause)) or other, str(cause)) from cause
    QgsSettings().setValue(environment.SETTING, str(choices.existing or ""))
    if (named := environment.named_python()) and named != python:
        message = tr("The variable ROUNDSMAN_PYTHON names {path}, which is used instead for as long as it is set.")
        feedback.pushWarning(message.format(path=named))
    _announce(feedback, 100, tr("The engine is ready."))
    return python


def _announce(feedback: QgsProcessingFeedback, percent: int, text: str) -> None:
    feedback.setProgress(percent)
    feedback.setProgressText(text)


@contextlib.contextmanager
def _lock() -> Iterator[None]:
    """Keep two installations apart. The lock of a process that died is taken over."""
    home = environment.folder().parent
    home.mkdir(parents=True, exist_ok=True)
    lock = QLockFile(str(home / "install.lock"))
    lock.setStaleLockTime(0)
    if not lock.tryLock(0) and lock.error() == QLockFile.LockError.LockFailedError:
        message = tr("The engine is being installed in another window. Wait for that. If there is none, delete {path}.")
        raise EngineError(message.format(path=home / "install.lock"))
    try:
        yield
    finally:
        lock.unlock()


def _adopt(python: Path, feedback: QgsProcessingFeedback) -> Path:
    """Check somebody else's environment, and install no library in it."""
    _announce(feedback, 0, tr("Checking {path}").format(path=python))
    if fault := install_steps.library_fault(python, feedback):
        message = tr(
            "{path} cannot run the engine ({cause}). Choose another Python, or give it the libraries with: "
            '"{path}" -m pip install -r "{requirements}"'
        )
        raise EngineError(message.format(path=python, cause=fault, requirements=environment.REQUIREMENTS))
    _compile(python, feedback)
    return python


def _build(choices: Choices, feedback: QgsProcessingFeedback) -> Path:
    if choices.wheels and not (os.path.isdir(choices.wheels) and any(choices.wheels.glob("*.whl"))):
        message = tr("There is no .whl file in {wheels}. Choose the folder that holds the wheels, or leave it empty.")
        raise InputError(message.format(wheels=choices.wheels))
    folder = environment.folder()
    python = environment.python_in(folder)
    _announce(feedback, 0, tr("Checking {path}").format(path=folder))
    if choices.python or not environment.profile_status().usable or install_steps.library_fault(python, feedback):
        _renew(folder, choices, feedback)
    digest = environment.source_digest()
    if environment.stamp(KERNELS_STAMP) != digest:
        shutil.rmtree(folder / KERNELS, ignore_errors=True)  # those of another version, or half written
    (folder / KERNELS_STAMP).unlink(missing_ok=True)
    _compile(python, feedback)
    (folder / KERNELS_STAMP).write_text(digest, encoding="utf-8")
    return python


def _renew(folder: Path, choices: Choices, feedback: QgsProcessingFeedback) -> None:
    new, old = folder.with_name("new"), folder.with_name("old")
    try:
        shutil.rmtree(old, ignore_errors=True)
        _fill(new, choices, feedback)
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        shutil.rmtree(new, ignore_errors=True)
        shutil.rmtree(old, ignore_errors=True)


def _fill(folder: Path, choices: Choices, feedback: QgsProcessingFeedback) -> None:
    builder = interpreters.first_fit([choices.python] if choices.python else interpreters.candidates())
    python = environment.python_in(folder)
    _announce(feedback, 5, tr("Making an environment with {path}").format(path=builder))
    install_steps.make_environment(builder, folder, feedback)
    _announce(feedback, 10, tr("Installing the libraries"))
    install_steps.fetch_libraries(python, choices.wheels, feedback)
    if fault := install_steps.library_fault(python, feedback):
        message = tr(
            "The libraries were installed, but {path} cannot load them ({cause}). Install Python 3.9 to 3.13 "
            "from python.org, and name it as the Python to build with."
        )
        raise EngineError(message.format(path=builder, cause=fault))
    (folder / LIBRARIES_STAMP).write_text("\n".join(environment.requirements()), encoding="utf-8")


def _compile(python: Path, feedback: QgsProcessingFeedback) -> None:
    _announce(feedback, 50, tr("Compiling the search kernels. This takes a few minutes, once."))
    install_steps.compile_kernels(python, feedback)
