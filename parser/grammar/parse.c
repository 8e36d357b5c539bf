#include "parser/grammar/parse.h"

#include "parser/dialects/dialect.h"
#include "parser/grammar/grammar.h"
#include "parser/grammar/syntax_error.h"
#include "parser/grammar/token_classes.h"

static bool is_exception_word(const Token *token) {
    return token->kind == TOKEN_THROW || token->kind == TOKEN_TRY || token->kind == TOKEN_CATCH ||
           token->kind == TOKEN_FINALLY;
}

/* C-- does not reserve the words of exceptions, so one that the program declares is a name. */
static void free_exception_words(Program *program, Tokens tokens) {
    TokenSet declared = {0};
    bool declares_any = false;
    for (const Token *token = tokens.at; token->kind != TOKEN_END; token++) {
        if (!is_exception_word(token) || !token_looks_declared(tokens.at, token)) continue;
        if (!declared.has[token->kind])
            dialect_use(program, CONSTRUCT_KEYWORD_AS_NAME, token->span);
        declared.has[token->kind] = declares_any = true;
    }
    for (Token *token = tokens.at; declares_any && token->kind != TOKEN_END; token++)
        if (declared.has[token->kind]) token->kind = TOKEN_NAME;
}

/* Parentheses make no node, so the tree's height does not limit them. */
static Span parenthesis_past_limit(Tokens tokens) {
    int64_t depth = 0;
    for (const Token *token = tokens.at; token->kind != TOKEN_END; token++) {
        depth += (token->kind == TOKEN_LPAREN) - (token->kind == TOKEN_RPAREN);
        if (depth > MAX_TREE_HEIGHT) return token->span;
    }
    return (Span){0};
}

/* Where the tallest branch crosses the limit. It does not recurse, as the tree is too tall to. */
static Span node_past_limit(const Node *node) {
    if (node->height <= MAX_TREE_HEIGHT) return (Span){0};
    Span span = node->span;
    for (int depth = 0; depth < MAX_TREE_HEIGHT; depth++) {
        Children each = tree_children(node);
        while (tree_next(&each) && each.child->height + 1 < node->height) continue;
        node = each.child;
        if (span_is_known(node->span)) span = node->span;
    }
    return span;
}

Node *parse_tokens(Program *program, Tokens tokens) {
    free_exception_words(program, tokens);
    Parser parser = {program, tokens.at, .too_deep = parenthesis_past_limit(tokens)};
    grammar_parse(&parser);
    if (parser.root) parser.too_deep = node_past_limit(parser.root);

    if (span_is_known(parser.too_deep)) {
        diagnostics_error(&program->base.diagnostics, parser.too_deep,
                          "this is nested too deeply; the limit is %d levels, and each operator of "
                          "a chain or each 'else if' is one",
                          MAX_TREE_HEIGHT);
        return NULL;
    }
    if (!parser.root) {
        syntax_error_report(&parser);
        return NULL;
    }
    if (!span_is_known(parser.root->span)) parser.root->span = tokens.at[0].span;
    dialect_check_tokens(program, tokens);
    return parser.root;
}
