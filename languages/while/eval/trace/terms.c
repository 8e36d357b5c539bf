/* While's tree, and its extended terms, described as Terms. */
#include <string.h>

#include "languages/while/eval/show.h"
#include "languages/while/eval/trace/tracer.h"
#include "languages/while/parser/print.h"

enum { MAX_STAGES = 3 }; /* that one node goes through */

static TermKind kind_of(const Node *node) {
    if (node->kind == NODE_WHILE) return TERM_LOOP;
    if (node->kind == NODE_SEQ) return TERM_SEQUENCE;
    return node_is_expression(node) ? TERM_EXPRESSION : TERM_STATEMENT;
}

static Term *add_term(Tracer *tracer, const Node *node, Stage stage, const char *function) {
    Arena *arena = tracer->recorder.arena;
    Term *term = ARENA_NEW(arena, Term);
    *term = (Term){
        .kind = kind_of(node),
        .constructor = stage ? WHILE_STAGES[stage].constructor : while_constructor(node->kind),
        .form = while_term_form(arena, node, stage),
        .text = while_term_text(arena, tracer->program, node, stage),
        .function = function,
        .is_implied = stage != WHOLE,
    };
    if (node->kind == NODE_CONST) {
        term->constant = node->name->text;
    } else if (node->name) {
        term->name = node->name->text;
        term->namings[0] = (Naming){node->object ? "f" : "x", term->name};
    }
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (while_rule_is_for(rule, node, stage)) LIST_PUSH(arena, &term->rules, general(rule));
    term_table_add(&tracer->recorder.terms, term);
    return term;
}

/* The parts of an extended term are those that are left in its text. */
static void list_parts(Tracer *tracer, Term *term, const Node *node, Stage stage) {
    const Term **parts = ARENA_ARRAY(tracer->recorder.arena, const Term *, NODE_PARTS);
    for (int i = 0; i < NODE_PARTS; i++)
        if (node->parts[i] && (stage == WHOLE || strchr(WHILE_STAGES[stage].text, '1' + i)))
            parts[term->part_count++] = tracer->terms[node->parts[i]->id];
    if (term->part_count) term->parts = parts;
}

static void begin_term(Tracer *tracer, const Node *node, const char *function) {
    Term *term = tracer->terms[node->id] = add_term(tracer, node, WHOLE, function);
    term_table_set_start(&tracer->recorder.terms, &term->extent, node->span);
}

static void end_term(Tracer *tracer, const Node *node) {
    list_parts(tracer, tracer->terms[node->id], node, WHOLE);
    term_table_set_end(&tracer->recorder.terms, &tracer->terms[node->id]->extent, node->span);
}

/* A λ with no name of its own, as in `return λy. …`, counts as part of the function around it. */
static void describe(Tracer *tracer, const Node *node, const char *function) {
    const Node *last = node;
    for (; last->kind == NODE_SEQ; last = last->rest) {
        begin_term(tracer, last, function);
        describe(tracer, last->first, function);
    }
    begin_term(tracer, last, function);
    if (last->kind == NODE_LAMBDA && (!function || !strstr(last->title, "λ")))
        function = last->title;
    for (int i = 0; i < NODE_PARTS; i++)
        if (last->parts[i]) describe(tracer, last->parts[i], function);
    end_term(tracer, last);
    for (; node != last; node = node->rest) end_term(tracer, node);
}

void while_describe_program(Tracer *tracer) {
    size_t count = tracer->program->node_count;
    tracer->terms = ARENA_ARRAY(tracer->recorder.arena, Term *, count);
    tracer->extended = ARENA_ARRAY(tracer->recorder.arena, const Term *, count *MAX_STAGES);
    describe(tracer, tracer->program->root, NULL);
}

const Term *while_term(Tracer *tracer, const Node *node, Stage stage) {
    const Term *whole = tracer->terms[node->id];
    if (stage == WHOLE) return whole;
    const Term **known = &tracer->extended[(size_t)node->id * MAX_STAGES];
    while (*known && (*known)->constructor != WHILE_STAGES[stage].constructor) known++;
    if (*known) return *known;
    Term *term = add_term(tracer, node, stage, whole->function);
    term->extent = whole->extent;
    if (stage == SEQ_1) term->extent = tracer->terms[node->rest->id]->extent;
    list_parts(tracer, term, node, stage);
    return *known = term;
}
