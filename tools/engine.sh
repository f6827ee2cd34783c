#!/bin/bash
# Build or refresh the checkout's engine environment: engine.sh PYTHON [EXTRA], with an extra of pyproject.toml.
set -euo pipefail
cd "$(dirname "$0")/.."

python=$1
extra=${2:-}
folder=.build/engine
stamp=$folder/installed-${extra:-engine}
unset PYTHONHOME PYTHONPATH

# An environment is tied to its interpreter's version and, being an editable install, to the checkout's place.
wanted=$({ pwd -P; "$python" --version; sed /tool.pytest/q pyproject.toml; cat requirements-engine.txt; } | sha256sum)
[[ -x $folder/bin/python && -f $stamp && $(<"$stamp") == "$wanted" ]] && exit 0

if [[ $("$folder/bin/python" --version 2>/dev/null) != "$("$python" --version)" ]] ||
    ! "$folder/bin/python" -m pip --version >/dev/null 2>&1; then
    "$python" -m venv --clear "$folder"
fi
echo "Installing the engine in $folder"
"$folder/bin/python" -m pip install --disable-pip-version-check --prefer-binary --editable ".${extra:+[$extra]}"
echo "$wanted" | tee "$stamp" >"$folder/installed-engine"
