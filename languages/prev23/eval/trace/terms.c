/* PREV'23's tree, described as Terms. */
#include <inttypes.h>

#include "languages/prev23/eval/trace/tracer.h"

static TermKind term_kind(NodeKind kind) {
    if (kind < NODE_EXPRESSION || kind == NODE_COMPONENT) return TERM_EXPRESSION;
    if (kind == NODE_PROGRAM) return TERM_PROGRAM;
    if (kind >= NODE_TYP) return TERM_DECLARATION;
    return kind == NODE_WHILE ? TERM_LOOP : kind == NODE_BLOCK ? TERM_SEQUENCE : TERM_STATEMENT;
}

/* The call of main, or one of its zeros: they are made after the root. */
static bool is_implied(const Program *program, const Node *node) {
    return node->id > program->root->id;
}

static const char *text_of(Machine *m, const Node *node) {
    Text *text = m->tracer->texts;
    text_truncate(text, 0);
    if (!is_implied(m->program, node)) {
        size_t length;
        const char *source = sources_text(&m->program->base.sources, node->span, &length);
        term_put_source(text, &prev23_language.spelling, source, length);
    } else if (node->kind == NODE_CALL) {
        text_put(text, node->items.count ? "main(0" : "main(");
        text_repeat(text, ", 0", node->items.count ? node->items.count - 1 : 0);
        text_put_char(text, ')');
    } else {
        text_put_char(text, '0');
    }
    return term_keep_text(m->tracer->recorder.arena, text);
}

static void name_term(Arena *arena, Term *term, const Node *node) {
    if (node->op) {
        term->op = prev23_spelling(node->op);
        term->namings[0] = (Naming){"op", term->op};
    } else if (node->kind == NODE_STRING) {
        term->bytes = node->name->text;
        term->byte_count = node->name->length;
    } else if (node->kind == NODE_CONSTANT || node->kind == NODE_ATOMIC_TYPE) {
        Text type = text_new(arena);
        prev23_put_type(&type, node->type);
        term->name = type.chars;
        if (node->kind == NODE_CONSTANT)
            term->constant = arena_printf(arena, "%" PRId64, node->constant);
    } else if (node->name) {
        term->name = node->name->text;
        bool is_function = node->kind == NODE_CALL || node->kind == NODE_FUN;
        term->namings[0] = (Naming){is_function ? "f" : "x", term->name};
    }
    if (node->kind >= NODE_TYP && node->kind <= NODE_FUN) {
        term->property.key = "starts_group";
        term->property.holds = node->starts_group;
    }
}

static const Term *describe(Machine *m, const Node *node, const char *function);

static const Term *const *describe_each(Machine *m, Node *const *nodes, uint32_t count,
                                        const char *function) {
    if (count == 0) return NULL;
    const Term **terms = ARENA_ARRAY(m->tracer->recorder.arena, const Term *, count);
    for (uint32_t i = 0; i < count; i++)
        terms[i] = nodes[i] ? describe(m, nodes[i], function) : NULL;
    return terms;
}

static const Term *describe(Machine *m, const Node *node, const char *function) {
    Tracer *tracer = m->tracer;
    Arena *arena = tracer->recorder.arena;
    Term *term = tracer->terms[node->id] = ARENA_NEW(arena, Term);
    if (node->kind == NODE_FUN) function = node->name->text;
    term->kind = term_kind(node->kind);
    term->constructor = prev23_constructor(node->kind);
    term->text = text_of(m, node);
    text_truncate(tracer->texts, 0);
    prev23_put_form(tracer->texts, node, LONGEST_TERM_TEXT);
    term->form = term_keep_text(arena, tracer->texts);
    term->function = function;
    term->is_implied = is_implied(m->program, node);
    name_term(arena, term, node);
    term_table_add(&tracer->recorder.terms, term);

    term_table_set_start(&tracer->recorder.terms, &term->extent, node->span);
    term->item_count = node->items.count;
    term->items = describe_each(m, node->items.at, term->item_count, function);
    term->part_count = node->parts[2] ? 3 : node->parts[1] ? 2 : node->parts[0] ? 1 : 0;
    term->parts = describe_each(m, node->parts, term->part_count, function);
    term_table_set_end(&tracer->recorder.terms, &term->extent, node->span);
    return term;
}

void prev23_describe_program(Machine *m) {
    m->tracer->terms = ARENA_ARRAY(m->tracer->recorder.arena, Term *, m->program->nodes.count);
    m->tracer->places = ARENA_ARRAY(m->tracer->recorder.arena, Term *, m->program->nodes.count);
    describe(m, m->program->root, NULL);
}

/* The rule that only the run tells from this one; else the same. */
static Rule rival_of(Rule rule) {
    return rule == ST3 ? ST4 : rule == ST3_THEN ? ST4_THEN : rule == ST5 ? ST6 : rule;
}

const Term *prev23_term(Tracer *tracer, const Node *node, Rule rule) {
    Arena *arena = tracer->recorder.arena;
    bool is_inner = PREV23_JUDGEMENTS[rule] == ADDR && !(node->facts & IS_PLACE);
    Term **term = &(is_inner ? tracer->places : tracer->terms)[node->id];
    if (!*term) {
        *term = arena_copy(arena, tracer->terms[node->id], sizeof **term);
        (*term)->rules.count = (*term)->rules.capacity = 0;
        (*term)->rules.at = NULL;
        term_table_add(&tracer->recorder.terms, *term);
    }
    if ((*term)->rules.count == 0) {
        LIST_PUSH(arena, &(*term)->rules, general(rule));
        if (rival_of(rule) != rule) LIST_PUSH(arena, &(*term)->rules, general(rival_of(rule)));
    }
    return *term;
}
