/* Judgements and their side conditions, as events. */
#include "languages/while/eval/trace/tracer.h"

static void count(const Machine *m, Rule rule) {
    if (m->options->rule_counts) m->options->rule_counts[rule]++;
}

static void add(Draft *draft, Value value) { draft->values[draft->count++] = value; }

static void add_value(Tracer *tracer, Draft *draft, Val v) {
    add(draft, while_value(tracer, &draft->texts[draft->count], v));
}

static void add_scope(const Tracer *tracer, Draft *draft, Scope scope) {
    add(draft, while_environment_value(while_scope(tracer, scope)));
}

static void add_prefix(Tracer *tracer, Draft *draft, Prefix prefix, Val early) {
    if (prefix == AFTER_LOCALS || prefix == AFTER_OBJECT) add_scope(tracer, draft, IN_LOCALS);
    if (prefix == AFTER_OPERAND || prefix == AFTER_OBJECT) add_value(tracer, draft, early);
    if (prefix != AFTER_CLOSURE) return;
    const Sort *syntax = &while_calculus.sorts[SORT_SYNTAX];
    const Node *lambda = early.closure->lambda;
    const Term *body = while_term(tracer, lambda->body, WHOLE);
    add(draft, while_environment_value(early.closure->environment));
    add(draft, (Value){syntax, .text = lambda->name->text});
    Text *room = &draft->texts[draft->count];
    text_truncate(room, 0);
    while_put_code(room, body);
    add(draft, (Value){syntax, room->chars, .code = body});
}

/* A result with no value stands for the state. `value_form` is for one that has a value. */
static Side with_result(Tracer *tracer, Draft *draft, Prefix prefix, const SideForm *value_form,
                        Result r) {
    if (r.kind != NORMAL)
        add(draft, (Value){.sort = &while_calculus.sorts[r.kind == RET ? SORT_RET : SORT_ERR]});
    if (r.kind == ERR) return (Side){&WHILE_FORMS.err_after[prefix], draft->values};
    add(draft, while_objects_value(tracer));
    add(draft, while_environments_value(tracer));
    add_scope(tracer, draft, IN_GLOBALS);
    if (!r.v.bits) {
        add_scope(tracer, draft, IN_LOCALS);
        return (Side){&WHILE_FORMS.state, draft->values};
    }
    add_value(tracer, draft, r.v);
    return (Side){r.kind == RET ? &WHILE_FORMS.ret : value_form, draft->values};
}

static Side side_in(Tracer *tracer, Input input) {
    Prefix prefix = WHILE_STAGES[input.stage].prefix;
    tracer->entered.count = 0;
    add_prefix(tracer, &tracer->entered, prefix, input.early);
    return with_result(tracer, &tracer->entered, prefix, &WHILE_FORMS.value_after[prefix], input.r);
}

static const GeneralRule *first_tried(const Term *term, Input input) {
    bool passes_on = aborts(input.r) && !(input.stage == APP_3 && input.r.kind == RET);
    const GeneralRule *const *rule = term->rules.at;
    while (!rule_has(*rule, passes_on ? PROPAGATES : TRIED_FIRST)) rule++;
    return *rule;
}

static bool is_axiom(Input input) {
    if (input.stage != WHOLE) return aborts(input.r) || !WHILE_STAGES[input.stage].has_premises;
    return input.node->kind == NODE_LAMBDA || (!input.node->parts[0] && !input.node->parts[1]);
}

void while_trace_heed(Machine *m, const Node *node) {
    if (m->tracer && m->tracer->recorder.refusal)
        while_end_by_budget(m, node, m->tracer->recorder.refusal);
}

void while_trace_enter(Machine *m, Input input) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    bool is_root = !recorder_innermost(&tracer->recorder), is_rest = tracer->is_handed_over;
    const Term *term = while_term(tracer, input.node, input.stage);
    tracer->is_handed_over = false;
    tracer->latest_in = side_in(tracer, input);
    recorder_enter(&tracer->recorder,
                   (Opening){term, first_tried(term, input), is_rest ? ROLE_REST : ROLE_PREMISE,
                             is_axiom(input) && !is_rest, .in = tracer->latest_in});
    if (is_root) while_tell_first_state(tracer);
    while_trace_heed(m, input.node);
}

void while_trace_narrow(Machine *m, Rule rule) {
    if (m->tracer) recorder_narrow(&m->tracer->recorder, general(rule));
}

void while_trace_hand_over(Machine *m, Rule rule) {
    count(m, rule);
    if (!m->tracer) return;
    recorder_hand_over(&m->tracer->recorder, general(rule));
    m->tracer->is_handed_over = true;
}

void while_trace_conclude(Machine *m, Rule rule, Result r) {
    count(m, rule);
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    tracer->other.count = 0;
    recorder_conclude(&tracer->recorder, general(rule),
                      with_result(tracer, &tracer->other, ALONE, &WHILE_FORMS.value, r));
    recorder_leave(&tracer->recorder);
}

void while_trace_sign(Machine *m, Val v, bool is_positive) {
    Tracer *tracer = m->tracer;
    if (tracer)
        recorder_relation(&tracer->recorder, while_value(tracer, tracer->other.texts, v),
                          is_positive ? ">" : "≤", &(Value){0});
}

static const char *described(Tracer *tracer, Value value) {
    Text *text = tracer->other.texts;
    text_truncate(text, 0);
    value_describe(text, value);
    return text->chars;
}

void while_trace_domain(Machine *m, const Name *x, bool is_bound, Scope scope) {
    Tracer *tracer = m->tracer;
    if (tracer)
        recorder_reason(&tracer->recorder, "%s %s dom(He[%s])", x->text, is_bound ? "∈" : "∉",
                        described(tracer, while_environment_value(while_scope(tracer, scope))));
}

void while_trace_has_field(Machine *m, const Object *object, const Name *f, bool is_there) {
    Tracer *tracer = m->tracer;
    if (tracer)
        recorder_reason(&tracer->recorder, "%s.%s %s dom²(H)",
                        described(tracer, while_object_value(object)), f->text,
                        is_there ? "∈" : "∉");
}

void while_trace_location(Machine *m, const Object *object) {
    if (m->tracer) recorder_mean(&m->tracer->recorder, "ℓ", while_object_value(object));
}

void while_trace_start(Machine *m) {
    const Observer *observer = m->options->observer;
    if (!observer) return;
    Arena *arena = observer->arena;
    Tracer *tracer = ARENA_NEW(arena, Tracer);
    tracer->program = m->program;
    for (size_t i = 0; i < MAX_VALUES; i++) {
        tracer->entered.texts[i] = text_new(arena);
        tracer->other.texts[i] = text_new(arena);
    }
    recorder_start(&tracer->recorder, observer, sizeof(OpenNode),
                   (Start){&m->program->base, .is_strict = m->options->strict,
                           .is_snippet = m->program->is_snippet});
    while_describe_program(tracer);
    while_start_state(tracer);
    m->tracer = tracer;
}

void while_trace_finish(Machine *m, const char *answer) {
    if (m->tracer)
        recorder_finish(&m->tracer->recorder, (Finish){m->ending, .answer = answer},
                        m->tracer->latest_in);
}
