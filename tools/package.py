"""Write the zip for QGIS's plugin manager, and hold it to the plugin repository's rules: package.py FOLDER."""

from __future__ import annotations

import configparser
import re
import runpy
import sys
import zipfile
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parent.parent
NAME = "roundsman"
FILES = ("__init__.py", "plugin.py", "metadata.txt", "requirements-engine.txt", "LICENSE", "README.md")
FOLDERS = ("algorithms", "docs", "engine", "gis", "resources", "ui")
MAX_BYTES = 25_000_000
BINARIES = {".pyc", ".pyd", ".so", ".dll", ".dylib", ".exe", ".whl", ".nbi", ".nbc"}
REQUIRED = ("name", "version", "qgisMinimumVersion", "description", "about", "author", "icon")
ADDRESSES = ("email", "homepage", "repository", "tracker")


def shipped_files() -> list[Path]:
    """List what the plugin needs to run, and its manual."""
    found = [path.relative_to(ROOT) for folder in FOLDERS for path in (ROOT / folder).rglob("*") if path.is_file()]
    kept = [path for path in found if not any(part.startswith((".", "__pycache__")) for part in path.parts)]
    return sorted([*map(Path, FILES), *kept])


def write_zip(path: Path) -> None:
    """Write the same bytes for the same files, whenever and by whomever they were checked out."""
    with zipfile.ZipFile(path, "w") as archive:
        for file in shipped_files():
            entry = zipfile.ZipInfo(f"{NAME}/{file.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / file).read_bytes(), zipfile.ZIP_DEFLATED)


def read_metadata(archive: zipfile.ZipFile) -> configparser.SectionProxy:
    """Read metadata.txt as QGIS does."""
    parser = configparser.ConfigParser()
    parser.read_string(archive.read(f"{NAME}/metadata.txt").decode())
    return parser["general"]


def broken_rules(archive: zipfile.ZipFile, version: str) -> list[str]:
    """List the reasons why the plugin repository would refuse a zip, other than its public addresses."""
    names, metadata = archive.namelist(), read_metadata(archive)
    libraries = re.findall(r"^[\w-]+", archive.read(f"{NAME}/requirements-engine.txt").decode(), re.MULTILINE)
    needed = [f"{NAME}/{file}" for file in ("__init__.py", "LICENSE", metadata.get("icon", ""))]
    faults = [f"metadata.txt lacks {key}" for key in REQUIRED if not metadata.get(key)]
    faults += [f"the about text does not name {name}" for name in libraries if name not in metadata.get("about", "")]
    faults += [f"{name} is missing" for name in needed if name not in names]
    faults += [f"{name} is a binary" for name in names if PurePosixPath(name).suffix in BINARIES]
    if metadata.get("version") != version:
        faults.append(f"metadata.txt does not give the engine's version, {version}")
    if sum(entry.compress_size for entry in archive.infolist()) > MAX_BYTES:
        faults.append("it is larger than 25 MB")
    return faults


def main(folder: Path) -> None:
    """Leave a zip only if it keeps the rules."""
    version = runpy.run_path(str(ROOT / "engine" / "__init__.py"))["VERSION"]
    folder.mkdir(parents=True, exist_ok=True)
    draft, path = folder / "draft.zip", folder / f"{NAME}-{version}.zip"
    write_zip(draft)
    with zipfile.ZipFile(draft) as archive:
        faults, metadata = broken_rules(archive, version), read_metadata(archive)
    if faults:
        draft.unlink()
        sys.exit("The zip would be refused: " + "; ".join(faults))
    draft.replace(path)
    print(f"Wrote {path} ({path.stat().st_size / 1e6:.1f} MB)")
    if blank := [key for key in ADDRESSES if not metadata.get(key)]:
        print(f"Before uploading it, fill in {', '.join(blank)} in metadata.txt: see docs/release.md")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
