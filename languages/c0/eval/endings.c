#include "languages/c0/eval/endings.h"

#include <inttypes.h>

#include "languages/c0/eval/heap.h"
#include "languages/c0/eval/trace/trace.h"
#include "languages/c0/parser/print.h"

/* What a shell shows for SIGABRT, SIGFPE and SIGUSR2 on x86-64 Linux. */
enum { STATUS_ABORT = 134, STATUS_ARITH = 136, STATUS_MEM = 140 };
enum { STEPS_BETWEEN_AUDITS = 1 << 14 };

static _Noreturn void halt(At at, Ending ending) {
    Machine *m = at.m;
    Span position = m->report->span = at.node ? at.node->span : (Span){0};
    for (const Val *eta = at.eta; eta != m->bottom;) {
        const Node *call = pointer_of(eta[-1]);
        report_add_call(m->report, (StackLine){call->function->title, position});
        position = call->span;
        eta -= call->slot;
    }
    m->ending = ending;
    run_stack_leave(&m->run_stack);
}

static const char *why_undefined(Arena *arena, Op op, int32_t a, int32_t b) {
    const char *reason = op == OP_SHL || op == OP_SHR ? "shifts by a count outside 0 to 31"
                         : b == 0                     ? "divides by zero"
                                                      : "has a quotient that is too large";
    return arena_printf(arena, "%d %s %d %s", a, c0_operator(op), b, reason);
}

static const char *why_raised(Arena *arena, const Node *node, Rule rule, Val a, Val b) {
    switch (rule) {
    case BINOP_ARITH:
    case UPDATE_ARITH: return why_undefined(arena, node->op, int_of(a), int_of(b));
    case ASSERT_FALSE: return "the assertion is false";
    case ARRAY_MEM:
        if (int_of(a) < 0) return arena_printf(arena, "the length %d is negative", int_of(a));
        return arena_printf(arena, "%d elements of %s take more than the limit of 2^30 - 8 bytes",
                            int_of(a), c0_type_name(arena, node->type->element));
    case INDEX_BOUNDS:
        return arena_printf(arena, "the index %d is outside an array of length %" PRIu32, int_of(b),
                            length_of(a));
    case FIELD_NULL:
        return arena_printf(arena, "%s has no field '%s'", a ? "a double" : "NULL",
                            c0_short_name(arena, node->name));
    case LOAD_NULL: return "this reads through NULL";
    default: return "this writes through NULL";
    }
}

void c0_raise(Machine *m, const Node *node, const Val *eta, Rule rule, Val a, Val b) {
    Arena *arena = &m->report->arena;
    Ending ending = {PMC_EXCEPTION, STATUS_MEM, .exception = "mem"};
    if (rule == ASSERT_FALSE) ending = (Ending){PMC_EXCEPTION, STATUS_ABORT, .exception = "abort"};
    if (rule == BINOP_ARITH || rule == UPDATE_ARITH)
        ending = (Ending){PMC_EXCEPTION, STATUS_ARITH, .exception = "arith"};
    ending.message = arena_printf(arena, "exception(%s): %s", ending.exception,
                                  why_raised(arena, node, rule, a, b));
    m->report->rule = general(rule);
    c0_trace_end(m, rule, ending.exception);
    halt((At){m, node, eta}, ending);
}

void c0_stuck(At at) {
    Arena *arena = &at.m->report->arena;
    const Function *function = at.node->function;
    Ending ending = {PMC_STUCK, STATUS_STUCK, .clause = "the library has"};
    ending.message = arena_printf(
        arena, "the header declares '%s', but the library has no such function with these types",
        function->title);
    ending.premise = arena_printf(arena, "the library has %s", function->title);
    LIST_PUSH(arena, &ending.notes, ((Diagnostic){SEVERITY_NOTE, function->span, "declared here"}));
    at.m->report->rule = general(CALL_LIBRARY);
    c0_trace_stuck(at.m, CALL_LIBRARY);
    halt(at, ending);
}

void c0_end_by_budget(At at, const char *message) {
    halt(at, (Ending){PMC_BUDGET, STATUS_BUDGET, .message = message});
}

/* The step that asks is the first of the instalment. */
void c0_renew_steps(Machine *m, const Node *node, const Val *eta) {
    uint64_t limit = m->options->max_steps, grant = STEPS_BETWEEN_AUDITS;
    if (limit && limit - m->steps_granted < grant) grant = limit - m->steps_granted;
    if (grant == 0)
        c0_end_by_budget((At){m, node, eta}, budget_refuse_step(&m->report->arena, limit));
    m->steps_granted += grant;
    m->steps_left = (int64_t)grant - 1;
    c0_audit_heap((At){m, node, eta});
}

void c0_extend_stack(Machine *m, const Node *call, const Val *eta, size_t gap) {
    const char *refusal =
        budget_refuse_call(&m->report->arena, &m->stack, gap, m->options->max_depth, m->calls_left);
    if (refusal) c0_end_by_budget((At){m, call, eta}, refusal);
    c0_charge((At){m, call, eta}, stack_account_extend(&m->stack, gap));
}
