/* The actions of grammar.y. */
#include <string.h>

#include "languages/while/parser/parser.h"

static Span span_of(const Token *token) { return token ? token->span : (Span){0}; }

Node *while_node(Parser *parser, Node model, const Token *first, const Token *name,
                 const Token *last) {
    PmcProgram *program = &parser->program->base;
    Node *node = arena_copy(&program->arena, &model, sizeof model);
    if (name) node->name = names_intern(&program->names, name->chars, token_length(name));
    node->span = span_join(node->span, span_join(span_of(first), span_of(last)));
    node->height = 1;
    for (int i = 0; i < NODE_PARTS; i++) {
        const Node *part = node->parts[i];
        if (!part) continue;
        bool goes_on = node->kind == NODE_SEQ && part == node->rest && part->kind == NODE_SEQ;
        if (part->height + !goes_on > node->height) node->height = part->height + !goes_on;
        node->span = span_join(node->span, part->span);
    }
    if (node->height > MAX_TREE_HEIGHT && !span_is_known(parser->too_deep))
        parser->too_deep = node->span;
    return node;
}

/* -007 is named "-7", and -0 "0". */
Node *while_constant(Parser *parser, const Token *minus, const Token *digits) {
    PmcProgram *program = &parser->program->base;
    const char *first = digits->chars, *end = first + token_length(digits);
    while (*first == '0' && first + 1 < end) first++;
    const char *text = arena_printf(&program->arena, "%s%.*s", minus && *first != '0' ? "-" : "",
                                    (int)(end - first), first);
    Node model = {NODE_CONST, .name = names_intern_string(&program->names, text)};
    return while_node(parser, model, minus, NULL, digits);
}

Node *while_bracketed(Node *inside, const Token *open, const Token *close) {
    inside->span = span_join(open->span, close->span);
    inside->is_parenthesised = true;
    return inside;
}

Node *while_sequence(Parser *parser, Statements statements) {
    Node *rest = statements.at[--statements.count];
    while (statements.count > 0) {
        Node model = {NODE_SEQ, .parts = {statements.at[--statements.count], rest}};
        rest = while_node(parser, model, NULL, NULL, NULL);
    }
    return rest;
}

static bool is_bare(const Node *place, NodeKind kind) {
    return place->kind == kind && !place->is_parenthesised;
}

Node *while_assignment(Parser *parser, Node *place, Node *assigned) {
    if (!is_bare(place, NODE_VAR) && !is_bare(place, NODE_FIELD))
        diagnostics_error(&parser->program->base.diagnostics, place->span,
                          "only a variable or a field can be assigned, as in x := 1 or o.f := 1");
    Node model = {place->kind == NODE_FIELD ? NODE_FIELD_ASN : NODE_ASN,
                  .parts = {place->object, assigned}, .name = place->name, .span = place->span};
    return while_node(parser, model, NULL, NULL, NULL);
}

Node *while_deletion(Parser *parser, const Token *keyword, Node *place) {
    if (!is_bare(place, NODE_FIELD))
        diagnostics_error(&parser->program->base.diagnostics, place->span,
                          "only a field can be deleted, as in delete o.f");
    Node model = {NODE_DELETE, .object = place->object, .name = place->name, .span = place->span};
    return while_node(parser, model, keyword, NULL, NULL);
}

Node *while_test(Parser *parser, Node *tested, const Token *number) {
    if (strspn(number->chars, "0") != token_length(number))
        diagnostics_error(&parser->program->base.diagnostics, number->span, "%s", WHILE_ONLY_TEST);
    return tested;
}
