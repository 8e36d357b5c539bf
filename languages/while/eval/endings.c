#include "languages/while/eval/endings.h"

#include <string.h>

#include "languages/while/eval/heap.h"
#include "languages/while/eval/show.h"

static void note_place(Machine *m, const Node *node) {
    Span position = m->report->span = node ? node->span : (Span){0};
    m->report->depth = 0;
    for (const Call *call = m->call; call; call = call->caller) {
        report_add_call(m->report, (StackLine){call->lambda->title, position});
        position = call->application->span;
    }
}

static _Noreturn void halt(Machine *m, const Node *node, Ending ending) {
    note_place(m, node);
    m->ending = ending;
    run_stack_leave(&m->run_stack);
}

static const char *sort_of(Val v) {
    return is_integer(v) ? "an integer" : is_cell(v, CELL_CLOSURE) ? "a closure" : "an object";
}

/* What a rule that can be stuck asks of a value. */
static const struct {
    const char *use;     /* in words */
    const char *premise; /* before ", with … = " */
    const char *clause;  /* of the rule, if that is written as one */
} NEEDS[RULE_COUNT] = {
    [RED_ADD_2] = {"only integers can be added", "v₁ and v₂ are integers", NULL},
    [RED_APP_1] = {"only a closure can be called", "the callee is a closure", NULL},
    [RED_FIELD_1] = {"only an object has fields", "ℓ.f ∈ dom²(H)", "∈ dom²"},
    [RED_IN_1_TRUE] = {"only an object has fields", "ℓ is an object", NULL},
    [RED_IF_1_POS] = {"only an integer can be tested", "v is an integer", "v > 0"},
    [RED_WHILE_1_POS] = {"only an integer can be tested", "v is an integer", "v > 0"},
    [RED_FIELD_ASN_1] = {"only an object has fields", "ℓ is an object", NULL},
    [RED_DELETE_1] = {"only an object has fields", "ℓ ∈ dom(H)", "∈ dom"},
};

/* The heaps and the locations keep the names that the rule has for them. */
static const char *judgement_of(Machine *m, const Input *input) {
    Text text = text_new(&m->report->arena);
    Prefix prefix = WHILE_STAGES[input->stage].prefix;
    if (prefix == AFTER_OPERAND) while_show_briefly(&text, input->early);
    if (prefix != ALONE) text_put(&text, prefix == AFTER_OPERAND ? ", " : "ℓc, ");
    text_put(&text, "(H, He, ℓe, ");
    while_show_briefly(&text, input->r.v);
    text_printf(&text, "), %s", while_term_text(text.arena, m->program, input->node, input->stage));
    return text.chars;
}

void while_stuck(Machine *m, Rule rule, const Input *input, Val culprit) {
    Arena *arena = &m->report->arena;
    Text shown = text_new(arena);
    while_show_briefly(&shown, culprit);
    Ending ending = {PMC_STUCK, STATUS_STUCK, .clause = NEEDS[rule].clause};
    if (rule == RED_FIELD_1 && is_cell(culprit, CELL_OBJECT)) {
        const char *field = input->node->name->text;
        ending.message = arena_printf(arena, "the object %s has no field '%s'", shown.chars, field);
        ending.premise = arena_printf(arena, "%s.%s ∈ dom²(H)", shown.chars, field);
    } else {
        ending.message =
            arena_printf(arena, "%s, and %s is %s", NEEDS[rule].use, shown.chars, sort_of(culprit));
        ending.premise =
            arena_printf(arena, "%s, and here is %s", NEEDS[rule].premise, shown.chars);
    }
    m->report->rule = general(rule);
    m->report->judgement = judgement_of(m, input);
    bool tests = input->stage == IF_1 || input->stage == WHILE_1;
    halt(m, tests ? input->node->tested : input->node, ending);
}

Result while_err(Machine *m, Rule rule, const Node *node) {
    Arena *arena = &m->report->arena;
    m->ending = (Ending){PMC_ERROR, .status = STATUS_ERROR};
    m->report->rule = general(rule);
    if (rule == RED_VAR_UNDEF) {
        m->ending.message =
            arena_printf(arena, "err: the variable '%s' is unbound", node->name->text);
    } else {
        const Node *lambda = m->call->lambda;
        m->ending.message =
            arena_printf(arena, "err: the function '%s' ends without a return", lambda->title);
        Diagnostic note = {SEVERITY_NOTE, lambda->span, "this is the function"};
        LIST_PUSH(arena, &m->ending.notes, note);
    }
    /* The report of a missing return is about the call, and so stands outside it. */
    const Call *call = m->call;
    if (rule != RED_VAR_UNDEF) m->call = call->caller;
    note_place(m, node);
    m->call = call;
    return (Result){NO_VALUE, ERR};
}

void while_end_by_budget(Machine *m, const Node *node, const char *message) {
    halt(m, node, (Ending){PMC_BUDGET, STATUS_BUDGET, .message = message});
}

void while_out_of_steps(Machine *m, const Node *node) {
    while_end_by_budget(m, node, budget_refuse_step(&m->report->arena, m->options->max_steps));
}

void while_extend_stack(Machine *m, const Node *application, size_t gap) {
    const char *refusal =
        budget_refuse_call(&m->report->arena, &m->stack, gap, m->options->max_depth, m->calls_left);
    if (refusal) while_end_by_budget(m, application, refusal);
    size_t price = stack_account_extend(&m->stack, gap);
    while_heap_charge(m, application, price);
    m->stack.paid += price;
}
