/* The ways in which a run ends. */
#include <inttypes.h>

#include "languages/prev23/eval/machine.h"

static _Noreturn void halt(Machine *m, const Node *at, PmcOutcome outcome, int status) {
    Span position = m->report->span = at ? at->span : (Span){0};
    for (const Call *call = m->call; at && call; call = call->caller) {
        report_add_call(m->report, (StackLine){call->node->name->text, position});
        position = call->node->span;
    }
    m->ending.outcome = outcome;
    m->ending.status = status;
    run_stack_leave(&m->run_stack);
}

void prev23_exit(Machine *m, Word value) {
    m->report->result.main_returned = !m->options->typing;
    m->report->result.value = value;
    halt(m, NULL, PMC_EXIT, m->report->result.has_value ? 0 : (uint8_t)value);
}

void prev23_stuck(Machine *m, Rule rule, const Node *at, const char *clause, const char *premise,
                  const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    m->ending.message = arena_vprintf(&m->report->arena, format, arguments);
    va_end(arguments);
    m->ending.clause = clause;
    m->ending.premise = premise;
    m->report->rule = general(rule);
    halt(m, at, PMC_STUCK, STATUS_STUCK);
}

void prev23_out_of_bounds(Machine *m, const Node *at, Word index) {
    Word length = actual(at->base->type)->length;
    prev23_stuck(m, A3, at, "0 ≤",
                 arena_printf(&m->report->arena, "0 ≤ %" PRId64 " < %" PRId64, index, length),
                 "the index %" PRId64 " is outside an array of length %" PRId64, index, length);
}

void prev23_end_by_budget(Machine *m, const Node *at, const char *message) {
    m->ending = (Ending){.message = message};
    halt(m, at, PMC_BUDGET, STATUS_BUDGET);
}

void prev23_out_of_steps(Machine *m, const Node *at) {
    prev23_end_by_budget(m, at, budget_refuse_step(&m->report->arena, m->options->max_steps));
}

void prev23_extend_stack(Machine *m, const Node *at, size_t gap) {
    Arena *arena = &m->report->arena;
    const char *refusal =
        budget_refuse_call(arena, &m->stack, gap, m->options->max_depth, m->calls_left);
    size_t price = stack_account_extend(&m->stack, gap);
    if (!refusal && !memory_can_afford(&m->memory, price))
        refusal = budget_refuse_memory(arena, price, m->memory.used, m->memory.budget);
    if (refusal) prev23_end_by_budget(m, at, refusal);
    m->memory.used += price;
}
