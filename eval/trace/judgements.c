/* Judgements, threads and output, as events. Without an observer, the hooks only count rules. */
#include "eval/trace/trace.h"

#include <sys/stat.h>
#include <unistd.h>

#include "eval/calculus.h"
#include "eval/trace/tracer.h"
#include "runtime/ending.h"

static void count(const Machine *m, Rule rule) {
    uint64_t *counts = m->runtime.options->rule_counts;
    if (counts) counts[rule]++;
}

/* Only a rule's own hooks call this: the library may not be left in mid-call. */
static void heed_refusal(Tracer *tracer) {
    if (!tracer->recorder.refusal) return;
    const TracedNode *traced = tracer_innermost(tracer);
    if (traced) machine_attempt(tracer->machine, rule_of(traced->open.rule), traced->node);
    ending_budget(&tracer->machine->runtime, "%s", tracer->recorder.refusal);
}

static Value flag_value(const Tracer *tracer, Flag flag) {
    if (flag < FLAG_EXCEPTION) return (Value){.sort = &FLAG_SORTS[flag]};
    const Evaluator *evaluator = &tracer->machine->runtime.evaluator;
    return (Value){&FLAG_SORTS[FLAG_EXCEPTION],
                   .text = evaluator->exception_name(evaluator->context, flag)};
}

static Side side_of(Tracer *tracer, const Term *term, Outcome outcome, Value values[2]) {
    values[0] = flag_value(tracer, outcome.flag);
    values[1] = tracer_value(tracer, outcome);
    return (Side){term->kind == TERM_DECLARATION ? &DECLARING : &FLAG_AND_VALUE, values};
}

static void begin(Tracer *tracer, const TracedTerm *term, const Node *node, Role role, Outcome in) {
    bool is_root = tracer->recorder.thread == 0 && !tracer_innermost(tracer);
    Value values[2];
    TracedNode *traced = recorder_enter(&tracer->recorder,
                                        (Opening){&term->term, rule_general(term->tried), role,
                                                  term->is_axiom && role != ROLE_REST,
                                                  .in = side_of(tracer, &term->term, in, values)});
    traced->node = node;
    traced->in = in;
    if (is_root) tracer_bind_globals(tracer);
    heed_refusal(tracer);
}

void trace_enter(Machine *m, const Node *node, Outcome in) {
    if (m->tracer) begin(m->tracer, terms_of(&m->tracer->terms, node), node, ROLE_PREMISE, in);
}

void trace_aim_at(Machine *m, uint32_t premise) {
    if (m->tracer) recorder_aim_at(&m->tracer->recorder, premise);
}

void trace_narrow(Machine *m, Rule rule) {
    if (m->tracer) recorder_narrow(&m->tracer->recorder, rule_general(rule));
}

void trace_conclude(Machine *m, Rule rule, Outcome out) {
    count(m, rule);
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Value values[2];
    recorder_conclude(&tracer->recorder, rule_general(rule),
                      side_of(tracer, tracer_innermost(tracer)->open.term, out, values));
    heed_refusal(tracer);
    recorder_leave(&tracer->recorder);
}

void trace_hand_over(Machine *m, Rule rule, const Node *node, uint32_t done, Outcome in) {
    count(m, rule);
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    recorder_hand_over(&tracer->recorder, rule_general(rule));
    begin(tracer, terms_rest(&tracer->terms, node, done), node, ROLE_REST, in);
}

void trace_enter_operation(Machine *m, const Node *opset, Outcome old, Outcome assigned) {
    Tracer *tracer = m->tracer;
    const TracedTerm *operation = tracer ? terms_operation(&tracer->terms, opset) : NULL;
    if (tracer) begin(tracer, operation, opset, ROLE_PREMISE, assigned);
    const Outcome operands[] = {old, assigned};
    for (int i = 1; i >= 0; i--) {
        if (m->tracer)
            begin(tracer, terms_traced(operation->term.parts[i]), opset, ROLE_PREMISE, assigned);
        trace_conclude(m, RULE_CST, operands[i]);
    }
}

void trace_enter_callback(Machine *m, Word function) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Role role = m->now.activation ? ROLE_CALLBACK : ROLE_PREMISE;
    if (!tracer_innermost(tracer)) role = ROLE_THREAD;
    begin(tracer, tracer_application(tracer, function), NULL, role, value(0));
}

void trace_relation(Machine *m, Outcome left, const char *relation, Outcome right) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Value right_value = tracer_value(tracer, right);
    recorder_relation(&tracer->recorder, tracer_value(tracer, left), relation, &right_value);
}

void trace_in_domain(Machine *m, Word address) {
    Tracer *tracer = m->tracer;
    if (tracer)
        recorder_relation(&tracer->recorder, tracer_value(tracer, value(address)), "∈ dom μ", NULL);
}

