"""QGIS's proxy settings, as the variables that pip reads. Unlike a command line, they are not shown to other users."""

from __future__ import annotations

from urllib.parse import quote

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..engine.messages.errors import EngineError
from ..engine.messages.text import tr


def proxy_variables() -> dict[str, str]:
    """Return nothing when QGIS has no proxy or follows the system's, which pip does too."""
    kind, host, port = _setting("proxyType"), _setting("proxyHost"), _setting("proxyPort")
    if not QgsSettings().value("proxy/proxyEnabled", False, type=bool) or kind == "DefaultProxy" or not host:
        return {}
    if kind == "Socks5Proxy":
        raise EngineError(
            tr(
                "The engine's libraries cannot be fetched through a SOCKS proxy. Choose an HTTP proxy in "
                "Settings > Options > Network, or install from a folder of wheels."
            )
        )
    address = f"http://{_login()}{host.rpartition('://')[2].rstrip('/')}" + (f":{port}" if port else "")
    variables = {"http_proxy": address, "https_proxy": address}
    direct = QgsSettings().value("proxy/noProxyUrls", [], type=list)
    if hosts := ",".join(QUrl.fromUserInput(url).host() for url in direct if url):
        variables["no_proxy"] = hosts
    return {**variables, **{name.upper(): value for name, value in variables.items()}}


def _setting(name: str) -> str:
    return str(QgsSettings().value(f"proxy/{name}", "", type=str)).strip()


def _login() -> str:
    proxy = QNetworkProxy()
    proxy.setUser(_setting("proxyUser"))
    proxy.setPassword(QgsSettings().value("proxy/proxyPassword", "", type=str))
    if stored := _setting("authcfg"):
        QgsApplication.authManager().updateNetworkProxy(proxy, stored)
    return f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
