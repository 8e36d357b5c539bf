#!/usr/bin/env bash
# Times `pmc-run --check` on programs with macros, to show that the time grows as the source does.
# Usage: tests/bench/reading.sh [PMC-RUN [LINES...]]
set -euo pipefail
export LC_ALL=C

pmc_run=${1:-build/pmc-run}
sizes=("${@:2}")
((${#sizes[@]})) || sizes=(5000 50000)
runs=20
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# Each ten lines define two macros and a function that uses them, under a conditional.
write_program() {
    awk -v lines="$1" 'BEGIN {
        print "#define MAX(a, b) ((a) > (b) ? (a) : (b))"
        print "#define NAMED(i) step_ ## i"
        print "#define SHOW(e) printf(#e \" = %d\\n\", e)"
        print "int step_0(int x) { return x; }"
        for (i = 1; i < lines / 10; i++) {
            print "#define LIMIT_" i " (" i " + 1)"
            print "#define CLAMP_" i "(x) MAX(x, LIMIT_" i ")"
            print "#if defined(MCC) && LIMIT_" i " > 0"
            print "int NAMED(" i ")(int x) {"
            print "    int y = CLAMP_" i "(x * 2); /* a comment */"
            print "    if (y % 7 == 3) SHOW(y + LIMIT_" i ");"
            print "    return NAMED(" i - 1 ")(y - 1);"
            print "}"
            print "#endif"
            print ""
        }
        print "int main() { return 0; }"
    }'
}

# The user and system seconds of all the runs.
cpu_seconds() {
    local TIMEFORMAT='%3U %3S' run
    { time for ((run = 0; run < runs; run++)); do "$pmc_run" --check "$1"; done; } 2>&1
}

printf '%10s %10s %12s\n' lines 'CPU ms' 'µs a line'
for lines in "${sizes[@]}"; do
    write_program "$lines" >"$folder/program.c"
    "$pmc_run" --check "$folder/program.c"
    cpu_seconds "$folder/program.c" | awk -v lines="$lines" -v runs="$runs" '{
        ms = ($1 + $2) * 1000 / runs
        printf "%10d %10.1f %11.2f\n", lines, ms, ms * 1000 / lines
    }'
done
