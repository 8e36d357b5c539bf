/* §1.10 Function calls. The arguments run last to first, and the callee is read after them all. */
#pragma once

#include "eval/machine/activation.h"
#include "eval/machine/conditions.h"
#include "runtime/memory/access.h"

/*  ρg[p₁ … pₙ ↦ v₁ … vₙ], μ₁, nil, 0 ⊢ c ⇒ μf, χf, vf
 *
 *  The last premise of CALL: the body c, with the parameters bound in the global environment. */
RULE Outcome body_premise(Machine *m, const Function *function, Invocation call) {
    Activation activation;
    enter_function(m, &activation, function, call);
    aim_at(m, 2);
    Outcome body =
        premise(m, phrase(function->body), count_step(m, RULE_CALL, call.node, value(0)));
    leave_function(m, &activation, function, call);
    return body;
}

/*  ρ, μ, χ, v ⊢ eₙ ⇒ μₙ, χₙ, vₙ   …   ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  f is the function (p₁, …, pₖ) c     ρg[p ↦ v], μ₁, nil, 0 ⊢ c ⇒ μf, χf, vf
 *  ────────────────────────────────────────────────────────────────────────── CALLⁿ
 *  ρ, μ, χ, v ⊢ CALL(f, [e₁; …; eₙ]) ⇒ μf, χ′, v′
 *
 *  χ′, v′ is nil, vf if χf = ret; nil, 0 if χf = nil; and χf, vf for an exception.  */
RULE Outcome conclude_call(Machine *m, const Function *function, Outcome body) {
    if (body.flag == FLAG_RET) return conclude(m, RULE_CALL, flagged(m, FLAG_NIL, body));
    return conclude(m, RULE_CALL, raised(body) ? body : no_value(m, function));
}

RULE Outcome call_function(Machine *m, const Function *function, Invocation call) {
    return conclude_call(m, function, body_premise(m, function, call));
}

/*  ρ, μ, χ, v ⊢ eₙ ⇒ μₙ, χₙ, vₙ   …   ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, nil, v₁
 *  f is a library function     f(v₁, …, vₙ) takes μ₁ to μf, χf, vf
 *  ─────────────────────────────────────────────────────────────────── CALLlib
 *  ρ, μ, χ, v ⊢ CALL(f, [e₁; …; eₙ]) ⇒ μf, χf, vf  */
RULE Outcome call_library(Machine *m, uint32_t function, Invocation call) {
    Outcome interruption = count_step(m, RULE_CALL_LIB, call.node, value(0));
    if (raised(interruption)) return conclude(m, RULE_CALL_LIB, interruption);
    return conclude(m, RULE_CALL_LIB, enter_library(m, function, call));
}

/* a ∈ dom fun: the callee is whichever function is at this address. */
RULE Outcome call_address(Machine *m, Outcome address, Invocation call) {
    require_defined(m, RULE_CALL, phrase(call.node), address, "which function is called");
    machine_attempt(m, RULE_CALL, call.node);
    uint32_t handle = access_block(&m->runtime, address.v, BLOCK_FUNCTION, "a function")->handle;
    uint32_t defined = m->program->functions.count;
    if (handle < defined) return call_function(m, &m->functions[handle], call);
    return call_library(m, handle - defined, call);
}

/*  ρ, μ, χ, v ⊢ eₙ ⇒ μₙ, χₙ, vₙ   …   ρ, μ₂, χ₂, v₂ ⊢ e₁ ⇒ μ₁, χ₁, v₁     χ₁ ≠ nil
 *  ─────────────────────────────────────────────────────────────────────────────── CALLχ
 *  ρ, μ, χ, v ⊢ CALL(f, [e₁; …; eₙ]) ⇒ μ₁, χ₁, v₁  */
RULE Outcome rule_call(Machine *m, Phrase e, Outcome in) {
    Invocation call = {e.node, e.node->argument_slot, item_count(e)};
    Outcome argument = in;
    for (uint32_t i = call.count; i > 0 && !is_settled(argument); i--) {
        aim_at(m, 1);
        argument = premise(m, item(e, i - 1), argument);
        write_slot(m, call.first_slot + i - 1, argument);
    }
    if (raised(argument)) return conclude(m, RULE_CALL_FLAG, argument);
    switch (storage_of(e)) {
    case SYMBOL_FUNCTION: return call_function(m, &m->functions[e.node->symbol->index], call);
    case SYMBOL_LIBRARY: return call_library(m, e.node->symbol->index, call);
    case SYMBOL_UNKNOWN: stuck_on_unknown_function(m, e.node);
    default: return call_address(m, read_variable(m, e), call);
    }
}
