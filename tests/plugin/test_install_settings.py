"""What an installation reads from the machine: its Pythons, QGIS's proxy, and pip's complaints."""

import re
import sys
from pathlib import Path

import pytest
from qgis.core import Qgis, QgsApplication, QgsAuthMethodConfig, QgsSettings
from roundsman.engine.messages.errors import EngineError
from roundsman.gis import environment, install_steps, interpreters
from roundsman.gis.proxy import proxy_variables
from tiny_engine import program


@pytest.fixture
def proxy():
    def configure(**values):
        for name, value in {"proxyEnabled": True, "proxyType": "HttpProxy", "proxyHost": "127.0.0.1", **values}.items():
            QgsSettings().setValue(f"proxy/{name}", value)

    yield configure
    QgsSettings().remove("proxy")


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
        pretending("future", "sys.version_info = (3, 15)"),
        pretending("bare", "sys.modules['ensurepip'] = None"),
        program(tmp_path / "silent", "exit 0"),
    ]
    assert interpreters.first_fit([*unfit, Path(sys.executable)]) == Path(sys.executable)
    with pytest.raises(EngineError, match="private Python") as caught:
        interpreters.first_fit(unfit)
    assert re.search(r"(?s)old is not.*future is not.*bare cannot.*python3-venv.*silent does not", caught.value.details)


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


def test_qgis_4_keeps_the_proxy_under_other_keys(proxy, monkeypatch):
    renamed = {"proxy-enabled": True, "proxy-type": "HttpProxy", "proxy-host": "localhost", "proxy-port": "8080"}
    proxy(proxyPort="3128", proxyUser="left behind", **renamed, **{"no-proxy-urls": ["http://127.0.0.2"]})
    monkeypatch.setattr(Qgis, "QGIS_VERSION_INT", 34400)
    assert proxy_variables()["https_proxy"] == "http://left%20behind:@127.0.0.1:3128"
    monkeypatch.setattr(Qgis, "QGIS_VERSION_INT", 40001)
    assert proxy_variables()["https_proxy"] == "http://localhost:8080"
    assert proxy_variables()["no_proxy"] == "127.0.0.2"
    proxy(**{"proxy-enabled": False})
    assert proxy_variables() == {}
    QgsSettings().remove("proxy/proxy-enabled")  # as in QGIS 4.0.0
    assert "127.0.0.1:3128" in proxy_variables()["https_proxy"]


def test_a_socks_proxy_is_refused_and_not_bypassed(proxy):
    proxy(proxyType="Socks5Proxy")
    with pytest.raises(EngineError, match=r"SOCKS.*folder of wheels"):
        proxy_variables()


@pytest.mark.parametrize(
    ("log", "cure"),
    [
        ("connection broken by 'SSLError(...)'\nERROR: No matching distribution found for numba", "PIP_CERT"),
        ("ERROR: No matching distribution found for ortools<10", "no ortools<10 for this Python"),
        ("the ssl module in Python is not available", "private Python"),
        ("OSError: [Errno 13] Permission denied", "cannot be written"),
        ("HINT: this system does not have Windows Long Path support enabled", "too long"),
        ("first line\nERROR: something new", "(ERROR: something new). Try again"),
    ],
)
def test_complaints_of_pip_become_cures(log, cure):
    assert cure in install_steps.pip_error(log, None).message
