"""Installing where QGIS is laid out as on macOS and Windows. The layouts are folders, and their programs scripts."""

import hashlib
import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import zipfile
from pathlib import Path

import pytest
from roundsman.engine.messages.errors import EngineError
from roundsman.gis import environment, interpreters, launcher, machine, private_python, venvs
from roundsman.gis.environment import Status
from roundsman.gis.installer import Choices, install
from roundsman.ui.install_dialog import InstallDialog
from tiny_engine import Log, home, pristine, program, quick, wait_until, write_wheel

FIXTURES = (home, pristine, quick)
REAL = os.path.realpath(sys.executable)
A_PYTHON = f'exec {REAL} "$@"'
ENGINE = os.environ["ROUNDSMAN_PYTHON"]
# As QGIS's wrapper, which sets PYTHONHOME for a Python that cannot start without it.
WRAPPER = f'case " $* " in *" -E "* | *" -I "*) echo "No module named encodings" >&2; exit 1;; esac\n{A_PYTHON}'
# On Windows a compiled library loads only if the folder of its DLLs was added. The site module stands in for that.
ADD_DLL_DIRECTORY = "import os; os.added = []; os.add_dll_directory = os.added.append\n"
NEEDS_DLL = """
import os
if not any(os.path.exists(os.path.join(folder, "msvcp140.dll")) for folder in os.added):
    raise ImportError("DLL load failed while importing _typeconv: The specified module could not be found.")
"""


@pytest.fixture
def mac(home, monkeypatch):
    """QGIS 3.44 on a new Mac, started from Finder. Apple's stand-ins leave a file when they are started."""
    root = home / "mac"
    contents = root / "Applications/QGIS.app/Contents"
    program(contents / "MacOS/python", WRAPPER)
    for name in ("python3", "install_name_tool"):
        program(root / "usr/bin" / name, f'echo > "{root}/dialog"; exit 1')
    here = machine.Machine("darwin", contents / "Frameworks", contents / "MacOS/QGIS", "3.12", root / "Users/ana", root)
    monkeypatch.setattr(machine, "this", lambda: here)
    monkeypatch.setenv("PATH", str(root / "usr/bin"))
    yield root
    assert not (root / "dialog").exists(), "the developer tools were offered"


@pytest.mark.parametrize(
    "place",
    [
        "opt/homebrew/bin/python3.14",
        "usr/local/opt/python@3.12/bin/python3.12",
        "Library/Frameworks/Python.framework/Versions/3.14/bin/python3",
        "Library/Developer/CommandLineTools/usr/bin/python3",
        "Users/ana/miniforge3/bin/python3",
        "Applications/QGIS.app/Contents/MacOS/bin/python3",
    ],
)
def test_a_mac_s_python_is_found_off_path(mac, place):
    python = program(mac / place, A_PYTHON)
    program(python.with_name("python3-config"), "exit 1")
    assert interpreters.candidates() == [python]


def test_the_newest_comes_first_and_the_one_in_an_older_bundle_last(mac):
    bundled = "Applications/QGIS.app/Contents/MacOS/bin/python3"
    pythons = [
        program(mac / place, "") for place in ("opt/homebrew/bin/python3.14", "opt/homebrew/bin/python3.9", bundled)
    ]
    assert interpreters.candidates() == pythons


def test_apple_s_stand_in_is_never_started_even_if_named(mac):
    link = mac / "usr/local/bin/python3"
    link.parent.mkdir(parents=True)
    link.symlink_to(mac / "usr/bin/python3")
    assert interpreters.candidates() == []
    for choices in (Choices(python=link), Choices(existing=link)):
        with pytest.raises(EngineError, match="only a stand-in"):
            install(choices, Log())


