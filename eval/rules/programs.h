/* §3 Programs. Every top-level name is in ρg from the start; these rules fill the cells. */
#pragma once

#include "eval/rules/calls.h"

/*  ─────────────────────────────────────────────────────── DECL None
 *  ρg, μ, nil, v ⊢ CDECL(x, None) ⇒ μ⁶⁴[ρg(x) ↦ 0], nil, v
 *
 *  ρg, μ, nil, v ⊢ e ⇒ μ, nil, vₑ     e is a constant expression
 *  ───────────────────────────────────────────────────────────── DECL cst
 *  ρg, μ, nil, v ⊢ CDECL(x, e) ⇒ μ⁶⁴[ρg(x) ↦ vₑ], nil, v
 *
 *  DECL str is the same for a string. In C--, DECL None leaves the cell unset.  */
RULE Outcome rule_decl(Machine *m, Phrase d, Outcome in) {
    Phrase initialiser = PART(d, operand);
    if (!is_present(initialiser)) {
        bind_global(m, d, dialect_is_cmm(m->program->dialect) ? unset(m, d) : value(0));
        return conclude(m, RULE_DECL_NONE, in);
    }
    bind_global(m, d, premise(m, initialiser, in));
    return conclude(m, initialiser.node->kind == NODE_STRING ? RULE_DECL_STR : RULE_DECL_CST, in);
}

/*  fun(ρg(f)) is (p₁, …, pₖ) c
 *  ─────────────────────────────────────────────────── FUN
 *  ρg, μ, nil, v ⊢ CFUN(f, [p₁; …; pₖ], c) ⇒ μ, nil, v  */
RULE Outcome rule_fun(Machine *m, Phrase d, Outcome in) {
    (void)d;
    return conclude(m, RULE_FUN, in);
}

/* The last premise of PROG. It is CALL, but notes how the body ended. */
RULE Outcome main_premise(Machine *m) {
    const Function *function = &m->functions[m->program->main->index];
    Word argc;
    Word argv = machine_make_argv(m, &argc);
    write_slot(m, 0, value(argc));
    write_slot(m, 1, value(argv));
    aim_at(m, 2);
    if (TRACED) trace_enter_callback(m, function->address);
    m->main_body = body_premise(m, function, (Invocation){NULL, 0, 2});
    return conclude_call(m, function, m->main_body);
}

/*  ρg, μ₀, nil, 0 ⊢ d₁ ⇒ μ₁, nil, 0   …   ρg, μₙ₋₁, nil, 0 ⊢ dₙ ⇒ μₙ, nil, 0
 *  ρg, μₙ, nil, 0 ⊢ CALL(main, [argc; argv]) ⇒ μ′, χ′, v′
 *  ───────────────────────────────────────────────────────────────────────── PROG
 *  ρg, μ₀, nil, 0 ⊢ PROGRAM [d₁; …; dₙ] ⇒ μ′, χ′, v′  */
RULE Outcome rule_prog(Machine *m, Phrase p, Outcome in) {
    for (uint32_t i = 0; i < item_count(p); i++) {
        aim_at(m, 1);
        in = premise(m, item(p, i), in);
    }
    return conclude(m, RULE_PROG, main_premise(m));
}
