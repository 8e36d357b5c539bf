/* Entering and leaving a call: the frames, the call stack and its limits. */
#pragma once

#include "eval/machine/depth.h"
#include "eval/machine/environment.h"
#include "runtime/library/library.h"

/* A call whose arguments are ready, in the caller's frame. The callee's frame starts at them. */
typedef struct {
    const Node *node; /* where the caller is, or NULL */
    uint32_t first_slot, count;
} Invocation;

INLINE void enter_function(Machine *m, Activation *activation, const Function *function,
                           Invocation call) {
    m->now.calls_left--;
    depth_check(m, call.node);
    *activation = (Activation){m->now.activation, function, call.node, m->now.frame};
    m->now.activation = activation;
    m->now.frame += call.first_slot;
    if (is_strict(m)) m->now.frame_shadows += call.first_slot;
    if (UNLIKELY(function->has_cells || call.count < function->parameter_count))
        cells_enter_function(m, call.count);
    if (TRACED) trace_call(m);
}

INLINE void leave_function(Machine *m, const Activation *activation, const Function *function,
                           Invocation call) {
    if (TRACED) trace_return(m);
    if (UNLIKELY(function->has_cells)) cells_leave_function(m);
    if (is_strict(m)) m->now.frame_shadows -= call.first_slot;
    m->now.frame = activation->caller_frame;
    m->now.activation = activation->caller;
    m->now.calls_left++;
}

/* What a function gives if it returns no value: 0, but C-- leaves that open. */
INLINE Outcome no_value(const Machine *m, const Function *function) {
    if (!is_strict(m) || !dialect_is_cmm(m->program->dialect)) return value(0);
    return (Outcome){0, FLAG_NIL, shadow_undefined(CAUSE_NO_RETURN, function->symbol->site)};
}

INLINE Outcome enter_library(Machine *m, uint32_t function, Invocation call) {
    machine_attempt(m, RULE_CALL_LIB, call.node);
    if (TRACED) trace_library_call(m, call.first_slot, call.count);
    m->runtime.site = call.node ? call.node->site : SITE_NONE;
    const Shadow *shadows = is_strict(m) ? m->now.frame_shadows + call.first_slot : NULL;
    Outcome result =
        library_call(&m->runtime, function, m->now.frame + call.first_slot, shadows, call.count);
    return flagged(m, result.flag, result);
}
