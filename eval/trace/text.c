/* A term reads as its source does, less comments and layout. One that has no source of its own,
 * since a macro or a desugaring made it, is printed from the tree. */
#include "eval/trace/text.h"

#include "eval/language.h"
#include "parser/print/print_source.h"
#include "parser/print/print_tree.h"

enum {
    FORM_DEPTH = 3,
    TALLEST_PRINTED = 6,
};

/* Frees the scratch arena that `text` is in. */
static const char *keep(Arena *arena, Text *text) {
    const char *kept = term_keep_text(arena, text);
    arena_free(text->arena);
    return kept;
}

const char *trace_text_form(Arena *arena, const Node *node) {
    Arena scratch = {.on_exhausted = arena->on_exhausted};
    Text text = text_new(&scratch);
    print_tree_line(&text, node, FORM_DEPTH, LONGEST_TERM_TEXT);
    const char *kept = arena_copy_text(arena, text.chars, text.length);
    arena_free(&scratch);
    return kept;
}

static bool has_own_source(const Node *node, const Node *parent) {
    if (!span_is_known(node->span) || node->sugar == SUGAR_IMPLIED) return false;
    if (!parent || !node_is_expression(node)) return true;
    bool fills_parent =
        node->span.begin == parent->span.begin && node->span.end == parent->span.end;
    if (fills_parent && node_is_expression(parent)) return false;
    return !(parent->sugar == SUGAR_INDEXED_STORE && node == parent->address);
}

static void put_printed(Text *text, const Node *node) {
    Text printed = text_new(text->arena);
    if (node->kind == NODE_CBLOCK && node->items.count == 0)
        text_put(&printed, "{}");
    else if (node_is_expression(node) && node->height <= TALLEST_PRINTED)
        print_source(&printed, node, PMC_DIALECT_ANY);
    else
        print_tree_line(&printed, node, FORM_DEPTH, LONGEST_TERM_TEXT);
    term_put_source(text, &pmc_language.spelling, printed.chars, printed.length);
}

const char *trace_text_source(Arena *arena, const Program *program, const Node *node,
                              const Node *parent) {
    if (node->kind == NODE_PROGRAM) return "program";
    Arena scratch = {.on_exhausted = arena->on_exhausted};
    Text text = text_new(&scratch);
    if (node->kind == NODE_CDECL && parent->kind == NODE_PROGRAM) text_put(&text, "int ");
    if (has_own_source(node, parent)) {
        size_t length;
        const char *source = sources_text(&program->base.sources, node->span, &length);
        term_put_source(&text, &pmc_language.spelling, source, length);
    } else {
        put_printed(&text, node);
    }
    return keep(arena, &text);
}

const char *trace_text_rest(Arena *arena, const Term *rest, NodeKind kind) {
    if (kind == NODE_CLOCAL && rest->item_count == 0) return "CLOCAL []";
    if (kind == NODE_CBLOCK && rest->item_count == 0) return "{}";
    Arena scratch = {.on_exhausted = arena->on_exhausted};
    Text text = text_new(&scratch);
    if (kind == NODE_CWHILE) {
        const Term *const *parts = rest->parts;
        if (parts[2])
            text_printf(&text, "for (; %s; %s) %s", parts[0]->text, parts[2]->text, parts[1]->text);
        else
            text_printf(&text, "while (%s) %s", parts[0]->text, parts[1]->text);
        return keep(arena, &text);
    }
    text_put(&text, kind == NODE_CBLOCK ? "{" : "int");
    for (uint32_t i = 0; i < rest->item_count && text.length <= LONGEST_TERM_TEXT; i++)
        text_printf(&text, "%s %s", i && kind == NODE_CLOCAL ? "," : "", rest->items[i]->text);
    text_put(&text, kind == NODE_CBLOCK ? " }" : ";");
    return keep(arena, &text);
}

Desugaring trace_text_sugar(const Node *node) {
    switch (node->sugar) {
    case SUGAR_GREATER:
        return node->op == C_LT ? (Desugaring){"a > b", "CMP(C_LT, b, a)"}
                                : (Desugaring){"a >= b", "CMP(C_LE, b, a)"};
    case SUGAR_NOT_EQUAL: return (Desugaring){"a != b", "EIF(a == b, 0, 1)"};
    case SUGAR_NOT: return (Desugaring){"!e", "EIF(e, 0, 1)"};
    case SUGAR_AND: return (Desugaring){"a && b", "EIF(a, b, 0)"};
    case SUGAR_OR: return (Desugaring){"a || b", "EIF(a, 1, b)"};
    case SUGAR_INDEXED_STORE:
        return node->op ? (Desugaring){"b[i] op= e", "OPSET_DEREF(op, &b[i], e)"}
                        : (Desugaring){"b[i] = e", "SET_DEREF(&b[i], e)"};
    case SUGAR_FOR: return (Desugaring){"for (d; e; f) c", "CBLOCK [d; CWHILE(e, c, f, true)]"};
    default: return (Desugaring){0};
    }
}
