/* The actions of grammar.y, and the steps from a source to a tree. */
#include "languages/prev23/parser/parser.h"

static Span span_of(const Token *token) { return token ? token->span : (Span){0}; }

Node *prev23_phrase(Parser *parser, Node model, const Token *first, const Token *name,
                    const Token *last) {
    Program *program = parser->program;
    if (name) model.name = names_intern(&program->base.names, name->chars, token_length(name));
    model.name_span = span_of(name);
    model.span = span_join(model.name_span, span_join(span_of(first), span_of(last)));
    Node *node = prev23_node(program, model);
    if (node->height > MAX_TREE_HEIGHT && !span_is_known(parser->too_deep))
        parser->too_deep = node->span;
    return node;
}

/* 2⁶³ wraps to the least int, which is right only once it has a minus sign. */
static Node number(const Token *token) {
    uint64_t value = 0;
    bool overflows = false;
    for (size_t i = 0; i < token_length(token); i++)
        overflows |= __builtin_mul_overflow(value, 10U, &value) ||
                     __builtin_add_overflow(value, (unsigned)(token->chars[i] - '0'), &value);
    return (Node){.constant = overflows ? -1 : (Word)value,
                  .type = atom(TYPE_INT),
                  .is_too_large = overflows || value > INT64_MAX};
}

static Node string(PmcProgram *program, const Token *token) {
    const char *end = token->chars + token_length(token) - 1;
    char *chars = arena_alloc(&program->arena, token_length(token));
    size_t length = 0;
    for (const char *at = token->chars + 1; at < end; at++)
        if (at[0] != '\\' || at[1] != '"' || at + 1 == end) chars[length++] = *at;
    return (Node){.name = names_intern(&program->names, chars, length),
                  .type = &PREV23_STRING_TYPE};
}

Node *prev23_literal(Parser *parser, const Token *token) {
    Node model;
    switch (token->kind) {
    case TOKEN_NUMBER: model = number(token); break;
    case TOKEN_STRING: model = string(&parser->program->base, token); break;
    case TOKEN_CHARACTER:
        model = (Node){.constant = token->chars[token_length(token) - 2], .type = atom(TYPE_CHAR)};
        break;
    case TOKEN_NONE: model = (Node){.type = atom(TYPE_VOID)}; break;
    case TOKEN_NIL: model = (Node){.type = &PREV23_NIL_TYPE}; break;
    default: model = (Node){.constant = token->kind == TOKEN_TRUE, .type = atom(TYPE_BOOL)};
    }
    model.kind = token->kind == TOKEN_STRING ? NODE_STRING : NODE_CONSTANT;
    return prev23_phrase(parser, model, token, NULL, NULL);
}

Node *prev23_unary(Parser *parser, const Token *sign, Operator op, Node *operand) {
    if (op == OP_NOT || operand->kind != NODE_CONSTANT || operand->type != atom(TYPE_INT) ||
        operand->is_signed)
        return prev23_phrase(parser, (Node){.kind = NODE_UNARY, .op = op, .operand = operand}, sign,
                             NULL, NULL);
    if (op == OP_SUB && operand->constant == INT64_MIN) operand->is_too_large = false;
    if (op == OP_SUB) operand->constant = word_neg(operand->constant);
    operand->is_signed = true;
    operand->span.begin = sign->span.begin;
    return operand;
}

Nodes prev23_append(Parser *parser, Nodes list, Node *item) {
    LIST_PUSH(&parser->program->base.arena, &list, item);
    return list;
}

Nodes prev23_group(Parser *parser, Nodes earlier, const Token *keyword, Nodes group) {
    group.at[0]->starts_group = true;
    group.at[0]->span.begin = keyword->span.begin;
    for (uint32_t i = 0; i < group.count; i++)
        earlier = prev23_append(parser, earlier, group.at[i]);
    return earlier;
}

/* The first group of declarations past the error that is in no `let`, or NULL. */
static const Token *next_global_group(const Parser *parser) {
    int open_lets = 0;
    for (const Token *token = parser->tokens; token->kind != TOKEN_END; token++) {
        open_lets += (token->kind == TOKEN_LET) - (token->kind == TOKEN_IN);
        bool is_keyword = token->kind >= TOKEN_TYP && token->kind <= TOKEN_VAR;
        if (token > parser->unexpected && is_keyword && open_lets == 0 &&
            token[-1].kind == TOKEN_SEMICOLON)
            return token;
    }
    return NULL;
}

/* After a syntax error it goes on, only to find more of them. */
static Node *parse(Program *program, const Token *tokens) {
    Diagnostics *diagnostics = &program->base.diagnostics;
    while (tokens && diagnostics->errors < MAX_DIAGNOSTICS) {
        Parser parser = {program, .tokens = tokens};
        prev23_parse(&parser);
        if (span_is_known(parser.too_deep)) {
            diagnostics_error(diagnostics, parser.too_deep,
                              "this is nested too deeply; the limit is %d levels, and each "
                              "operator of a chain is one",
                              MAX_TREE_HEIGHT);
            break;
        }
        if (!parser.unexpected) return diagnostics->errors ? NULL : parser.root;
        prev23_report_syntax_error(&parser);
        tokens = next_global_group(&parser);
    }
    return NULL;
}

bool prev23_read(Program *program, const PmcSource *source) {
    PmcProgram *base = &program->base;
    const Source *file;
    base->sources.tab_width = 8;
    base->sources.takes_any_bytes = true;
    if (!program_add_file(base, source, &file)) return false;
    program->is_snippet = source->is_snippet;
    const Token *tokens = file ? prev23_scan(file, &base->diagnostics) : NULL;
    if (base->diagnostics.errors == 0) program->root = parse(program, tokens);
    /* -e may be given a whole program too. */
    program->is_snippet = program->root && program->root->body;
    return true;
}
