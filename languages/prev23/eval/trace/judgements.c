/* Judgements of both kinds, and their side conditions, as events. */
#include <inttypes.h>

#include "languages/prev23/eval/trace/tracer.h"

static void count(const Machine *m, Rule rule) {
    if (m->options->rule_counts) m->options->rule_counts[rule]++;
}

static TracedNode *innermost(const Machine *m) { return recorder_innermost(&m->tracer->recorder); }

static void heed(Machine *m, const Node *at) {
    if (m->tracer->recorder.refusal) prev23_end_by_budget(m, at, m->tracer->recorder.refusal);
}

void prev23_trace_enter(Machine *m, Rule rule, const Node *node) {
    Tracer *tracer = m->tracer;
    if (!tracer) return;
    Judgement judgement = PREV23_JUDGEMENTS[rule];
    Value memory = prev23_memory_value(tracer);
    bool is_axiom = rule == EX7 ||
                    (!node->parts[0] && !node->items.count && rule != EX3_STRING && rule != EX12);
    Opening opening = {prev23_term(tracer, node, rule), general(rule),
                       tracer->is_handed_over ? ROLE_REST : ROLE_PREMISE, is_axiom,
                       .in = {&PREV23_INPUTS[judgement], &memory}};
    tracer->is_handed_over = false;
    TracedNode *entered = recorder_enter(&tracer->recorder, opening);
    *entered = (TracedNode){entered->open, node, judgement, memory};
    heed(m, node);
}

void prev23_trace_aim_at(Machine *m, uint32_t premise) {
    if (m->tracer) recorder_aim_at(&m->tracer->recorder, premise);
}

void prev23_trace_narrow(Machine *m, Rule rule) {
    if (m->tracer) recorder_narrow(&m->tracer->recorder, general(rule));
}

void prev23_trace_hand_over(Machine *m, Rule rule) {
    count(m, rule);
    if (!m->tracer) return;
    recorder_hand_over(&m->tracer->recorder, general(rule));
    m->tracer->is_handed_over = true;
}

static void leave(Machine *m, Rule rule, Side out) {
    recorder_conclude(&m->tracer->recorder, general(rule), out);
    heed(m, innermost(m)->node);
    recorder_leave(&m->tracer->recorder);
}

void prev23_trace_conclude(Machine *m, Rule rule, Word n) {
    count(m, rule);
    if (!m->tracer) return;
    const TracedNode *open = innermost(m);
    Value values[] = {prev23_value(m, open->judgement == ADDR ? NULL : open->node->type, n),
                      prev23_memory_value(m->tracer)};
    leave(m, rule, (Side){&PREV23_RUN_RESULT, values});
}

/* In one of the tracer's two texts. With a function, it is the type of that. */
static const char *type_text(Machine *m, int which, const Type *type, const Node *function) {
    Text *text = &m->tracer->texts[which];
    text_truncate(text, 0);
    if (function && function->kind == NODE_FUN) {
        text_put_char(text, '(');
        for (uint32_t i = 0; i < function->items.count; i++) {
            bool is_cut = text->length > (size_t)4 * LONGEST_TERM_TEXT;
            text_put(text, is_cut ? ", …" : i ? ", " : "");
            if (is_cut) break;
            prev23_put_type(text, function->items.at[i]->type);
        }
        text_put(text, ") → ");
    }
    prev23_put_type(text, type);
    return text->chars;
}

void prev23_trace_conclude_type(Machine *m, Rule rule, const Type *type) {
    count(m, rule);
    if (!m->tracer) return;
    Value value = {sort(SORT_TYPE), .text = type_text(m, 0, type, innermost(m)->node)};
    leave(m, rule, (Side){&PREV23_TYPE_RESULT, &value});
}

#define REASON(m, ...) \
    ((m)->tracer ? recorder_reason(&(m)->tracer->recorder, __VA_ARGS__) : (void)0)

/* Two types that read the same need no word. */
void prev23_trace_equal(Machine *m, const Type *a, const Type *b) {
    if (m->tracer && strcmp(type_text(m, 0, a, NULL), type_text(m, 1, b, NULL)) != 0)
        REASON(m, "%s is equal to %s", m->tracer->texts[0].chars, m->tracer->texts[1].chars);
}

void prev23_trace_among(Machine *m, const Type *type, const char *set) {
    REASON(m, "%s is %s", type_text(m, 0, type, NULL), set);
}

void prev23_trace_lvalue(Machine *m, const Node *e) {
    REASON(m, "%s is an lvalue", m->tracer->terms[e->id]->text);
}

void prev23_trace_length(Machine *m, Word n) { REASON(m, "0 < %" PRId64, n); }

void prev23_trace_bound(Machine *m, const Node *use) {
    const Node *d = use->declaration;
    REASON(m, "%s is declared on line %u, as %s", use->name->text,
           sources_line(&m->program->base.sources, d->name_span.begin).line,
           type_text(m, 0, d->described->type, d));
}

void prev23_trace_in_domain(Machine *m, Word a) {
    if (!m->tracer) return;
    Value address = prev23_value(m, NULL, a);
    recorder_mean(&m->tracer->recorder, "a", address);
    /* Of a variable it goes without saying. */
    const Node *node = innermost(m)->node;
    if ((node->kind == NODE_ASSIGN ? node->left : node)->kind != NODE_NAME)
        recorder_relation(&m->tracer->recorder, address, "∈ dom M", NULL);
}

void prev23_trace_divisor(Machine *m, Word n) { REASON(m, "%" PRId64 " ≠ 0", n); }

void prev23_trace_element(Machine *m, const Node *e, Word index) {
    REASON(m, "sizeof(%s) is %" PRId64, type_text(m, 0, e->type, NULL), e->type->size);
    if (m->memory.strict)
        REASON(m, "0 ≤ %" PRId64 " < %" PRId64, index, actual(e->base->type)->length);
}

void prev23_trace_offset(Machine *m, const Node *e) {
    REASON(m, "addr(%s) is %" PRId64, e->name->text, e->constant);
}

void prev23_trace_start(Machine *m) {
    const Observer *observer = m->options->observer;
    if (!observer) return;
    Arena *arena = observer->arena;
    Tracer *tracer = ARENA_NEW(arena, Tracer);
    tracer->texts[0] = text_new(arena);
    tracer->texts[1] = text_new(arena);
    tracer->labels = ARENA_ARRAY(arena, const char *, m->program->nodes.count);
    tracer->types = ARENA_ARRAY(arena, const BlockType *, m->program->type_count + 1);
    recorder_start(&tracer->recorder, observer, sizeof(TracedNode),
                   (Start){&m->program->base, .is_strict = m->options->strict,
                           .is_snippet = m->program->is_snippet, .is_typing = m->options->typing});
    m->tracer = tracer;
    prev23_describe_program(m);
}

void prev23_trace_finish(Machine *m) {
    if (!m->tracer) return;
    const TracedNode *open = innermost(m);
    recorder_finish(&m->tracer->recorder, (Finish){.ending = m->ending},
                    open ? (Side){&PREV23_INPUTS[open->judgement], &open->memory} : (Side){0});
}
