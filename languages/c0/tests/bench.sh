#!/usr/bin/env bash
# Each program of bench/ against the Lua program of its name that ±C is timed against; then start-up,
# and the memory of an untouched array.
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/../../../tests/bench/common.sh"
cd "$(dirname "$0")/bench"

# numbers COMMAND...: all that it prints, modulo 2^32.
numbers() {
    local number
    for number in $("$@" 2>&1); do echo $((number & 0xFFFFFFFF)); done
}

for program in *.c0; do
    lua=$bench/programs/${program%.c0}.lua
    if [ "$(numbers "$pmc_run" "$program")" != "$(numbers lua5.4 "$lua")" ]; then
        echo "bench.sh: C0 and Lua disagree on $program" >&2
        exit 1
    fi
    echo "${program%.c0} $(seconds 5 "$pmc_run" "$program") $(seconds 5 lua5.4 "$lua")"
done | awk '
    BEGIN { print "| C0 | pmc-run, s | ÷ Lua 5.4 |\n|---|--:|--:|" }
    { printf "| %s | %.3f | %.2f |\n", $1, $2, $2 / $3; logs += log($2 / $3); fflush() }
    END { if (NR) printf "| **geometric mean** | | **%.2f** |\n", exp(logs / NR) }'

cd "$scratch"
echo 'int main() { return 0; }' | tee empty.c >empty.c0
echo 'int main() { return alloc_array(int, 268435454)[268435453]; }' >array.c0
awk -v ours="$(seconds 500 "$pmc_run" empty.c0)" -v pmc="$(seconds 500 "$pmc_run" empty.c)" \
    -v array="$(kibibytes "$pmc_run" array.c0)" -v empty="$(kibibytes "$pmc_run" empty.c0)" \
    'BEGIN { printf "\nStart-up takes %.2f of ±C'\''s time. With an array of 1 GiB, a run takes %.2f of the memory of an empty one.\n", ours / pmc, array / empty }'
