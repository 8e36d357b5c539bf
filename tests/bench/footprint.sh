#!/usr/bin/env bash
# Start-up time against Lua's, and peak memory against compiled C's.
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/common.sh"
cd "$scratch"

echo 'int main() { return 0; }' >empty.c
cat >blocks.c <<'END'
#include <stdlib.h>
int main() {
    long *list = 0;
    for (long i = 0; i < 1000000; i++) {
        long *cell = malloc(16);
        cell[0] = i;
        cell[1] = list;
        list = cell;
    }
    return 0;
}
END
compile blocks.c blocks

# row WHAT UNIT SCALE OURS THEIRS
row() {
    awk -v what="$1" -v unit="$2" -v scale="$3" -v ours="$4" -v theirs="$5" 'BEGIN {
        printf "| %s | %.2f %s | %.2f %s | %.2f |\n",
            what, ours * scale, unit, theirs * scale, unit, ours / theirs
    }'
}

echo "| | pmc-run | the other | ratio |"
echo "|---|--:|--:|--:|"
row "start-up, against \`lua5.4 -e ''\`" ms 1000 \
    "$(seconds 1000 "$pmc_run" empty.c)" "$(seconds 1000 lua5.4 -e '')"
row "a million 16-byte blocks, against \`gcc -O0\`" MiB 0.0009765625 \
    "$(kibibytes "$pmc_run" blocks.c)" "$(kibibytes ./blocks)"
