#!/usr/bin/env bash
# Holds the code to what docs/architecture.md says of its layers. usage: check.sh LIBRARY
set -uo pipefail
status=0

# report WHAT: fails if standard input is not empty.
report() {
    local found
    found=$(cat)
    if [ -n "$found" ]; then
        printf '%s:\n%s\n' "$1" "$found"
        status=1
    fi
}

# may_include FOLDER PATTERN: the folder includes only itself, support/ and what the pattern matches.
may_include() {
    [ -d "$1" ] || report "no such folder" <<<"$1"
    report "$1 includes what it must not" < <(grep -rnE '^ *# *include +"[a-z]+/' "$1" |
        grep -vE "include +\"($1/|support/|generated/|$2)")
}

may_include support 'support/'
may_include semantics 'support/'
may_include api 'languages/registry\.h'

# ±C. The other languages may share its preprocessor and its runtime, and nothing of each other's.
may_include lexer 'lexer/'
may_include parser 'lexer/|semantics/'
may_include runtime 'semantics/(ending|budgets)\.h'
may_include eval 'parser/|runtime/|semantics/'
may_include tests/compiler 'parser/|lexer/|tools/oracle/pmc/control/'
report "the registry includes a language" < <(grep -HnE '# *include +"' languages/registry.[ch] |
    grep -vE '"(semantics/|languages/registry\.)')
for language in languages/*/; do
    [ -d "$language" ] || continue
    may_include "${language}lexer" 'semantics/|lexer/'
    may_include "${language}parser" "semantics/|lexer/|${language}lexer/"
    may_include "${language}eval" "semantics/|runtime/|${language}parser/"
done

# The tools know a language only through semantics/ and the registry.
derivation=tools/derivation
may_include tools/common 'languages/registry\.h'
may_include $derivation 'semantics/|tools/common/'
may_include $derivation/stream 'semantics/'
may_include $derivation/formats "semantics/|$derivation/(stream/|outlet\.h)"
may_include $derivation/stepper "semantics/|$derivation/(stream/|formats/|outlet\.h)"
may_include tools/run "semantics/|tools/common/|$derivation/deriver\.h"

# Each folder of the oracle includes only those before it, so there is no circle. host/ knows no
# language, and only judge/ and pmc/ know the trees of ±C.
oracle=tools/oracle
calculus='semantics/|eval/rule_table\.h|parser/dialects/dialect\.h'
may_include $oracle/host 'tools/common/'
may_include $oracle/judge "tools/common/|$oracle/host/|$calculus|parser/"
may_include $oracle/reduce "tools/common/|$oracle/(host|judge)/"
may_include $oracle/report "tools/common/|$oracle/(host|judge)/|$calculus"
may_include $oracle/pmc "tools/common/|$oracle/(host|judge|reduce|report)/|$calculus|parser/|eval/form\.h|runtime/library/table\.h"
may_include $oracle/pmc/control 'parser/'
may_include $oracle/commands "tools/common/|$oracle/|$calculus"

symbols=$(objdump -t "$1") || exit 1
report "the library calls exit" < <(grep -E '\*UND\*.* exit$' <<<"$symbols")
# Sanitizers add objects of their own, whose names start with an underscore or a dot.
globals=$(grep -E ' O \.(bss|data|data\.rel|data\.rel\.local)\s.* [a-zA-Z][a-zA-Z0-9_.]*$' <<<"$symbols")
if [ "$(grep -c . <<<"$globals")" != 1 ]; then
    report "the library's mutable globals are not just the signal handler's" <<<"${globals:-none}"
fi
exit $status
