#!/bin/bash
# Run the engine's tests and the plugin's side by side: test.sh ENGINE_PYTHON QGIS_PYTHON
# The plugin's report shows as it comes and the engine's follows it. Both summaries close the output.
set -uo pipefail
cd "$(dirname "$0")/.."

"$1" -m pytest tests/engine >.build/engine-tests.log 2>&1 &
engine=$!
trap 'kill "$engine" 2>/dev/null' INT TERM
"$2" -m pytest tests/plugin --numprocesses 2 --dist loadfile 2>&1 | tee .build/plugin-tests.log
plugin_status=$?
wait "$engine"
engine_status=$?
cat .build/engine-tests.log

echo
echo "The plugin's tests (exit code $plugin_status), then the engine's (exit code $engine_status):"
grep --no-filename --text -E '^(no tests ran|[0-9]+ [a-z]+.*) in [0-9.]+s' .build/plugin-tests.log .build/engine-tests.log
((plugin_status == 0 && engine_status == 0))
