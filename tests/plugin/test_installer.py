"""Real installations with venv and pip, of an engine with one tiny library. tests/release installs the true one."""

import base64
import contextlib
import functools
import http.server
import os
import socket
import subprocess
import sys
import threading
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsSettings
from qgis.PyQt.QtCore import QLockFile
from qgis.PyQt.QtTest import QTest
from roundsman.algorithms.installengine import InstallEngine
from roundsman.engine.messages.errors import CancelledError, EngineError, InputError
from roundsman.gis import environment, install_steps, installer
from roundsman.gis.environment import Status
from roundsman.gis.installer import Choices, install
from roundsman.ui.install_dialog import InstallDialog, ensure_engine

BOOT = """
import os, pathlib, sys, time, tiny
kernels = pathlib.Path(sys.prefix, "roundsman-kernels", "{name}")
kernels.mkdir(parents=True, exist_ok=True)
print("compiling é in", os.getpid())
time.sleep(float(os.environ.get("TRIAL_SECONDS", 0)))
sys.exit(os.environ.get("TRIAL_FAULT"))
"""


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.cancel_at, self.text = cancel_at, ""

    def pushConsoleInfo(self, line):
        self.text += line + "\n"
        if self.cancel_at and self.cancel_at in line:
            self.cancel()

    setProgressText = pushWarning = pushConsoleInfo


def write_wheel(folder, version):
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(folder / f"tiny-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny.py", "")
        about = f"tiny-{version}.dist-info"
        wheel.writestr(f"{about}/METADATA", f"Metadata-Version: 2.1\nName: tiny\nVersion: {version}\n")
        wheel.writestr(f"{about}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{about}/RECORD", "")
    return folder


