"""QGIS's proxy settings, as the variables that pip reads. Unlike a command line, they are not shown to other users."""

from __future__ import annotations

from typing import Any
from urllib.parse import quote

from qgis.core import Qgis, QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr

# Each setting's key in QGIS 3, and the one that it has from QGIS 4.0.1.
RENAMED = {
    "proxyEnabled": "proxy-enabled",
    "proxyType": "proxy-type",
    "proxyHost": "proxy-host",
    "proxyPort": "proxy-port",
    "proxyUser": "proxy-user",
    "proxyPassword": "proxy-password",  # nosec B105
    "noProxyUrls": "no-proxy-urls",
    "authcfg": "auth-cfg",
}


def kind() -> str:
    """Return QGIS's name for the kind of proxy that is switched on, or nothing."""
    return (_setting("proxyType") or "HttpProxy") if _value("proxyEnabled", False) else ""


def proxy_variables() -> dict[str, str]:
    """Return nothing when QGIS has no proxy or follows the system's, which pip does too."""
    host = _setting("proxyHost")
    port = _setting("proxyPort")
    if kind() in ("", "DefaultProxy") or not host:
        return {}
    if kind() == "Socks5Proxy":
        raise EngineError(
            tr(
                "The engine's libraries cannot be fetched through a SOCKS proxy. Choose an HTTP proxy in "
                "Settings > Options > Network, or install from a folder of wheels."
            )
        )
    address = f"http://{_login()}{host.rpartition('://')[2].rstrip('/')}" + (f":{port}" if port else "")
    variables = {"http_proxy": address, "https_proxy": address}
    direct = _value("noProxyUrls", [])
    if hosts := ",".join(QUrl.fromUserInput(url).host() for url in direct if url):
        variables["no_proxy"] = hosts
    return {**variables, **{name.upper(): value for name, value in variables.items()}}


def _value(name: str, default: Any) -> Any:
    """Read a setting under the key that this QGIS uses. A profile may hold the other key too, with a stale value."""
    settings = QgsSettings()
    renamed = Qgis.QGIS_VERSION_INT >= 40000 and settings.contains(f"proxy/{RENAMED['proxyEnabled']}")
    return settings.value(f"proxy/{RENAMED[name] if renamed else name}", default, type=type(default))


def _setting(name: str) -> str:
    return str(_value(name, "")).strip()


def _login() -> str:
    proxy = QNetworkProxy()
    proxy.setUser(_setting("proxyUser"))
    proxy.setPassword(_value("proxyPassword", ""))
    if stored := _setting("authcfg"):
        QgsApplication.authManager().updateNetworkProxy(proxy, stored)
    return f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
