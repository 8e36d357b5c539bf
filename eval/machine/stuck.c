#include "eval/machine/stuck.h"

#include <inttypes.h>

#include "runtime/ending.h"
#include "runtime/memory/complaint.h"

/* `clause` is quoted from the rule's page. */
static void fail_at(Machine *m, Rule rule, const Node *e, const char *clause) {
    machine_attempt(m, rule, e);
    m->runtime.ending.clause = clause;
}

void stuck_on_undefined(Machine *m, Rule rule, const Node *e, Outcome word, const char *use) {
    machine_attempt(m, rule, e);
    complain_of_undefined_word(&m->runtime, word, use);
}

void stuck_on_zero_divisor(Machine *m, Rule rule, const Node *e, Word dividend) {
    fail_at(m, rule, e, "v₂ ≠ 0");
    const char *premise =
        arena_printf(m->runtime.arena, "v₂ ≠ 0, with v₁ = %" PRId64 " and v₂ = 0", dividend);
    ending_stuck(&m->runtime, premise, "division by zero");
}

void stuck_on_overflow(Machine *m, Rule rule, const Node *e) {
    fail_at(m, rule, e, "(v₁, v₂) ≠");
    ending_stuck(&m->runtime, "v₁ div v₂ ∈ ℤ₆₄, with v₁ = -9223372036854775808 and v₂ = -1",
                 "division of the least word by -1 overflows");
}

void stuck_on_shift(Machine *m, Rule rule, const Node *e, Word count) {
    fail_at(m, rule, e, "0 ≤ v₂ ≤ 63");
    const char *premise = arena_printf(m->runtime.arena, "0 ≤ v₂ ≤ 63, with v₂ = %" PRId64, count);
    ending_stuck(&m->runtime, premise, "shift count %" PRId64 " is outside 0 to 63", count);
}

void stuck_on_unknown_function(Machine *m, const Node *call) {
    machine_attempt(m, RULE_CALL, call);
    const char *premise = arena_printf(m->runtime.arena, "%s ∈ dom ρ", call->name->text);
    ending_stuck(&m->runtime, premise, "call of unknown function '%s'", call->name->text);
}
