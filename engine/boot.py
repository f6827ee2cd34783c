"""Start the engine from the plugin's folder, whatever that is called: `python -I boot.py serve`."""

import importlib
import importlib.util
import sys
from pathlib import Path


def register_package() -> None:
    """Import the plugin's folder as `roundsman`, the name under which kernels are cached."""
    root = Path(__file__).resolve().parent.parent
    spec = importlib.util.spec_from_file_location("roundsman", root / "__init__.py")
    if spec is None or spec.loader is None:
        raise ImportError(f"{root} is not a package")
    sys.modules["roundsman"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["roundsman"])


if __name__ == "__main__":
    register_package()
    sys.exit(importlib.import_module("roundsman.engine.cli").main())
