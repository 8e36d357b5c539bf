/* Judgements, threads and output, as events. Without an observer, the hooks only count rules. */
#include "eval/trace/trace.h"

#include <sys/stat.h>
#include <unistd.h>

#include "eval/trace/tracer.h"
#include "parser/dialects/dialect.h"
#include "runtime/ending.h"

enum { LONGEST_OUTPUT = 4096 };

static void count(const Machine *m, Rule rule) {
    uint64_t *counts = m->runtime.options->rule_counts;
    if (counts) counts[rule]++;
}

/* An observer that has refused to go on hears only how the run ends. */
static void notify(Tracer *tracer, const Event *event) {
    if (tracer->refusal && event->kind != EVENT_FINISH) return;
    const char *refusal = tracer->observer->notify(tracer->observer->context, event);
    if (!tracer->refusal) tracer->refusal = refusal;
}

static void tell_output(Tracer *tracer) {
    Text *output = &tracer->output;
    if (output->length == 0) return;
    notify(tracer, &(Event){EVENT_OUTPUT,
                            .output = {tracer->output_descriptor, output->chars, output->length}});
    text_truncate(output, 0);
}

void tracer_tell(Tracer *tracer, const Event *event) {
    tell_output(tracer);
    notify(tracer, event);
}

static Judgement *innermost(const Tracer *tracer) {
    const ThreadTrace *thread = tracer_thread(tracer);
    return thread->open.count ? &thread->open.at[thread->open.count - 1] : NULL;
}

/* Only a rule's own hooks call this: the library may not be left in mid-call. */
static void heed_refusal(Tracer *tracer) {
    if (!tracer->refusal) return;
    const Judgement *open = innermost(tracer);
    if (open) machine_attempt(tracer->machine, open->tried, open->node);
    ending_budget(&tracer->machine->runtime, "%s", tracer->refusal);
}

static const char *exception_name(const Tracer *tracer, Flag flag) {
    const Evaluator *evaluator = &tracer->machine->runtime.evaluator;
    return evaluator->exception_name(evaluator->context, flag);
}

static Side side_of(Tracer *tracer, Outcome outcome) {
    static const FlagKind KINDS[] = {[FLAG_NIL] = FLAG_IS_NIL,
                                     [FLAG_BRK] = FLAG_IS_BRK,
                                     [FLAG_CNT] = FLAG_IS_CNT,
                                     [FLAG_RET] = FLAG_IS_RET};
    Value value = tracer_value(tracer, outcome);
    if (outcome.flag < FLAG_EXCEPTION) return (Side){KINDS[outcome.flag], NULL, value};
    return (Side){FLAG_IS_EXCEPTION, exception_name(tracer, outcome.flag), value};
}

static void begin(Tracer *tracer, const Subject *subject, const Node *node, Role role, Outcome in) {
    ThreadTrace *thread = tracer_thread(tracer);
    bool is_root = tracer->thread == 0 && thread->open.count == 0;
    Event event = {EVENT_ENTER,
                   .enter = {&subject->term, subject->tried, role,
                             subject->is_axiom && role != ROLE_REST, side_of(tracer, in)}};
    thread->open.count -= role == ROLE_REST;
    LIST_PUSH(tracer->arena, &thread->open,
              ((Judgement){node, &subject->term, in, subject->tried}));
    tracer_tell(tracer, &event);
    if (is_root) tracer_bind_globals(tracer);
    heed_refusal(tracer);
}

PRINTF_LIKE(2, 3) static void tell_condition(Tracer *tracer, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_truncate(&tracer->scratch, 0);
    text_vprintf(&tracer->scratch, format, arguments);
    va_end(arguments);
    tracer_tell(tracer, &(Event){EVENT_CONDITION, .condition = tracer->scratch.chars});
}

static void narrow(Tracer *tracer, Rule rule) {
    innermost(tracer)->tried = rule;
    tracer_tell(tracer, &(Event){EVENT_NARROW, .conclude.rule = rule});
}

/* The clause or the case that has this body. */
static const Node *item_with_body(const Node *node, const Node *body) {
    for (uint32_t i = 0; i < node->items.count; i++)
        if (node->items.at[i]->body == body) return node->items.at[i];
    return NULL;
}

