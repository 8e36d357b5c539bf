#!/usr/bin/env bash
# Times each program under pmc-run and under its rivals, one after the other, and prints the ratios.
# usage: speed.sh [NAME...]
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/common.sh"
cd "$bench/programs"

# measure RUNS COMMAND...: its time, if it prints what the compiled program does.
measure() {
    if ! "${@:2}" | cmp -s - "$scratch/expected"; then
        echo "speed.sh: '${*:2}' does not print what gcc's build prints" >&2
        exit 1
    fi
    seconds "$@"
}

row() {
    local jit_source=$1.lua fast lua jit native strict valgrind
    if [ -f "$1.jit.lua" ]; then jit_source=$1.jit.lua; fi
    compile "$1.c" "$scratch/native"
    "$scratch/native" >"$scratch/expected"
    fast=$(measure 5 "$pmc_run" "$1.c")
    lua=$(measure 5 lua5.4 "$1.lua")
    jit=$(measure 3 luajit -joff "$jit_source")
    native=$(measure 3 "$scratch/native")
    strict=$(measure 2 "$pmc_run" --strict "$1.c")
    valgrind=$(seconds 2 valgrind -q "$scratch/native")
    echo "$1 $fast $lua $jit $native $strict $valgrind"
}

if [ $# -eq 0 ]; then set -- *.c; fi
for name; do row "${name%.c}"; done | awk '
    BEGIN {
        print "| program | pmc-run, s | ÷ Lua 5.4 | ÷ LuaJIT -joff | ÷ gcc -O0 | --strict ÷ valgrind |"
        print "|---|--:|--:|--:|--:|--:|"
    }
    {
        split($2 / $3 " " $2 / $4 " " $2 / $5 " " $6 / $7, ratio)
        printf "| %s | %.3f |", $1, $2
        for (i = 1; i <= 4; i++) {
            printf " %.2f |", ratio[i]
            logs[i] += log(ratio[i])
        }
        print ""
        fflush()
    }
    END {
        if (NR == 0) exit
        printf "| **geometric mean** | |"
        for (i = 1; i <= 4; i++) printf " **%.2f** |", exp(logs[i] / NR)
        print ""
    }'