@pytest.fixture
def python_archive(home, monkeypatch):
    """Put the real uv among the wheels, and give it a list of downloads that names one local archive."""
    uv = subprocess.check_output([ENGINE, "-c", "import uv; print(uv.find_uv_bin())"], text=True).strip()
    monkeypatch.setattr(private_python, "UV", "uv")
    with zipfile.ZipFile(home / "wheels/uv-1-py3-none-any.whl", "w") as wheel:
        wheel.write(uv, "uv-1.data/scripts/uv")
        wheel.writestr("uv-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: uv\nVersion: 1\n")
        wheel.writestr("uv-1.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
    content = home / "archive/python"
    program(content / f"bin/python{private_python.VERSION}", A_PYTHON)
    library = content / f"lib/python{private_python.VERSION}"
    library.mkdir(parents=True)
    (library / "_sysconfigdata__linux.py").write_text(
        "# system configuration generated and used by the sysconfig module\nbuild_time_vars = {}\n"
    )
    archive = home / "python.tar.gz"
    with tarfile.open(archive, "w:gz") as packed:
        packed.add(content, "python")
    major, minor = map(int, private_python.VERSION.split("."))
    download = {
        **{"name": "cpython", "major": major, "minor": minor, "patch": 1, "prerelease": "", "variant": None},
        **{"os": "linux", "libc": "gnu", "arch": {"family": platform.machine(), "variant": None}},
        **{"url": archive.as_uri(), "sha256": hashlib.sha256(archive.read_bytes()).hexdigest()},
    }
    (home / "downloads.json").write_text(json.dumps({"only": download}))
    monkeypatch.setenv("UV_PYTHON_DOWNLOADS_JSON_URL", str(home / "downloads.json"))
    return archive


def test_a_mac_without_python_is_offered_a_private_one(python_archive, mac, home):
    dialog = InstallDialog()
    dialog.show()
    dialog.fields["wheels"].setFilePath(str(home / "wheels"))
    assert not dialog.private_button.isVisible()
    dialog.install_button.click()
    wait_until(dialog.install_button.isEnabled)
    assert "No Python was found" in dialog.status.text()
    assert dialog.private_button.isVisible()
    assert not environment.private_folder().exists()

    dialog.private_button.click()
    wait_until(dialog.install_button.isEnabled)
    assert dialog.status.text() == "The engine is ready.", dialog.log.toPlainText()
    assert f"Making an environment with {environment.private_folder()}" in dialog.log.toPlainText()
    assert interpreters.candidates()[0].is_relative_to(environment.private_folder())
    dialog.close()


def test_a_private_python_that_fails_its_checksum_is_not_kept(python_archive, mac, home):
    with tarfile.open(python_archive, "w:gz") as packed:
        packed.add(home / "archive/python/bin", "python/bin")
    with pytest.raises(EngineError, match="does not match its checksum"):
        install(Choices(wheels=home / "wheels", private=True), Log())
    assert interpreters.private() == []


@pytest.fixture
def windows(home, quick, monkeypatch):
    """Return a function that installs a release of QGIS as OSGeo4W does, and makes it the one that runs."""
    add_hook = venvs.add_dll_hook

    def add_hook_and_stand_in(folder):
        (venvs.packages_in(folder) / "a-windows.pth").write_text(ADD_DLL_DIRECTORY)
        add_hook(folder)

    def release(version):
        root = home / "Program Files" / f"QGIS {version}"
        python = program(root / "apps/Python312/python.exe", A_PYTHON)
        program(root / "bin/msvcp140.dll", "")
        here = machine.Machine("win32", python.parent, root / "bin/qgis-bin.exe", "3.12", home)
        monkeypatch.setattr(machine, "this", lambda: here)
        return root

    monkeypatch.setattr(venvs, "add_dll_hook", add_hook_and_stand_in)
    write_wheel(quick.wheels, "1.0", NEEDS_DLL)
    return release


def test_windows_pythons_are_found_but_not_the_store_s_stand_in(windows, home, monkeypatch):
    own = windows("3.44.1") / "apps/Python312/python.exe"
    others = [program(home / f"Local/Programs/Python/Python{name}/python.exe", "") for name in (314, 39)]
    monkeypatch.setenv("LOCALAPPDATA", str(home / "Local"))
    monkeypatch.setenv("PATH", str(program(home / "Local/Microsoft/WindowsApps/python.exe", "").parent))
    assert interpreters.candidates() == [own, *others]


def test_a_missing_dll_names_its_cure_and_keeps_the_download(windows, quick):
    dll = windows("3.44.1") / "bin/msvcp140.dll"
    dll.unlink()
    with pytest.raises(EngineError, match=r"Visual C\+\+ Redistributable"):
        install(quick, Log())
    dll.touch()
    install(Choices(), Log())  # with no wheels and no network
    assert environment.status() is Status.READY


def test_an_update_of_qgis_for_windows_is_noticed_and_mended_without_a_download(windows, quick):
    old = windows("3.44.1")
    install(quick, Log())
    # On Windows the environment has a launcher, not a link, and names the Python that it starts.
    folder = environment.folder()
    environment.python_in(folder).unlink()
    program(environment.python_in(folder), "exit 103")
    base = program(old / "apps/Python312/python", "").parent
    (folder / "pyvenv.cfg").write_text(f"home = {base}\nversion = {platform.python_version()}\n", encoding="utf-8")
    assert environment.status() is Status.READY

    shutil.rmtree(old)
    windows("3.44.2")
    assert environment.status() is Status.ORPHANED
    with pytest.raises(EngineError, match="QGIS is updated"):
        environment.engine_python()
    install(Choices(), Log())  # with no wheels and no network
    assert environment.status() is Status.READY


@pytest.mark.parametrize("now_there", [[], ["python3.99"]])
def test_a_linked_python_that_is_gone_or_of_another_version_orphans_the_engine(tmp_path, now_there):
    (tmp_path / "pyvenv.cfg").write_text(f"home = /usr/bin\nversion = {sysconfig.get_python_version()}.1\n")
    link = venvs.python_in(tmp_path)
    link.parent.mkdir()
    link.symlink_to(tmp_path / "python3")
    (tmp_path / "python3").symlink_to(REAL)
    assert not venvs.is_orphan(tmp_path)
    (tmp_path / "python3").unlink()
    for name in now_there:
        (tmp_path / "python3").symlink_to(program(tmp_path / name, ""))
    assert venvs.is_orphan(tmp_path)


def test_a_python_of_the_libraries_version_is_preferred(tmp_path):
    other = program(tmp_path / "other", "echo roundsman: fit 3.1")
    assert interpreters.first_fit([other, Path(REAL)], sysconfig.get_python_version()) == Path(REAL)
    assert interpreters.first_fit([other, Path(REAL)], "3.2") == other


def test_a_crash_on_windows_is_not_blamed_on_the_last_line_printed():
    message = launcher._death(0xC0000005, "a harmless warning").message
    assert "0xC0000005" in message
    assert "harmless" not in message