/* What comes after the body of a try says which of its rules this is. */
static void narrow_try(Tracer *tracer, const Node *try, const Node *next) {
    Outcome body = tracer_thread(tracer)->latest;
    if (innermost(tracer)->tried != RULE_TRY_NIL || next == try->body || !raised(body)) return;
    const char *flag = side_flag_name(side_of(tracer, body));
    const Node *clause = item_with_body(try, next);
    narrow(tracer, clause ? RULE_TRY_CAUGHT : RULE_TRY_UNCAUGHT);
    if (clause)
        tell_condition(tracer, "catch (%s) is the first clause for %s",
                       clause->name ? clause->name->text : "_", flag);
    else
        tell_condition(tracer, "no clause catches %s", flag);
}

/* The premise that begins may show that the node around it is trying another rule. */
static void narrow_by_premise(Tracer *tracer, const Node *next) {
    const Judgement *open = innermost(tracer);
    const Node *node = open ? open->node : NULL;
    if (!node) return;
    if (node->kind == NODE_CIF && next == node->if_false) narrow(tracer, RULE_IF_FALSE);
    if (node->kind == NODE_EIF && next == node->if_false) narrow(tracer, RULE_TERN_FALSE);
    if (node->kind == NODE_CTRY) narrow_try(tracer, node, next);
}

void trace_enter(Machine *m, const Node *node, Outcome in) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    narrow_by_premise(tracer, node);
    begin(tracer, terms_of(&tracer->terms, node), node, ROLE_PREMISE, in);
}

void trace_conclude(Machine *m, Rule rule, Outcome out) {
    count(m, rule);
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    if (rule == RULE_TRY_UNCAUGHT) narrow_try(tracer, innermost(tracer)->node, NULL);
    tracer_tell(tracer, &(Event){EVENT_CONCLUDE, .conclude = {rule, side_of(tracer, out)}});
    heed_refusal(tracer);
    tracer_thread(tracer)->open.count--;
    tracer_thread(tracer)->latest = out;
}

void trace_hand_over(Machine *m, Rule rule, const Node *node, uint32_t done, Outcome in) {
    count(m, rule);
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    tracer_tell(tracer, &(Event){EVENT_HAND_OVER, .conclude.rule = rule});
    begin(tracer, terms_rest(&tracer->terms, node, done), node, ROLE_REST, in);
}

void trace_enter_operation(Machine *m, const Node *opset, Outcome old, Outcome assigned) {
    Tracer *tracer = m->tracer;
    const Subject *operation = tracer ? terms_operation(&tracer->terms, opset) : NULL;
    if (tracer) begin(tracer, operation, opset, ROLE_PREMISE, assigned);
    const Outcome operands[] = {old, assigned};
    for (int i = 1; i >= 0; i--) {
        if (m->tracer)
            begin(tracer, terms_subject(operation->term.parts[i]), opset, ROLE_PREMISE, assigned);
        trace_conclude(m, RULE_CST, operands[i]);
    }
}

void trace_enter_callback(Machine *m, Word function) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Role role = m->now.activation ? ROLE_CALLBACK : ROLE_PREMISE;
    if (!innermost(tracer)) role = ROLE_THREAD;
    begin(tracer, tracer_application(tracer, function), NULL, role, value(0));
}

static void tell_relation(Tracer *tracer, Value left, const char *relation, const Value *right) {
    Text *text = &tracer->scratch;
    text_truncate(text, 0);
    value_describe(text, left);
    text_printf(text, " %s%s", relation, right ? " " : "");
    if (right) value_describe(text, *right);
    tracer_tell(tracer, &(Event){EVENT_CONDITION, .condition = text->chars});
}

void trace_relation(Machine *m, Outcome left, const char *relation, Outcome right) {
    if (!m->tracer) return;
    Value right_value = tracer_value(m->tracer, right);
    tell_relation(m->tracer, tracer_value(m->tracer, left), relation, &right_value);
}

void trace_in_domain(Machine *m, Word address) {
    if (m->tracer)
        tell_relation(m->tracer, tracer_value(m->tracer, value(address)), "∈ dom μ", NULL);
}

void trace_abandon_thread(Machine *m) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    trace_unbind(m, 0);
    tracer_tell(tracer, &(Event){.kind = EVENT_ABANDON});
    tracer_thread(tracer)->open.count = 0;
}

static uint64_t standard_output_identity(void) {
    struct stat status;
    return fstat(STDOUT_FILENO, &status) == 0 ? status.st_dev << 40 ^ status.st_ino : 0;
}

