"""Real installations with venv and pip, of the tiny engine."""

import base64
import contextlib
import functools
import http.server
import os
import shutil
import socket
import sys
import threading
from pathlib import Path

import pytest
from qgis.core import Qgis, QgsProcessingContext, QgsSettings
from qgis.PyQt.QtCore import QLockFile
from qgis.PyQt.QtWidgets import QApplication
from roundsman.algorithms.installengine import InstallEngine
from roundsman.engine.messages.errors import CancelledError, EngineError, InputError
from roundsman.gis import environment, install_steps, installer, venvs
from roundsman.gis.environment import Status
from roundsman.gis.installer import Choices, install
from roundsman.ui.install_dialog import InstallDialog, ensure_engine
from tiny_engine import BOOT, Log, home, pristine, quick, wait_until, write_wheel

FIXTURES = (home, pristine, quick)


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
    assert sorted(os.listdir(home / "roundsman")) == ["engine", "install.log"]


def test_an_upgrade_renews_just_what_is_stale(home, quick):
    install(quick, Log())
    environment.BOOT.write_text(BOOT.format(name="second"), encoding="utf-8")
    assert environment.status() is Status.UNCOMPILED
    install(Choices(), Log())  # with no wheels and no network
    assert (environment.status(), kernels()) == (Status.READY, ["second"])

    environment.REQUIREMENTS.write_text("tiny>=1,<1.1\n")
    assert environment.status() is Status.OUTDATED
    install(Choices(), Log())  # the installed version is within the new range
    assert environment.status() is Status.READY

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
    assert os.listdir(environment.folder().parent) == ["install.log"]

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
    shutil.rmtree(home / "roundsman")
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


@pytest.mark.parametrize("refused", [["engine"], ["new"], ["new", "old"]])
def test_a_refused_rename_loses_neither_engine(quick, monkeypatch, refused):
    install(quick, Log())
    (environment.folder() / "the old one").touch()
    rename = Path.rename

    def refuse(source, target):
        if source.name in refused:
            raise PermissionError(13, "Permission denied", str(source))
        return rename(source, target)

    with monkeypatch.context() as patch, pytest.raises(EngineError, match="cannot be written"):
        patch.setattr(venvs, "RENAME_PAUSES", [0])
        patch.setattr(Path, "rename", refuse)
        install(Choices(python=Path(sys.executable), wheels=quick.wheels), Log())
    venvs.recover(environment.folder())  # as each installation does first
    assert environment.status() is Status.READY
    assert (environment.folder() / "the old one").exists()
    assert list(environment.folder().with_name("new").rglob("tiny.py"))


def test_a_working_engine_stays_until_the_new_one_has_compiled(quick, monkeypatch):
    install(quick, Log())
    monkeypatch.setenv("TRIAL_FAULT", "Illegal instruction")
    with pytest.raises(EngineError, match="could not be compiled"):
        install(Choices(python=Path(sys.executable), wheels=quick.wheels), Log())
    assert environment.status() is Status.READY
    monkeypatch.delenv("TRIAL_FAULT")
    install(Choices(python=Path(sys.executable)), Log())  # with no wheels and no network
    assert sorted(os.listdir(environment.folder().parent)) == ["engine", "install.log"]


def test_the_report_has_versions_paths_and_the_log_but_no_password(quick):
    install(quick, Log())
    use_proxy(3128, "s3cret")
    with pytest.raises(InputError):
        install(Choices(wheels=environment.BOOT.parent), Log())
    dialog = InstallDialog()
    dialog.report_button.click()
    report = QApplication.clipboard().text()
    wanted = [Qgis.QGIS_VERSION, str(environment.folder()), "Engine: ready", "installed: ", "tiny-1.0", "HttpProxy"]
    assert [text for text in [*wanted, "Successfully installed", "no .whl file"] if text not in report] == []
    assert "s3cret" not in report
