/* C0's tree described as Terms. A state in which a value or nop meets a frame has that frame's node
 * for its term, at a later stage. */
#include "languages/c0/eval/trace/tracer.h"
#include "languages/c0/parser/print.h"

static Term **place_of(const Tracer *tracer, const Node *node, Stage stage) {
    return &tracer->terms[(size_t)node->id * STAGE_COUNT + stage];
}

static const char *printed(Tracer *tracer, const Node *node, bool in_constructors) {
    Text *text = scratch(tracer, 0);
    c0_print((Printer){text, .in_constructors = in_constructors}, node);
    return term_keep_text(tracer->recorder.arena, text);
}

static Term *add_term(Tracer *tracer, const Node *node, Stage stage, Term model) {
    Arena *arena = tracer->recorder.arena;
    Term *term = *place_of(tracer, node, stage) = arena_copy(arena, &model, sizeof model);
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (c0_rule_is_for(rule, node, stage)) LIST_PUSH(arena, &term->rules, general(rule));
    term_table_add(&tracer->recorder.terms, term);
    return term;
}

static TermKind kind_of(const Node *node) {
    if (node->kind == NODE_SEQ) return TERM_SEQUENCE;
    if (node->kind == NODE_WHILE) return TERM_LOOP;
    return node_is_expression(node) ? TERM_EXPRESSION : TERM_STATEMENT;
}

static Term *add_whole(Tracer *tracer, const Node *node, const char *function) {
    Term model = {
        .kind = kind_of(node),
        .constructor = c0_constructor(node->kind),
        .op = node->op ? c0_operator(node->op) : NULL,
        .name = node->name ? c0_short_name(tracer->recorder.arena, node->name) : NULL,
        .form = printed(tracer, node, true),
        .text = printed(tracer, node, false),
        .function = function,
        .is_implied = node->is_implied && node->kind != NODE_LOAD && node->kind != NODE_ASSIGN,
    };
    if (node->kind == NODE_CONST) model.constant = model.text;
    model.namings[0] =
        (Naming){node->kind == NODE_CALL || node->kind == NODE_FIELD ? "f" : "x", model.name};
    model.namings[1] = (Naming){node->kind == NODE_UNOP ? "⊖" : "⊕", model.op};
    return add_term(tracer, node, WHOLE, model);
}

static bool unfolds(const Node *node) {
    return node->kind == NODE_WHILE || node->kind == NODE_FOR || node->kind == NODE_ASSIGN_OP;
}

/* What a node unfolds to has that node's place, which is given as `extent`. */
static const Term *describe(Tracer *tracer, const Node *node, const char *function,
                            const Extent *extent) {
    if (*place_of(tracer, node, WHOLE)) return *place_of(tracer, node, WHOLE);
    TermTable *table = &tracer->recorder.terms;
    Term *term = add_whole(tracer, node, function);
    const Term **parts = ARENA_ARRAY(table->arena, const Term *, node->count);
    if (extent) term->extent = *extent;
    if (!extent) term_table_set_start(table, &term->extent, node->span);
    for (uint32_t i = 0; i < node->count; i++)
        parts[i] = describe(tracer, node->parts[i], function, extent);
    if (!extent) term_table_set_end(table, &term->extent, node->span);
    if (node->count) term->parts = parts;
    term->part_count = node->count;
    if (unfolds(node)) describe(tracer, node->unfolded, function, &term->extent);
    return term;
}

/* For those who check a derivation: the parameters, and then the body. */
static void describe_function(Tracer *tracer, const Function *function) {
    Arena *arena = tracer->recorder.arena;
    uint32_t count = function->parameters.count;
    const Term **parts = ARENA_ARRAY(arena, const Term *, count + 1);
    for (uint32_t i = 0; i < count; i++) {
        const char *name = c0_short_name(arena, function->parameters.at[i].name);
        Term *parameter = ARENA_NEW(arena, Term);
        *parameter = (Term){.constructor = "parameter", .name = name, .form = name, .text = name};
        term_table_add(&tracer->recorder.terms, parameter);
        parts[i] = parameter;
    }
    parts[count] = describe(tracer, function->body, function->title, NULL);
    Term *term = ARENA_NEW(arena, Term);
    *term = (Term){.kind = TERM_DECLARATION,
                   .constructor = "function",
                   .name = function->title,
                   .form = function->title,
                   .text = function->title,
                   .parts = parts,
                   .part_count = count + 1};
    term_table_add(&tracer->recorder.terms, term);
}

void c0_describe_program(Tracer *tracer) {
    const Program *program = tracer->program;
    tracer->terms =
        ARENA_ARRAY(tracer->recorder.arena, Term *, (size_t)program->node_count * STAGE_COUNT);
    describe(tracer, program->root, NULL, NULL);
    for (uint32_t i = 0; i < program->functions.count; i++)
        if (program->functions.at[i]->body) describe_function(tracer, program->functions.at[i]);
}

const Term *c0_term(Tracer *tracer, const Node *node, Stage stage) {
    if (*place_of(tracer, node, stage)) return *place_of(tracer, node, stage);
    Term model = **place_of(tracer, node, WHOLE);
    model.rules.count = model.rules.capacity = 0;
    model.is_implied = true;
    model.kind = node->kind == NODE_SEQ || stage == END ? TERM_SEQUENCE : TERM_EXPRESSION;
    if (node->kind == NODE_SEQ) model.extent = c0_term(tracer, node->parts[1], WHOLE)->extent;
    if (stage == END) {
        model.function = node->function->title;
        term_table_set_start(&tracer->recorder.terms, &model.extent, node->function->span);
        term_table_set_end(&tracer->recorder.terms, &model.extent, node->function->span);
    }
    return add_term(tracer, node, stage, model);
}
