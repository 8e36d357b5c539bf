# shellcheck shell=bash
# What the benchmarks share. It is sourced.
set -euo pipefail
export LC_ALL=C

bench=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
# shellcheck disable=SC2034 # for the scripts that source this one
pmc_run=${PMC_RUN:-$bench/../../build/pmc-run}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# seconds RUNS COMMAND...: the least wall time of so many runs.
seconds() {
    local words=("${@:2}")
    hyperfine --shell=none --runs "$1" --style=none --export-csv "$scratch/times.csv" \
        --command-name=timed "${words[*]@Q}" 2>/dev/null
    awk -F, 'NR == 2 { print $7 }' "$scratch/times.csv"
}

# kibibytes COMMAND...: the peak resident memory.
kibibytes() {
    env time --format=%M --output="$scratch/peak" "$@" >/dev/null
    cat "$scratch/peak"
}

# compile PROGRAM.c EXECUTABLE: as C. The programs keep addresses in words, as ±C does.
compile() {
    gcc -O0 -w -Wno-error=int-conversion -Wno-error=incompatible-pointer-types "$1" -o "$2"
}
