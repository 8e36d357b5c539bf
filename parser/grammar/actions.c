/* The grammar's actions for statements and expressions. */
#include "parser/grammar/actions.h"

#include "parser/dialects/dialect.h"
#include "parser/grammar/foreign.h"
#include "parser/grammar/token_classes.h"
#include "parser/refuse.h"
#include "support/text.h"

Node *action_empty_statement(Parser *parser, const Token *semicolon) {
    return build_node(
        &parser->program->base.arena,
        (Node){.kind = NODE_CBLOCK, .sugar = SUGAR_SEMICOLON, .span = semicolon->span});
}

Node *action_for(const Token *keyword, Node *block) {
    from(keyword, block->items.at[block->items.count - 1]);
    return from(keyword, block);
}

/* A throw needs no semicolon, so `throw E(1) + 2;` is two statements. Nobody means that. */
static void check_end_of_throw(Program *program, const Token *keyword, const Node *operand) {
    const Token *last = keyword + 2;
    for (int depth = last->kind == TOKEN_LPAREN; depth > 0;) {
        last++;
        depth += (last->kind == TOKEN_LPAREN) - (last->kind == TOKEN_RPAREN);
    }
    TokenKind next = last[1].kind;
    bool seems_to_go_on = next == TOKEN_LPAREN || next == TOKEN_PLUS || next == TOKEN_MINUS ||
                          next == TOKEN_STAR || next == TOKEN_AMPERSAND;
    if (seems_to_go_on && token_shares_line(&program->base.sources, last))
        diagnostics_warning(&program->base.diagnostics, operand->span,
                            "only this is thrown, and what follows never runs; "
                            "put the whole value in parentheses");
}

Node *action_throw(Parser *parser, const Token *keyword, Node *operand, const Token *semicolon) {
    Program *program = parser->program;
    const Token *name = keyword + 1;
    if (token_is_word(name, "_"))
        REFUSE(program, name->span, "'_' cannot be thrown: it stands for any exception in a catch");
    if (!operand)
        dialect_use(program, CONSTRUCT_THROW_WITHOUT_VALUE, name->span);
    else if (!operand->is_parenthesised)
        dialect_use(program, CONSTRUCT_THROW_WITHOUT_PARENTHESES, operand->span);
    if (!semicolon)
        dialect_use(program, CONSTRUCT_THROW_WITHOUT_SEMICOLON, keyword->span);
    else if (semicolon[1].kind == TOKEN_ELSE)
        dialect_use(program, CONSTRUCT_THROW_SEMICOLON_ELSE, semicolon->span);

    if (operand && !semicolon) check_end_of_throw(program, keyword, operand);

    Node *node = build_throw(&program->base.arena, name->spelling, operand);
    node->name_span = name->span;
    return between(keyword, node, semicolon ? semicolon : name);
}

Node *action_catch(Parser *parser, const Token *keyword, const Token *variable, Node *body) {
    const Token *exception = keyword + 2;
    bool catches_all = token_is_word(exception, "_");
    bool names_value = variable && !token_is_word(variable, "_");
    if (catches_all && names_value)
        diagnostics_warning(&parser->program->base.diagnostics, variable->span,
                            "catch (_) binds no value, so '%s' is not declared here",
                            variable->spelling->text);
    Node *node =
        build_catch(&parser->program->base.arena, catches_all ? NULL : exception->spelling,
                    names_value && !catches_all ? action_declarator(parser, variable) : NULL, body);
    node->name_span = exception->span;
    return from(keyword, node);
}

