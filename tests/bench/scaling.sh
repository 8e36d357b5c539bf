#!/usr/bin/env bash
# How time and peak memory grow when a job is ten times as large.
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/common.sh"
cd "$scratch"

# Each of these prints a program of size $1.
nested_calls() {
    echo "int down(int n) { return n ? 1 + down(n - 1) : 0; } int main() { down($1); }"
}
live_blocks() { echo "int main() { for (int i = 0; i < $1; i++) *malloc(16) = i; }"; }
freed_blocks() { echo "int main() { for (int i = 0; i < $1; i++) free(malloc(16)); }"; }
loop_turns() { echo "int main() { for (int i = 0; i < $1; i++) { int x = i; *&x += 1; } }"; }
source_lines() {
    seq "$1" | awk '{ print "int f" $1 "(int x) { return x < " $1 " ? x + 1 : f" $1 "(x / 2); }" }'
    echo "int main() { f1(0); }"
}
locals() {
    echo "int main() { int x0 = 0;"
    seq "$1" | awk '{ print "int x" $1 " = x" $1 - 1 " + 1;" }'
    echo "}"
}
cases() {
    echo "int main() { int sum = 0; for (int i = 0; i < 20 * $1; i++) switch (i % $1) {"
    seq "$1" | awk '{ print "case " $1 ": sum += " $1 "; break;" }'
    echo "} }"
}

row() {
    "$1" "$2" >small.c
    "$1" "$((10 * $2))" >large.c
    echo "${1//_/-} $2 $(seconds 5 "$pmc_run" small.c) $(seconds 5 "$pmc_run" large.c)" \
        "$(kibibytes "$pmc_run" small.c) $(kibibytes "$pmc_run" large.c)" | awk '{
        gsub("-", " ", $1)
        printf "| %s | %d | %.1f | %.1f | %.0f | %.0f |\n", $1, $2, $4 / $3, $6 / $5, $4 * 1000, $6 / 1024
    }'
}

echo "| job | n | time, 10n ÷ n | memory, 10n ÷ n | ms at 10n | MiB at 10n |"
echo "|---|--:|--:|--:|--:|--:|"
row nested_calls 100000
row live_blocks 500000
row freed_blocks 5000000
row loop_turns 10000000
row source_lines 5000
row locals 5000
row cases 5000