void trace_catch(Machine *m, const Node *clause, Outcome thrown) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Value flag = flag_value(tracer, thrown.flag);
    const char *name = flag.text ? flag.text : flag.sort->name;
    if (clause)
        recorder_reason(&tracer->recorder, "catch (%s) is the first clause for %s",
                        clause->name ? clause->name->text : "_", name);
    else
        recorder_reason(&tracer->recorder, "no clause catches %s", name);
}

void trace_abandon_thread(Machine *m) {
    if (!m->tracer) return;
    trace_unbind(m, 0);
    recorder_abandon(&m->tracer->recorder);
}

static uint64_t standard_output_identity(void) {
    struct stat status;
    return fstat(STDOUT_FILENO, &status) == 0 ? status.st_dev << 40 ^ status.st_ino : 0;
}

/* Output is kept back only while it goes where it first did: a program may redirect its own. */
static void printed(void *context, int descriptor, const char *bytes, size_t size) {
    Tracer *tracer = context;
    tracer->runtime_observer.keeps_output = tracer->recorder.observer->keeps_output &&
                                            standard_output_identity() == tracer->first_output;
    recorder_print(&tracer->recorder, descriptor, bytes, size);
}

static void created_thread(void *context, uint32_t thread) {
    Tracer *tracer = context;
    while (tracer->bindings.count <= thread)
        LIST_PUSH(tracer->arena, &tracer->bindings, (TracedBindings){0});
    recorder_spawn(&tracer->recorder, thread);
}

static void switched_thread(void *context, uint32_t thread) {
    recorder_switch(&((Tracer *)context)->recorder, thread);
}

/* The derivation is the first process's. */
static void forked(void *context) {
    Machine *m = ((Tracer *)context)->machine;
    m->tracer = NULL;
    m->runtime.observer = NULL;
    m->runtime.memory.observer = NULL;
}

static void tell_finish(Tracer *tracer, Finish finish) {
    const TracedNode *traced = tracer_innermost(tracer);
    Value values[2];
    Side in = traced ? side_of(tracer, traced->open.term, traced->in, values) : (Side){0};
    recorder_finish(&tracer->recorder, finish, in);
}

static void finish_in_library(Tracer *tracer, Finish finish) {
    tracer_innermost(tracer)->open.rule = rule_general(RULE_CALL_LIB);
    tell_finish(tracer, finish);
}

static void replacing(void *context) { finish_in_library(context, (Finish){.is_replaced = true}); }

static void dying(void *context, Ending how) {
    finish_in_library(context, (Finish){.ending = how});
}

void trace_start(Machine *m) {
    const Observer *observer = m->runtime.options->observer;
    if (!observer) return;
    Arena *arena = observer->arena;
    Tracer *tracer = m->tracer = ARENA_NEW(arena, Tracer);
    *tracer = (Tracer){
        .machine = m,
        .arena = arena,
        .runtime_observer = {tracer, observer->keeps_output, observer->watches_signals, printed,
                             switched_thread, created_thread, forked, replacing, dying},
        .first_output = standard_output_identity(),
        .list = text_new(arena),
    };
    LIST_PUSH(arena, &tracer->bindings, (TracedBindings){0});
    m->runtime.observer = &tracer->runtime_observer;
    tracer_watch_memory(tracer);

    const Program *program = m->program;
    recorder_start(&tracer->recorder, observer, sizeof(TracedNode),
                   (Start){&program->base, .is_strict = m->runtime.memory.strict,
                           .is_snippet = program_is_bare_snippet(program),
                           .dialect = program->dialect});
    terms_init(&tracer->terms, &tracer->recorder.terms);
}

/* A stuck node has the rule that the report names. A call may have proved to be the library's. */
void trace_halting(Machine *m) {
    TracedNode *traced = m->tracer ? tracer_innermost(m->tracer) : NULL;
    Attempt attempt = m->now.attempt;
    if (!traced || (traced->node && traced->node != attempt.node)) return;
    if (m->runtime.ending.outcome == PMC_STUCK || (traced->node && attempt.rule == RULE_CALL_LIB))
        traced->open.rule = rule_general(attempt.rule);
}

/* Whatever a call is stuck on, it is that the function cannot be had, or cannot be applied. */
void trace_finish(Machine *m) {
    if (!m->tracer) return;
    Ending ending = m->runtime.ending;
    if (m->now.attempt.rule == RULE_CALL) ending.clause = "fun(";
    if (m->now.attempt.rule == RULE_CALL_LIB) ending.clause = "g(";
    tell_finish(m->tracer, (Finish){.ending = ending});
}
