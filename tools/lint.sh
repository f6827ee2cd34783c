#!/bin/bash
# Run ruff on everything, and mypy and Bandit on the source: lint.sh PYTHON
set -uo pipefail
cd "$(dirname "$0")/.."

python=$(realpath --no-symlinks "$1")
checkout=$PWD
plugin=(__init__.py plugin.py algorithms engine gis ui)
status=0

"$python" -m ruff check . || status=1
"$python" -m ruff format --check . || status=1
"$python" -m bandit --quiet --recursive "${plugin[@]}" || status=1

# mypy names a package after its folder, so it reads the checkout through a link called roundsman.
scratch=$(mktemp -d)
trap 'rm "$scratch"/*; rmdir "$scratch"' EXIT
ln -s "$checkout" "$scratch/roundsman"
ln -s "$checkout/tools" "$checkout/benchmarks" "$scratch"
cd "$scratch"
mypy=("$python" -m mypy --config-file roundsman/pyproject.toml --cache-dir "$checkout/.build/mypy")
"${mypy[@]}" "${plugin[@]/#/roundsman/}" || status=1
for scripts in tools benchmarks; do
    "${mypy[@]}" --follow-imports silent "$scripts"/*.py || status=1
done
exit $status
