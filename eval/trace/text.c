/* A term reads as its source does, less comments and layout. One that has no source of its own,
 * since a macro or a desugaring made it, is printed from the tree. */
#include "eval/trace/text.h"

#include <ctype.h>
#include <string.h>

#include "parser/print/print_source.h"
#include "parser/print/print_tree.h"
#include "support/utf8.h"

enum {
    LONGEST_TEXT = 72, /* in bytes */
    LONGEST_SCAN = 4096,
    FORM_DEPTH = 3,
    TALLEST_PRINTED = 6,
};

/* Frees the scratch arena that `text` is in. */
static const char *keep(Arena *arena, Text *text) {
    size_t length = 0;
    while (length < text->length && length < LONGEST_TEXT)
        length += utf8_step(text->chars + length, text->length - length);
    const char *kept =
        arena_printf(arena, "%.*s%s", (int)length, text->chars, length < text->length ? "…" : "");
    arena_free(text->arena);
    return kept;
}

const char *trace_text_form(Arena *arena, const Node *node) {
    Arena scratch = {.on_exhausted = arena->on_exhausted};
    Text text = text_new(&scratch);
    print_tree_line(&text, node, FORM_DEPTH, LONGEST_TEXT);
    const char *kept = arena_copy_text(arena, text.chars, text.length);
    arena_free(&scratch);
    return kept;
}

/* The length of the white space, line splice or comment at `at`; 0 if there is none. */
static size_t gap_length(const char *at, size_t left) {
    if (isspace((unsigned char)*at)) return 1;
    if (left < 2) return 0;
    if (at[0] == '\\' && at[1] == '\n') return 2;
    if (at[0] != '/' || (at[1] != '/' && at[1] != '*')) return 0;
    const char *closer = at[1] == '/' ? "\n" : "*/";
    const char *end = memmem(at + 2, left - 2, closer, strlen(closer));
    return end ? (size_t)(end - at) + strlen(closer) : left;
}

/* Gives the length of the character. One that a terminal would act on becomes an escape. */
static size_t put_character(Text *text, const char *at, size_t left) {
    uint32_t code_point;
    size_t size = utf8_decode(at, left, &code_point);
    if (size && !utf8_is_control(code_point)) {
        text_append(text, at, size);
        return size;
    }
    text_printf(text, "\\%03o", (uint8_t)*at);
    return 1;
}

static void put_on_one_line(Text *text, const char *source, size_t length) {
    char quote = 0;
    bool is_escaped = false, owes_space = false;
    size_t at = 0, end = length < LONGEST_SCAN ? length : LONGEST_SCAN;
    while (at < end && text->length <= LONGEST_TEXT) {
        char c = source[at];
        size_t gap = quote ? 0 : gap_length(source + at, end - at);
        if (gap) {
            owes_space = text->length > 0;
            at += gap;
            continue;
        }
        if (owes_space) text_put_char(text, ' ');
        owes_space = false;
        at += put_character(text, source + at, length - at);
        if (!is_escaped && (quote ? c == quote : c == '"' || c == '\'')) quote = (char)(c ^ quote);
        is_escaped = quote && c == '\\' && !is_escaped;
    }
    if (at < length) text_put(text, " …");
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
        print_tree_line(&printed, node, FORM_DEPTH, LONGEST_TEXT);
    put_on_one_line(text, printed.chars, printed.length);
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
        put_on_one_line(&text, source, length);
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
    for (uint32_t i = 0; i < rest->item_count && text.length <= LONGEST_TEXT; i++)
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
