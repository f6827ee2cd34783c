"""The first promise, for the engine: commands and Python calls that worked in a release keep working."""

import importlib
import inspect
import json
import re
from pathlib import Path

import pytest
from roundsman.engine import cli, routing

PUBLIC = json.loads((Path(__file__).resolve().parents[1] / "plugin" / "public_names.json").read_text())


def breaks(pinned, function):
    """Return what no longer suits a pinned signature. A default of ... is one whose value is not pinned."""
    now = inspect.signature(function).parameters
    by_position = [name for name, parameter in now.items() if parameter.kind == parameter.POSITIONAL_OR_KEYWORD]
    parts = [part.partition("=") for part in pinned.split(", ") if part]
    names = [name for name, _, _ in parts]
    positional = names[: names.index("*")] if "*" in names else names
    found = [] if by_position[: len(positional)] == positional else ["order"]
    found += [name for name in names if name != "*" and name not in now]
    defaults = {name: default for name, _, default in parts}
    for name, parameter in now.items():
        if parameter.default is parameter.empty:
            kept = defaults.get(name) == ""
        else:
            kept = defaults.get(name, "") in ("", "...", repr(parameter.default))
        found += [] if kept else [name]
    return found


@pytest.mark.parametrize("name", PUBLIC["signatures"])
def test_a_function_takes_the_calls_that_it_took(name):
    module, function = name.split(".")
    found = getattr(importlib.import_module(f"roundsman.engine.{module}"), function)
    assert breaks(PUBLIC["signatures"][name], found) == []


def test_a_signature_may_only_gain_what_is_optional():
    pinned = "a, b=1, *, c=None"
    assert breaks(pinned, lambda a=0, b=1, d=2, *, e=3, c=None: None) == []
    assert breaks(pinned, lambda a, d=2, b=1, *, c=None: None) == ["order"]
    assert breaks(pinned, lambda a, b=2, *, c=None: None) == ["b"]
    assert breaks(pinned, lambda a, b=1, *, c=None, d: None) == ["d"]
    assert breaks(pinned, lambda a, b=1: None) == ["c"]


def test_the_errors_of_an_order_say_where_it_breaks():
    for error in (routing.OrderError("", "bag", 2, 7), routing.UnknownNodeError(2, 7)):
        assert error.rule and (error.position, error.node) == (2, 7)


@pytest.mark.parametrize("command", PUBLIC["commands"])
def test_a_command_keeps_its_flags_and_their_choices(command, capsys):
    with pytest.raises(SystemExit) as ending:
        cli.main([command, "--help"])
    usage = capsys.readouterr().out.partition("\n\n")[0]
    assert ending.value.code == 0
    assert set(PUBLIC["commands"][command].split()) <= set(re.findall(r"[\w-]+", usage))
    assert "--" not in re.sub(r"\[[^]]*\]", "", usage), "a flag has become required"