/* Output is kept back only while it goes where it first did: a program may redirect its own. */
static void printed(void *context, int descriptor, const char *bytes, size_t size) {
    Tracer *tracer = context;
    tracer->runtime_observer.keeps_output =
        tracer->observer->keeps_output && standard_output_identity() == tracer->first_output;
    if (descriptor != tracer->output_descriptor) tell_output(tracer);
    tracer->output_descriptor = descriptor;
    for (size_t at = 0; at < size; at++) {
        bool starts_character = (bytes[at] & 0xC0) != 0x80;
        if (tracer->output.length >= (size_t)(starts_character ? 1 : 2) * LONGEST_OUTPUT)
            tell_output(tracer);
        text_put_char(&tracer->output, bytes[at]);
    }
}

static void created_thread(void *context, uint32_t thread) {
    Tracer *tracer = context;
    while (tracer->threads.count <= thread)
        LIST_PUSH(tracer->arena, &tracer->threads, (ThreadTrace){0});
    tracer_tell(tracer, &(Event){EVENT_SPAWN, .thread = thread});
}

static void switched_thread(void *context, uint32_t thread) {
    Tracer *tracer = context;
    if (thread != tracer->thread) tracer_tell(tracer, &(Event){EVENT_SWITCH, .thread = thread});
    tracer->thread = thread;
}

/* The derivation is the first process's. */
static void forked(void *context) {
    Machine *m = ((Tracer *)context)->machine;
    m->tracer = NULL;
    m->runtime.observer = NULL;
    m->runtime.memory.observer = NULL;
}

static void tell_finish(Tracer *tracer, Finish finish) {
    const Judgement *open = innermost(tracer);
    if (open) {
        Opening opening = {open->term, open->tried, .in = side_of(tracer, open->in)};
        finish.open = arena_copy(tracer->arena, &opening, sizeof opening);
    }
    finish.terms = tracer->terms.all.at;
    finish.term_count = tracer->terms.all.count;
    tracer_tell(tracer, &(Event){EVENT_FINISH, .finish = finish});
}

static void replacing(void *context) {
    innermost(context)->tried = RULE_CALL_LIB;
    tell_finish(context, (Finish){.is_replaced = true});
}

static Finish finish_of(Ending ending) {
    return (Finish){ending.outcome, ending.status, .premise = ending.premise,
                    .message = ending.message};
}

static void dying(void *context, Ending how) {
    innermost(context)->tried = RULE_CALL_LIB;
    tell_finish(context, finish_of(how));
}

void trace_start(Machine *m) {
    const Observer *observer = m->runtime.options->observer;
    if (!observer) return;
    Arena *arena = observer->arena;
    Tracer *tracer = m->tracer = ARENA_NEW(arena, Tracer);
    *tracer = (Tracer){
        .machine = m,
        .observer = observer,
        .arena = arena,
        .runtime_observer = {tracer, observer->keeps_output, observer->watches_signals, printed,
                             switched_thread, created_thread, forked, replacing, dying},
        .first_output = standard_output_identity(),
        .output = text_new(arena),
        .scratch = text_new(arena),
    };
    LIST_PUSH(arena, &tracer->threads, (ThreadTrace){0});
    m->runtime.observer = &tracer->runtime_observer;
    tracer_watch_memory(tracer);

    const Program *program = m->program;
    terms_init(&tracer->terms, arena, program);
    Start start = {tracer->terms.files, program->base.sources.files.count, m->runtime.memory.strict,
                   program_is_bare_snippet(program), dialect_name(program->dialect)};
    tracer_tell(tracer, &(Event){EVENT_START, .start = start});
}

/* A stuck node has the rule that the report names. A call may have proved to be the library's. */
void trace_halting(Machine *m) {
    Tracer *tracer = m->tracer;
    Judgement *open = tracer ? innermost(tracer) : NULL;
    if (!open || (open->node && open->node != m->now.attempt.node)) return;
    if (m->runtime.ending.outcome == PMC_STUCK ||
        (open->node && m->now.attempt.rule == RULE_CALL_LIB))
        open->tried = m->now.attempt.rule;
}

void trace_finish(Machine *m) {
    if (m->tracer) tell_finish(m->tracer, finish_of(m->runtime.ending));
}
