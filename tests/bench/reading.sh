#!/usr/bin/env bash
# Times `pmc-run --check` on programs with macros, to show that the time grows as the source does.
# usage: reading.sh [LINES...]
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/common.sh"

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

if [ $# -eq 0 ]; then set -- 5000 50000; fi
echo "| lines | ms | µs a line |"
echo "|--:|--:|--:|"
for lines; do
    write_program "$lines" >"$scratch/program.c"
    seconds 10 "$pmc_run" --check "$scratch/program.c" |
        awk -v lines="$lines" '{ printf "| %d | %.1f | %.2f |\n", lines, $1 * 1e3, $1 * 1e6 / lines }'
done
