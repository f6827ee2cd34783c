"""Every Qt name in the source, looked up in the real PyQt6. QGIS 4 has that, and cannot be run here."""

import ast
import importlib
import json
import os
import subprocess
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SOURCES = ["*.py", "algorithms/**/*.py", "gis/**/*.py", "ui/**/*.py", "tools/*.py"]
MODULES = ["QtCore", "QtGui", "QtWidgets", "QtNetwork", "QtPrintSupport", "QtSvg", "QtTest", "QtXml"]
# What qgis.PyQt adds on Qt 6, so that code for Qt 5 keeps working.
MOVED_TO_QTGUI = {"QAction", "QActionGroup", "QShortcut"}
KEPT_BY_QGIS = "QtCore.QVariant."
# PyQt6 cannot share a process with this QGIS's PyQt5, so the engine's Python lists its names.
LIST_NAMES = """
import importlib, json, sys

def names(owner, path, depth):
    for name in dir(owner):
        if not name.startswith("_"):
            yield f"{path}.{name}"
            if depth and isinstance(member := getattr(owner, name, None), type):
                yield from names(member, f"{path}.{name}", depth - 1)
    yield from (f"{path}.{name}" for name in getattr(owner, "__members__", ()))

modules = {module: importlib.import_module(f"PyQt6.{module}") for module in sys.argv[1:]}
print(json.dumps([name for path, module in modules.items() for name in names(module, path, 2)]))
"""


def members(module):
    """Return the attributes of all the classes in a module."""
    return {
        name
        for owner in vars(importlib.import_module(module)).values()
        if isinstance(owner, type)
        for name in dir(owner)
    }


class WithoutFallbacks(ast.NodeTransformer):
    """In `new if hasattr(...) else old`, the old name is meant for Qt 5."""

    def visit_IfExp(self, node):
        return self.visit(node.body) if ast.unparse(node.test).startswith("hasattr(") else self.generic_visit(node)


class Qt6:
    def __init__(self):
        listed = subprocess.check_output([os.environ["ROUNDSMAN_PYTHON"], "-I", "-c", LIST_NAMES, *MODULES])
        self.names = set(json.loads(listed))
        installed = set().union(*(members(f"qgis.PyQt.{module}") for module in MODULES[:3]))
        elsewhere = {name.rpartition(".")[2] for name in self.names}.union(
            *map(members, ["builtins", "pathlib", "ast"])
        )
        # A name that only Qt 5 has is a fault on any object, if it is written as Qt writes its methods.
        self.gone = {name for name in installed - elsewhere if name[0].islower() and not name.islower()}
        self.gone -= own_members("qgis.core") | own_members("qgis.gui")

    def faults(self, source):
        tree = WithoutFallbacks().visit(ast.parse(source))
        imported = dict(imports(tree))
        used = {(1, name) for name in imported.values()}
        for scope in [tree, *(node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))]:
            known = {**imported, **(dict(instances(scope, imported)) if scope is not tree else {})}
            used |= {(node.lineno, name) for node in ast.walk(scope) if (name := qt_name(node, known))}
        faults = {(line, name) for line, name in used if not self.has(name)}
        attributes = (node for node in ast.walk(tree) if isinstance(node, ast.Attribute))
        return sorted(faults | {(node.lineno, node.attr) for node in attributes if node.attr in self.gone})

    def has(self, name):
        """Names are listed down to an enum's members. Nothing is known of what follows a function or a member."""
        parts = name.split(".")
        depth = next((at for at, part in enumerate(parts[2:], 3) if part[0].islower()), 4)
        return name.startswith(KEPT_BY_QGIS) or ".".join(parts[:depth]) in self.names


def own_members(module):
    return {
        name
        for owner in vars(importlib.import_module(module)).values()
        if isinstance(owner, type) and owner.__name__.startswith("Qgs")
        for name in vars(owner)
    }


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.PyQt."):
            for alias in node.names:
                module = node.module.rpartition(".")[2]
                module = "QtGui" if module == "QtWidgets" and alias.name in MOVED_TO_QTGUI else module
                yield alias.asname or alias.name, f"{module}.{alias.name}"


def instances(function, imported):
    """Yield the variables whose Qt class shows, from an annotation or from the call that makes them."""
    assigned = Counter(ast.unparse(node.targets[0]) for node in ast.walk(function) if isinstance(node, ast.Assign))
    for node in ast.walk(function):
        if isinstance(node, ast.arg) and node.annotation and ast.unparse(node.annotation) in imported:
            yield node.arg, imported[ast.unparse(node.annotation)]
        elif isinstance(node, ast.Assign) and isinstance(node.value, ast.Call):
            made = imported.get(ast.unparse(node.value.func), "")
            if ".Q" in made and assigned[ast.unparse(node.targets[0])] == 1:
                yield ast.unparse(node.targets[0]), made


def qt_name(node, known):
    if not isinstance(node, ast.Attribute) or node.attr.startswith("_"):
        return None
    owner = known.get(ast.unparse(node.value)) or qt_name(node.value, known)
    return owner and f"{owner}.{node.attr}"


@pytest.fixture(scope="module")
def qt6():
    return Qt6()


def test_every_qt_name_is_in_pyqt6(qt6):
    paths = [path for pattern in SOURCES for path in ROOT.glob(pattern)]
    assert ROOT / "ui" / "install_dialog.py" in paths
    faults = {path.relative_to(ROOT).as_posix(): qt6.faults(path.read_text(encoding="utf-8")) for path in paths}
    assert not any(faults.values()), "\n".join(
        f"{name}:{line} {fault}" for name in faults for line, fault in faults[name]
    )


@pytest.mark.parametrize(
    "source",
    [
        "from qgis.PyQt.QtWidgets import QDesktopWidget",
        "from qgis.PyQt.QtCore import Qt\nbutton = Qt.MouseButton.MidButton",
        "from qgis.PyQt.QtCore import Qt\nside = Qt.AlignLeft",
        "from qgis.PyQt.QtGui import QMouseEvent\ndef pressed(event: QMouseEvent):\n    return event.x()",
        "from qgis.PyQt.QtGui import QFontMetrics\ndef wide(font):\n    m = QFontMetrics(font)\n    m.width('a')",
        "when.toTime_t()",
    ],
)
def test_a_name_of_qt5_alone_is_caught(qt6, source):
    assert qt6.faults(source)
