"""Open a file with GDAL so that damage is an error, never a shorter table."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...engine.messages.errors import InputError
from ...engine.messages.text import tr


@contextlib.contextmanager
def opened(path: Path | str, drivers: list[str], settings: Mapping[str, str]) -> Iterator[Any]:
    """Yield the dataset. The settings and the watch for errors hold for this thread only."""
    failures: list[str] = []
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in settings}
    for key, value in settings.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler(lambda level, _, message: failures.append(message) if level >= gdal.CE_Failure else None)
    try:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=drivers)
        if dataset is None:
            raise damaged(path, "\n".join(failures))
        yield dataset
    except RuntimeError as cause:  # when some plugin has switched GDAL's exceptions on
        raise damaged(path, str(cause)) from cause
    finally:
        gdal.PopErrorHandler()
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
    if failures:
        raise damaged(path, "\n".join(failures[:20]))


def damaged(path: Path | str, details: str) -> InputError:
    """Make the error for a file that cannot be read to its end."""
    message = tr(
        '"{file}" cannot be read: it is damaged, locked by a password, or not what its name says. Save it again.'
    )
    return InputError(message.format(file=Path(path).name), details)


def unopened(path: Path, cause: OSError) -> InputError:
    """Make the error for a file that the system will not give."""
    message = tr('"{file}" cannot be opened ({cause}). Close it in other programs, and check that you may read it.')
    return InputError(message.format(file=path.name, cause=cause.strerror))


def check_bytes(path: Path, size: int, most_megabytes: int) -> None:
    """Refuse a file that is past its limit, before it is read."""
    if size > most_megabytes * 1_000_000:
        message = tr('"{file}" holds more than {most} MB, which is the limit. Cut it down to the part that you plan.')
        raise InputError(message.format(file=path.name, most=most_megabytes))
