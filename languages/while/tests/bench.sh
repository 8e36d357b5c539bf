#!/usr/bin/env bash
# While against Lua, whose variables are locals; and the memory of each job at two sizes.
# shellcheck source=tests/bench/common.sh
source "$(dirname "$0")/../../../tests/bench/common.sh"
cd "$scratch"

# row WHAT SIZE WHILE LUA: both programs have N for the size, and leave their result in r.
row() {
    echo "${3//N/$2}" >large.while
    echo "${3//N/$(($2 / 10))}" >small.while
    echo "${4//N/$2} print('r = ' .. r)" >large.lua
    if [ "$("$pmc_run" large.while | grep '^r = ')" != "$(lua5.4 large.lua)" ]; then
        echo "bench.sh: While and Lua disagree on: $1" >&2
        exit 1
    fi
    awk -v what="$1" -v n="$2" \
        -v ours="$(seconds 5 "$pmc_run" large.while)" -v lua="$(seconds 5 lua5.4 large.lua)" \
        -v large="$(kibibytes "$pmc_run" large.while)" -v small="$(kibibytes "$pmc_run" small.while)" \
        'BEGIN { printf "| %s | %d | %.3f | %.2f | %.1f | %.2f |\n", what, n, ours, ours / lua, large / 1024, large / small }'
}

echo "| While | n | pmc-run, s | ÷ Lua 5.4 | MiB | memory, n ÷ n/10 |"
echo "|---|--:|--:|--:|--:|--:|"
row "a counting loop" 50000000 \
    'n := N; r := 0; while (n > 0) (r := r + n; n := n + -1)' \
    'local n, r = N, 0 while n > 0 do r = r + n n = n + -1 end'
row "the same on parameters" 50000000 \
    'r := (λn. return λs. (while (n > 0) (s := s + n; n := n + -1); return s))(N)(0)' \
    'local r = (function(n, s) while n > 0 do s = s + n n = n + -1 end return s end)(N, 0)'
row "a closure and an object each turn" 3000000 \
    'n := N; r := 0; add := λa. return λb. return a + b;
     while (n > 0) (o := alloc; o.f := add(n); r := o.f(r); n := n + -1)' \
    'local n, r = N, 0 local function add(a) return function(b) return a + b end end
     while n > 0 do local o = {} o.f = add(n) r = o.f(r) n = n + -1 end'