/* What a token means between two operands, or before the = of an assignment. */
static const Operator infix_operators[TOKEN_KIND_COUNT] = {
    // clang-format off
    [TOKEN_STAR] = S_MUL,      [TOKEN_STAR_ASSIGN] = S_MUL,
    [TOKEN_SLASH] = S_DIV,     [TOKEN_SLASH_ASSIGN] = S_DIV,
    [TOKEN_PERCENT] = S_MOD,   [TOKEN_PERCENT_ASSIGN] = S_MOD,
    [TOKEN_PLUS] = S_ADD,      [TOKEN_PLUS_ASSIGN] = S_ADD,
    [TOKEN_MINUS] = S_SUB,     [TOKEN_MINUS_ASSIGN] = S_SUB,
    [TOKEN_SHL] = S_SHL,       [TOKEN_SHL_ASSIGN] = S_SHL,
    [TOKEN_SHR] = S_SHR,       [TOKEN_SHR_ASSIGN] = S_SHR,
    [TOKEN_AMPERSAND] = S_AND, [TOKEN_AMPERSAND_ASSIGN] = S_AND,
    [TOKEN_BAR] = S_OR,        [TOKEN_BAR_ASSIGN] = S_OR,
    [TOKEN_CARET] = S_XOR,     [TOKEN_CARET_ASSIGN] = S_XOR,
    [TOKEN_EQ] = C_EQ, [TOKEN_LT] = C_LT, [TOKEN_LE] = C_LE,
    [TOKEN_NE] = C_NE, [TOKEN_GT] = C_GT, [TOKEN_GE] = C_GE,
    // clang-format on
};

/* A chain such as 1 + 1 + … grows the tree but not the parser's stack. This stops it early. */
static Node *chained(Parser *parser, Node *node, const Token *last) {
    if (node->height > MAX_TREE_HEIGHT) parser->too_deep = last->span;
    return from(last, node);
}

Node *action_assign(Parser *parser, Node *place, const Token *symbol, Node *assigned) {
    return build_assign(&parser->program->base.arena, infix_operators[symbol->kind], place,
                        assigned);
}

Node *action_binary(Parser *parser, Node *left, const Token *symbol, Node *right) {
    Arena *arena = &parser->program->base.arena;
    if (symbol->kind == TOKEN_AND) return chained(parser, build_and(arena, left, right), symbol);
    if (symbol->kind == TOKEN_OR) return chained(parser, build_or(arena, left, right), symbol);
    return chained(parser, build_binary(arena, infix_operators[symbol->kind], left, right), symbol);
}

Node *action_prefix(Parser *parser, const Token *symbol, Node *operand) {
    static const Operator operators[TOKEN_KIND_COUNT] = {
        [TOKEN_MINUS] = M_MINUS,    [TOKEN_TILDE] = M_NOT,   [TOKEN_STAR] = M_DEREF,
        [TOKEN_AMPERSAND] = M_ADDR, [TOKEN_INC] = M_PRE_INC, [TOKEN_DEC] = M_PRE_DEC,
    };
    Arena *arena = &parser->program->base.arena;
    if (symbol->kind == TOKEN_PLUS) return from(symbol, operand);
    if (symbol->kind == TOKEN_BANG) return from(symbol, build_not(arena, operand));
    return from(symbol, build_unary(arena, operators[symbol->kind], operand));
}

Node *action_postfix(Parser *parser, Node *operand, const Token *symbol) {
    Operator op = symbol->kind == TOKEN_INC ? M_POST_INC : M_POST_DEC;
    return chained(parser, build_unary(&parser->program->base.arena, op, operand), symbol);
}

Node *action_index(Parser *parser, Node *array, Node *index, const Token *close) {
    return chained(parser, build_binary(&parser->program->base.arena, S_INDEX, array, index),
                   close);
}

Node *action_call(Parser *parser, Node *callee, Nodes arguments, const Token *close) {
    if (callee->kind != NODE_VAR || callee->is_parenthesised) {
        foreign_refuse_callee(parser->program, callee);
        return callee;
    }
    Node *call = build_call(&parser->program->base.arena, callee->name, arguments);
    call->name_span = callee->name_span;
    return from(close, build_over(call, callee->span));
}

Node *action_var(Parser *parser, const Token *name) {
    Node *variable = build_var(&parser->program->base.arena, name->spelling);
    variable->name_span = name->span;
    return from(name, variable);
}

Node *action_string(Parser *parser, const Token *first) {
    Program *program = parser->program;
    const Name *bytes = first->bytes;
    const Token *last = first;
    if (first[1].kind == TOKEN_STRING) {
        Text joined = text_new(&program->base.arena);
        for (const Token *part = first; part->kind == TOKEN_STRING; last = part++)
            text_append(&joined, part->bytes->text, part->bytes->length);
        bytes = names_intern(&program->base.names, joined.chars, joined.length);
    }
    return between(first, build_string(&program->base.arena, bytes), last);
}

Node *action_parentheses(const Token *open, Node *inner, const Token *close) {
    inner->is_parenthesised = true;
    return between(open, inner, close);
}
