#include "languages/prev23/parser/tree.h"

#include <inttypes.h>

#include "languages/prev23/parser/types.h"

static void enclose(Node *node, const Node *part) {
    if (!part) return;
    if (part->height >= node->height) node->height = part->height + 1;
    node->span = span_join(node->span, part->span);
}

Node *prev23_node(Program *program, Node model) {
    Arena *arena = &program->base.arena;
    Node *node = arena_copy(arena, &model, sizeof model);
    if (program->nodes.count == 0) LIST_PUSH_LARGE(arena, &program->nodes, NULL);
    node->id = program->nodes.count;
    LIST_PUSH_LARGE(arena, &program->nodes, node);
    node->height = 1;
    for (int i = 0; i < NODE_PARTS; i++) enclose(node, node->parts[i]);
    for (uint32_t i = 0; i < node->items.count; i++) enclose(node, node->items.at[i]);
    return node;
}

const char *prev23_constructor(NodeKind kind) {
#define CONSTRUCTOR(name) #name,
    static const char NAMES[][sizeof "POINTER_TYPE"] = {"", NODE_KINDS(CONSTRUCTOR)};
    return NAMES[kind];
}

const char *prev23_spelling(Operator op) {
#define SPELLING(name, spelling) spelling,
    static const char SPELLINGS[][sizeof "=="] = {"", OPERATORS(SPELLING)};
    return SPELLINGS[op];
}

/* The constructor, and what the node has besides other nodes. */
static void put_head(Text *text, const Node *node) {
    text_put(text, prev23_constructor(node->kind));
    if (node->op) text_printf(text, " %s", prev23_spelling(node->op));
    if (node->kind == NODE_ATOMIC_TYPE || node->kind == NODE_CONSTANT) {
        text_put_char(text, ' ');
        prev23_put_type(text, node->type);
        if (node->kind == NODE_CONSTANT) text_printf(text, " %" PRId64, node->constant);
    } else if (node->kind == NODE_STRING) {
        text_put_char(text, ' ');
        text_put_quoted(text, node->name->text, node->name->length);
    } else if (node->name) {
        text_printf(text, " %s", node->name->text);
    }
}

/* In the order of the source: the items, and then the parts, of which some are NULL. */
static const Node *child(const Node *node, uint32_t i) {
    return i < node->items.count ? node->items.at[i] : node->parts[i - node->items.count];
}

void prev23_put_form(Text *text, const Node *node, size_t limit) {
    put_head(text, node);
    bool is_open = false;
    for (uint32_t i = 0; i < node->items.count + NODE_PARTS && text->length <= limit; i++) {
        if (!child(node, i)) continue;
        text_put(text, is_open ? ", " : "(");
        is_open = true;
        prev23_put_form(text, child(node, i), limit);
    }
    if (is_open) text_put_char(text, ')');
}

static void put_lines(Text *out, const Node *node, size_t depth) {
    enum { WIDTH = 100, DEEPEST_INDENT = 40 };
    size_t start = out->length;
    text_repeat(out, "  ", depth < DEEPEST_INDENT ? depth : DEEPEST_INDENT);
    size_t indented = out->length;
    prev23_put_form(out, node, start + WIDTH);
    bool fits = out->length <= start + WIDTH;
    if (!fits) {
        text_truncate(out, indented);
        put_head(out, node);
    }
    text_put_char(out, '\n');
    for (uint32_t i = 0; !fits && i < node->items.count + NODE_PARTS; i++)
        if (child(node, i)) put_lines(out, child(node, i), depth + 1);
}

void prev23_print_tree(const PmcProgram *base, Text *out) {
    const Program *program = program_of(base);
    const Node *root = program->root;
    for (uint32_t i = 0; i < root->items.count; i++) put_lines(out, root->items.at[i], 0);
    if (program->is_snippet) put_lines(out, root->body, 0);
}
