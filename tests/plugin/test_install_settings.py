"""What an installation reads from the machine: its Pythons, QGIS's proxy, and pip's complaints."""

import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsAuthMethodConfig, QgsSettings
from roundsman.engine.messages.errors import EngineError
from roundsman.gis import environment, install_steps, interpreters
from roundsman.gis.proxy import proxy_variables

BUNDLE = "/Applications/QGIS.app/Contents"


@pytest.fixture
def proxy():
    def configure(**values):
        for name, value in {"proxyEnabled": True, "proxyType": "HttpProxy", "proxyHost": "127.0.0.1", **values}.items():
            QgsSettings().setValue(f"proxy/{name}", value)

    yield configure
    QgsSettings().remove("proxy")


def program(path, body):
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return path


@pytest.mark.parametrize(
    ("platform", "prefix", "executable", "expected"),
    [
        ("win32", "C:/QGIS/apps/Python312", "C:/QGIS/bin/qgis-bin.exe", "C:/QGIS/apps/Python312/python.exe"),
        ("darwin", f"{BUNDLE}/Frameworks", f"{BUNDLE}/MacOS/QGIS", f"{BUNDLE}/MacOS/python"),
        ("darwin", f"{BUNDLE}/Frameworks", f"{BUNDLE}/MacOS/QGIS", f"{BUNDLE}/MacOS/bin/python3"),
        ("linux", "/usr", "/home/ana/.pyenv/shims/python3", "/usr/bin/python3.12"),
    ],
)
def test_the_python_of_qgis_is_sought_where_each_system_keeps_it(platform, prefix, executable, expected):
    found = interpreters.beside_qgis(platform, Path(prefix), Path(executable), "3.12")
    assert Path(expected) in found
    assert Path(executable) not in found


def test_the_python_of_qgis_comes_before_the_first_on_path(tmp_path, monkeypatch):
    stranger = program(tmp_path / "python3", "exit 1")
    monkeypatch.setenv("PATH", str(tmp_path))
    found = interpreters.candidates()
    assert found[0].samefile(Path(sys.executable).resolve())
    assert stranger in found


def test_each_candidate_is_tried_and_each_refusal_explained(tmp_path):
    def pretending(name, change):
        return program(tmp_path / name, f'exec {sys.executable} -c "import sys; {change}\n$4"')

    unfit = [
        pretending("old", "sys.version_info = (3, 8)"),
        pretending("bare", "sys.modules['ensurepip'] = None"),
        program(tmp_path / "silent", "exit 0"),
    ]
    assert interpreters.first_fit([*unfit, Path(sys.executable)]) == Path(sys.executable)
    with pytest.raises(EngineError, match=r"(?s)old is older.*bare cannot.*python3-venv.*silent does not start"):
        interpreters.first_fit(unfit)


def test_the_variable_wins_over_the_setting_and_may_be_quoted(monkeypatch):
    QgsSettings().setValue(environment.SETTING, "/from/the/setting")
    try:
        monkeypatch.setenv("ROUNDSMAN_PYTHON", ' "/from the/variable" ')
        assert environment.named_python() == Path("/from the/variable")
        monkeypatch.setenv("ROUNDSMAN_PYTHON", "")
        assert environment.named_python() == Path("/from/the/setting")
    finally:
        QgsSettings().remove(environment.SETTING)


@pytest.mark.parametrize("values", [{"proxyEnabled": False}, {"proxyType": "DefaultProxy"}, {"proxyHost": ""}])
def test_without_a_proxy_of_its_own_qgis_leaves_pip_alone(proxy, values):
    proxy(**values)
    assert proxy_variables() == {}


def test_a_proxy_typed_as_an_address_with_exceptions(proxy):
    proxy(proxyHost="http://127.0.0.1/", proxyPort="3128", noProxyUrls=["https://localhost/simple", ""])
    variables = proxy_variables()
    assert (variables["https_proxy"], variables["NO_PROXY"]) == ("http://127.0.0.1:3128", "localhost")


def test_a_proxy_login_may_come_from_the_password_store_of_qgis(proxy):
    store, login = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    login.setName("proxy")
    login.setConfigMap({"username": "ana", "password": "a&b"})
    assert store.setMasterPassword("only for this test", True)
    assert store.storeAuthenticationConfig(login)[0]
    proxy(authcfg=login.id())
    assert proxy_variables()["https_proxy"] == "http://ana:a%26b@127.0.0.1"


def test_a_socks_proxy_is_refused_and_not_bypassed(proxy):
    proxy(proxyType="Socks5Proxy")
    with pytest.raises(EngineError, match=r"SOCKS.*folder of wheels"):
        proxy_variables()


@pytest.mark.parametrize(
    ("log", "cure"),
    [
        ("connection broken by 'SSLError(...)'\nERROR: No matching distribution found for numba", "PIP_CERT"),
        ("ERROR: No matching distribution found for ortools<10", "no ortools<10 for this Python"),
        ("OSError: [Errno 13] Permission denied", "cannot be written"),
        ("HINT: this system does not have Windows Long Path support enabled", "too long"),
        ("first line\nERROR: something new", "(ERROR: something new). Try again"),
    ],
)
def test_complaints_of_pip_become_cures(log, cure):
    assert cure in install_steps.pip_cure(log, None)
