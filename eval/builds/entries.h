/* The two ways into the rules, which each build compiles for itself. */
#pragma once

#include "eval/builds/build.h"
#include "eval/judgement.h"

static Outcome run_program(Machine *m, const Node *root) {
    if (!program_is_bare_snippet(m->program)) return premise(m, phrase(root), value(0));
    return m->main_body = body_premise(m, &m->functions[m->program->main->index], (Invocation){0});
}

enum { MOST_CALLBACK_ARGUMENTS = 3 };

/* The arguments go past the frame of the running function. Only an interrupted callback that is a
 * library function, as in qsort(…, strcmp), can have its own there; they are put back. */
static Outcome call_back(Machine *m, Word function, const Outcome *arguments, size_t count) {
    Attempt interrupted = m->now.attempt;
    SiteId site = m->runtime.site;
    const Activation *caller = m->now.activation;
    Invocation call = {interrupted.node, caller ? caller->function->symbol->frame_size : 0,
                       (uint32_t)count};
    depth_check(m, call.node);
    Outcome displaced[MOST_CALLBACK_ARGUMENTS];
    for (uint32_t i = 0; i < MOST_CALLBACK_ARGUMENTS; i++)
        displaced[i] = read_slot(m, call.first_slot + i);
    for (uint32_t i = 0; i < call.count; i++) write_slot(m, call.first_slot + i, arguments[i]);
    if (TRACED) trace_enter_callback(m, function);
    Outcome result = call_address(m, value(function), call);
    for (uint32_t i = 0; i < MOST_CALLBACK_ARGUMENTS; i++)
        write_slot(m, call.first_slot + i, displaced[i]);
    m->now.attempt = interrupted;
    m->runtime.site = site;
    return result;
}
