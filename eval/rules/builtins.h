/* §1.11 assert, va_start and va_arg: written as calls, but no function could do what they do. */
#pragma once

#include "eval/machine/store.h"
#include "eval/rules/exceptions.h"

/*  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ ≠ 0
 *  ─────────────────────────────────────── ASSERT⊤
 *  ρ, μ, χ, v ⊢ ASSERT(e, s) ⇒ μₑ, nil, 0
 *
 *  ρ, μ, χ, v ⊢ e ⇒ μₑ, nil, vₑ     vₑ = 0     ρ, μₑ, nil, 0 ⊢ s ⇒ μₑ, nil, a
 *  ────────────────────────────────────────────────────────────────────────── ASSERT⊥
 *  ρ, μ, χ, v ⊢ ASSERT(e, s) ⇒ μₑ, AssertionFailure, a
 *
 *  s is the string "FILE:LINE". ASSERTχ passes on a flag that e gives.  */
RULE Outcome rule_assert(Machine *m, Phrase e, Outcome in) {
    Outcome test = premise(m, PART(e, operand), in);
    if (raised(test)) return conclude(m, RULE_ASSERT_FLAG, test);
    if (is_true(m, RULE_ASSERT_TRUE, e, test)) return conclude(m, RULE_ASSERT_TRUE, value(0));
    Outcome place = premise(m, PART(e, message), test);
    return conclude(m, RULE_ASSERT_FALSE,
                    flagged(m, exception_flag(m->program->assertion_failure), place));
}

/*  the extra arguments of this call are stored from a
 *  ────────────────────────────────────────────────── VA_START
 *  ρ, μ, nil, v ⊢ VA_START x ⇒ μ⁶⁴[ρ(x) ↦ a], nil, 0
 *
 *  VA_STARTχ passes on a raised flag.  */
RULE Outcome rule_va_start(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_VA_START_FLAG, in);
    write_variable(m, e, named(m, "a", read_slot(m, cells_variadic_slot(m))));
    return conclude(m, RULE_VA_START, value(0));
}

/*  a = μ⁶⁴(ρ(x))     a ∈ dom μ
 *  ──────────────────────────────────────────────────────── VA_ARG
 *  ρ, μ, nil, v ⊢ VA_ARG x ⇒ μ⁶⁴[ρ(x) ↦ a + 8], nil, μ⁶⁴(a)
 *
 *  VA_ARGχ passes on a raised flag.  */
RULE Outcome rule_va_arg(Machine *m, Phrase e, Outcome in) {
    if (raised(in)) return conclude(m, RULE_VA_ARG_FLAG, in);
    Outcome address = named(m, "a", read_variable(m, e));
    Outcome argument = load(m, RULE_VA_ARG, e, address);
    write_variable(m, e, value(word_add(address.v, WORD_BYTES)));
    return conclude(m, RULE_VA_ARG, argument);
}