@pytest.fixture(scope="module")
def pristine(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pristine") / "engine"
    install_steps.make_environment(Path(sys.executable), folder, Log())
    return folder


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A profile and a small plugin in an awkward folder. pip knows no index but a closed port on this machine."""
    home = tmp_path / "João's maps ä"
    (home / "plugin").mkdir(parents=True)
    monkeypatch.setattr(environment, "folder", lambda: home / "roundsman" / "engine")
    monkeypatch.setattr(environment, "BOOT", home / "plugin" / "boot.py")
    monkeypatch.setattr(environment, "REQUIREMENTS", home / "requirements.txt")
    environment.BOOT.write_text(BOOT.format(name="first"), encoding="utf-8")
    environment.REQUIREMENTS.write_text("tiny>=1,<2  # a comment\n")
    write_wheel(home / "wheels", "1.0")
    for name in list(os.environ):
        if name.startswith(("PIP_", "ROUNDSMAN_")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        monkeypatch.setenv("PIP_INDEX_URL", f"http://127.0.0.1:{closed.getsockname()[1]}/")
        yield home
    QgsSettings().remove("proxy")
    QgsSettings().remove(environment.SETTING)


@pytest.fixture
def quick(home, pristine, monkeypatch):
    """Copy an empty environment, since making one takes seconds."""

    def copy(python, folder, feedback):
        subprocess.run(["cp", "-a", pristine, folder], check=True)

    monkeypatch.setattr(install_steps, "make_environment", copy)
    return Choices(wheels=home / "wheels")


@contextlib.contextmanager
def serving(handler):
    with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_port
        finally:
            server.shutdown()


def use_proxy(port, password):
    values = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": port, "User": "ana"}
    for name, value in {**values, "Password": password}.items():
        QgsSettings().setValue(f"proxy/proxy{name}", value)


def kernels():
    return [path.name for path in (environment.folder() / installer.KERNELS).iterdir()]


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        QTest.qWait(20)
    pytest.fail("It never happened.")


def test_the_algorithm_installs_from_wheels_over_what_a_killed_run_left(home, monkeypatch):
    (home / "roundsman" / "new" / "bin").mkdir(parents=True)
    (home / "roundsman" / "new" / "bin" / "python").write_text("half written")
    (home / "roundsman" / "install.lock").write_text(f"{2**22 + 1}\nqgis\n{socket.gethostname()}\n")
    monkeypatch.setenv("PYTHONHOME", "/qgis/python")
    assert environment.status() is Status.MISSING
    algorithm, log = InstallEngine().create(), Log()
    results, succeeded = algorithm.run({"WHEELS": str(home / "wheels")}, QgsProcessingContext(), log)
    assert succeeded, log.textLog()
    assert results["ENGINE"] == str(environment.engine_python()) == str(home / "roundsman/engine/bin/python")
    assert environment.status() is Status.READY
    assert ensure_engine(None)
    assert "Successfully installed tiny-1.0" in log.text
    assert "compiling é" in log.text
    assert [path.name for path in (home / "roundsman").iterdir()] == ["engine"]


def test_an_upgrade_renews_just_what_is_stale(home, quick):
    install(quick, Log())
    environment.BOOT.write_text(BOOT.format(name="second"), encoding="utf-8")
    assert environment.status() is Status.UNCOMPILED
    install(Choices(), Log())  # with no wheels and no network
    assert (environment.status(), kernels()) == (Status.READY, ["second"])

    environment.REQUIREMENTS.write_text("tiny>=2\n")
    with pytest.raises(EngineError, match="another version of Roundsman"):
        environment.engine_python()
    with pytest.raises(EngineError, match=r"no wheel of tiny>=2.*pip download"):
        install(quick, Log())
    assert (environment.status(), kernels()) == (Status.OUTDATED, ["second"])
    write_wheel(quick.wheels, "2.0")
    install(quick, Log())
    assert environment.status() is Status.READY


def test_cancel_and_damage_are_mended_by_installing_again(quick, monkeypatch):
    with pytest.raises(CancelledError):
        install(quick, Log(cancel_at="Installing the libraries"))
    assert list(environment.folder().parent.iterdir()) == []

    monkeypatch.setenv("TRIAL_SECONDS", "600")
    log = Log(cancel_at="compiling é")
    with pytest.raises(CancelledError):
        install(quick, log)
    with pytest.raises(ProcessLookupError):
        os.kill(int(log.text.split()[-1]), 0)
    assert environment.status() is Status.UNCOMPILED

    monkeypatch.delenv("TRIAL_SECONDS")
    next(environment.folder().rglob("tiny.py")).write_text("raise OSError('damaged')")
    install(quick, Log())
    assert environment.status() is Status.READY


def test_no_network_names_its_cures(quick):
    with pytest.raises(EngineError, match=r"could not be reached.*proxy.*folder of wheels"):
        install(Choices(), Log())
    assert environment.status() is Status.MISSING


def test_downloads_go_through_the_proxy_of_qgis(home, quick):
    password = "p@ss:w/rd 1"
    write_wheel(home / "index" / "tiny", "1.0")

    class Proxy(http.server.SimpleHTTPRequestHandler):
        def do_GET(self):
            if self.headers["Proxy-Authorization"] != "Basic " + base64.b64encode(f"ana:{password}".encode()).decode():
                return self.send_error(407)
            self.path = self.path.removeprefix(os.environ["PIP_INDEX_URL"].rstrip("/"))
            return super().do_GET()

    log = Log()
    with serving(functools.partial(Proxy, directory=home / "index")) as port:
        use_proxy(port, password)
        install(Choices(), log)
    assert environment.status() is Status.READY
    assert "w/rd" not in log.text and "w%2Frd" not in log.text


def test_a_proxy_that_refuses_the_password_is_named(home, pristine, monkeypatch):
    class Proxy(http.server.BaseHTTPRequestHandler):
        def do_CONNECT(self):
            self.send_error(407)

    monkeypatch.setenv("PIP_INDEX_URL", os.environ["PIP_INDEX_URL"].replace("http:", "https:"))
    with serving(Proxy) as port, pytest.raises(EngineError, match=r"proxy.*password"):
        use_proxy(port, "wrong")
        install_steps.fetch_libraries(environment.python_in(pristine), None, Log())


def test_an_existing_python_is_checked_and_remembered(home, quick, pristine):
    with pytest.raises(EngineError, match=r"No module named 'tiny'.*pip install -r"):
        install(Choices(existing=environment.python_in(pristine)), Log())
    assert environment.named_python() is None
    install(quick, Log())
    other = environment.python_in(environment.folder().rename(home / "other"))
    install(Choices(existing=other), Log())
    assert environment.engine_python() == other
    other.unlink()
    with pytest.raises(EngineError, match="is gone"):
        environment.engine_python()


def test_quick_refusals(home):
    with pytest.raises(InputError, match=r"no \.whl file"):
        install(Choices(wheels=home / "plugin"), Log())
    with pytest.raises(EngineError, match="does not start as a Python"):
        install(Choices(python=environment.REQUIREMENTS), Log())
    lock = QLockFile(str(home / "roundsman" / "install.lock"))
    assert lock.tryLock(0)
    with pytest.raises(EngineError, match="another window"):
        install(Choices(), Log())
    lock.unlock()
    (home / "roundsman").rmdir()
    (home / "roundsman").write_text("a file in the way")
    with pytest.raises(EngineError, match="Move it out of the way"):
        install(Choices(), Log())


def test_the_dialog_logs_live_cancels_fails_and_succeeds(quick, monkeypatch):
    dialog = InstallDialog()
    dialog.show()
    dialog.fields["wheels"].setFilePath(str(quick.wheels))

    def start_and_stop(stop):
        dialog.install_button.click()
        wait_until(lambda: "compiling é" in dialog.log.toPlainText())
        stop()
        wait_until(dialog.install_button.isEnabled)
        return dialog.status.text()

    monkeypatch.setenv("TRIAL_SECONDS", "600")
    assert "cancelled" in start_and_stop(dialog.close_button.click)
    assert dialog.isVisible()
    assert "cancelled" in start_and_stop(dialog.close)
    assert not dialog.isVisible()
    monkeypatch.delenv("TRIAL_SECONDS")
    monkeypatch.setenv("TRIAL_FAULT", "OSError: [Errno 28] No space left on device")
    assert "The disk is full" in start_and_stop(lambda: None)
    monkeypatch.delenv("TRIAL_FAULT")
    assert start_and_stop(lambda: None) == "The engine is ready."
    assert dialog.progress.value() == 100
