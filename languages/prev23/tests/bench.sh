#!/usr/bin/env bash
# PREV'23 against Lua: each program of bench/ has the algorithm of its namesake among ±C's benchmarks.
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/../../../tests/bench/common.sh"

echo "| PREV'23 | pmc-run, s | ÷ Lua 5.4 |"
echo "|---|--:|--:|"
for program in "$(dirname "$0")"/bench/*.p23; do
    name=$(basename "$program" .p23)
    lua=$bench/programs/$name.lua
    if [ "$("$pmc_run" "$program")" != "$(lua5.4 "$lua")" ]; then
        echo "bench.sh: PREV'23 and Lua disagree on $name" >&2
        exit 1
    fi
    echo "$name $(seconds 5 "$pmc_run" "$program") $(seconds 5 lua5.4 "$lua")"
done | awk '{ printf "| %s | %.3f | %.2f |\n", $1, $2, $2 / $3; logs += log($2 / $3) }
            END { printf "| geometric mean | | %.2f |\n", exp(logs / NR) }'
