#!/usr/bin/env bash
# The options, exit statuses and --result of pmc-run. usage: pmc-run.sh PMC-RUN
set -uo pipefail
pmc_run=$1
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit 1
failures=0

fail() {
    echo "FAILED: $*"
    failures=$((failures + 1))
}

# expect STATUS PATTERN ARGUMENT...: the pattern covers standard output, then standard error.
expect() {
    "$pmc_run" "${@:3}" >out 2>err
    local status=$? printed
    printed=$(cat out err)
    # shellcheck disable=SC2053 # it is a pattern
    [[ $status == "$1" && $printed == $2 ]] || fail "pmc-run ${*:3}: status $status, printed: $printed"
}

# expect_result STATUS JSON ARGUMENT...
expect_result() {
    expect "$1" '*' --result result.json "${@:3}"
    # shellcheck disable=SC2053 # it is a pattern
    [[ $(<result.json) == $2 ]] || fail "pmc-run --result ${*:3}: $(<result.json)"
}

echo 'int main(int n, char **v) { for (int i = 0; i < n; i++) printf("<%s>", v[i]); return n; }' >args.c
echo 'int main() { return 1 / 0; }' >warns.c
echo 'int main() { return x; }' >wrong.c

expect 3 '<args.c><-w><--help>' args.c -w --help
expect 2 '<me><a b>' --argv0 me args.c 'a b'
expect 1 '<->' - <args.c
expect 0 42 -e 'int x = 2; x * 21'
expect 0 'a-1' -e 'putchar(97); -1'
expect 0 7 -D N=3 -DM -e 'N + M + 3'
expect 0 '*3 + 1*' -E -D N=3 -e 'N + 1'
expect 0 '*CEXPR*CMP(C_LT, CST 2, CST 1)*' --ast -e '1 > 2'
expect 0 'VAR *' --rules
expect 0 'Usage: pmc-run *' --help
expect 0 'pmc-run [0-9]*' --version

expect 0 'warns.c:1:*: warning: *' --check warns.c
expect 0 '' --check -w warns.c
expect 100 'wrong.c:1:21: error: *' --check -w wrong.c

expect 2 '*no source*'
expect 2 '*--nonsense*' --nonsense args.c
expect 2 '*cannot read missing.c*' missing.c
expect 2 '*cannot read .*' .
expect 2 '*--dialect takes*' --dialect c args.c
for budget in 0 -1 1.5 K 1KB 18446744073709551616 99999999999G; do
    expect 2 '*--max-steps takes*' --max-steps "$budget" args.c
done

# The snippet's own call is a step too.
expect 0 '' --max-steps 1K -e 'for (int i = 0; i < 999; i++);'
expect 124 '*more than 1000 steps*' --max-steps 1K -e 'for (int i = 0; i < 1000; i++);'
expect 124 '*limit of 2048 *' --max-memory 2k -e 'malloc(2048);'
expect 0 0 --max-depth 5 -e 'int f(int n) { return n ? f(n - 1) : 0; } f(4)'
expect 124 '*more than 5 nested calls*' --max-depth 5 -e 'int f(int n) { return n ? f(n - 1) : 0; } f(5)'

expect_result 1 '{"version": 1, "language": "pmc", "outcome": "exit", "status": 1}' args.c
expect_result 111 '*"outcome": "uncaught", "status": 111, "message": "Unhandled exception E(7)"}' -e 'throw E(7);'
expect_result 111 '*"message": "Unhandled exception E(?"�?")"}' -e 'throw E("\377");'
expect_result 100 '*"rejected", "status": 100, *"file": "wrong.c", "line": 1, "column": 21}' wrong.c
expect_result 125 '*"stuck", "status": 125, "rule": "DIV", *"line": 1, "column": 21}' warns.c
expect_result 124 '*"budget", "status": 124, "message": *' --max-steps 9 -e 'for (;;);'
expect_result 134 '*"signal", "status": 134*' -e 'abort();'
expect_result 0 '*"unfinished", "status": null*' -e 'execlp("true", "true", NULL);'
expect_result 4 '*"exit", "status": 4}' -e 'chdir("/"); if (!fork()) return 3; wait(NULL); return 4;'
expect 2 '*would overwrite the source*' --result args.c args.c
expect 2 '*cannot write nowhere/result*' --result nowhere/result args.c
expect 2 '<args.c>*cannot write /dev/full*' --result /dev/full args.c

"$pmc_run" --rules >/dev/full 2>err
[[ $? == 2 && $(<err) == *'cannot write to standard output'* ]] || fail "--rules on a full disk"

# under OPTION KIB EXPECTATION...: as `expect`, within a ulimit.
under() {
    local before=$failures
    (ulimit "$1" "$2" && expect "${@:3}" && ((failures == before))) || fail "under ulimit $1 $2"
}

printf 'int main(int n) { return %s 0; }' "$(printf 'n + %.0s' {1..3000})" >tall.c
under -s 128 $((3000 % 256)) '' tall.c

if grep -q __asan_init "$pmc_run"; then
    echo "skipped: ASan cannot start in a small address space"
else
    for greedy in 'int f(int n) { int a, b, c; return f(n) + 1; } f(0);' 'for (;;) malloc(99999);'; do
        under -v 100000 124 '*too little left for the derivation*' --derive json --depth 3 -o out.json -e "$greedy"
        grep -q '"outcome":"budget"' out.json || fail "no derivation of $greedy"
    done
fi

exit $((failures > 0))
