#!/usr/bin/env bash
# Measures the server on loopback with wrk. Run it from the project's root; it needs wrk, curl and python3.
set -euo pipefail
seconds=${1:-10}
work=$(mktemp -d)
go build -o "$work/waermecheck" ./cmd/waermecheck
"$work/waermecheck" --db "$work/db" serve --addr 127.0.0.1:0 --rate-limit 0 >"$work/out" 2>"$work/log" &
server=$!
trap 'kill "$server"; wait "$server"; rm -r "$work"' EXIT
until site=$(grep -o 'http://[0-9.:]*' "$work/out"); do sleep 0.1; done
memory() { awk -v key="$1:" '$1 == key { printf "%.0f MB\n", $2 / 1024 }' "/proc/$server/status"; }
echo "idle: $(memory VmRSS)"

python3 -c 'import json, sys; print(json.dumps(json.load(sys.stdin)["check"]))' <pricing/testdata/cases/compare-gross-as-net.json >"$work/check.json"
link=$(curl -sS --data-binary @"$work/check.json" "$site/api/v1/links" | python3 -c 'import json, sys; print(json.load(sys.stdin)["url"])')
# The same check as a browser posts it from the result page.
curl -sS "$link/edit" | python3 -c '
import html, re, sys, urllib.parse
fields = re.findall(r"<input [^>]*name=\"([^\"]*)\" value=\"([^\"]*)\"([^>]*)>", sys.stdin.read())
print(urllib.parse.urlencode([(n, html.unescape(v)) for n, v, rest in fields if v != "1" or n.startswith(("s.", "line."))]), end="")' >"$work/form"

measure() { # name, address, and a file to post
  local script=()
  if [ $# = 3 ]; then
    echo "wrk.method = 'POST'; wrk.body = io.open('$3'):read('*a')" >"$work/post.lua"
    script=(-s "$work/post.lua")
  fi
  wrk -t1 -c64 -d"${seconds}s" "${script[@]}" "$2" >"$work/wrk"
  if grep -E 'Non-2xx|Socket errors' "$work/wrk"; then exit 1; fi
  rate=$(awk '/Requests\/sec/ { printf "%d", $2 }' "$work/wrk")
  health=${health:-$rate}
  awk -v name="$1" -v rate="$rate" -v health="$health" 'BEGIN { printf "%s: %d a second, %.1f %% of /healthz\n", name, rate, 100 * rate / health }'
}
measure /healthz "$site/healthz"
measure "API check" "$site/api/v1/checks" "$work/check.json"
measure "HTML result from the form" "$site/check/duisburg-niederrhein" "$work/form"
measure "HTML result from a link" "$link"
echo "peak: $(memory VmHWM)"
