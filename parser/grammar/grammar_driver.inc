/* The end of grammar.y, which sees lemon's codes for the tokens. */

#define GRAMMAR_CODE(name, spelling) [TOKEN_##name] = GRAMMAR_##name,
static const YYCODETYPE codes[TOKEN_KIND_COUNT] = {[TOKEN_END] = 0,
                                                   [TOKEN_NAME] = GRAMMAR_NAME,
                                                   [TOKEN_NUMBER] = GRAMMAR_NUMBER,
                                                   [TOKEN_CHARACTER] = GRAMMAR_CHARACTER,
                                                   [TOKEN_STRING] = GRAMMAR_STRING,
                                                   [TOKEN_OTHER] = GRAMMAR_OTHER,
                                                   PUNCTUATORS(GRAMMAR_CODE)
                                                       KEYWORDS(GRAMMAR_CODE)};

static YYCODETYPE first_code(const Parser *parser) {
    return parser->program->is_snippet ? GRAMMAR_AS_SNIPPET : GRAMMAR_AS_PROGRAM;
}

/* No rule keeps more than ten symbols waiting for each level of the tree or of parentheses. */
enum { MAX_STACK_DEPTH = 10 * MAX_TREE_HEIGHT };

#define LEMON(name) Grammar##name
#include "support/lemon.inc"

void grammar_parse(Parser *parser) { lemon_parse(parser); }

TokenSet grammar_expected(const Parser *parser) {
    TokenSet expected;
    lemon_expected(parser, expected.has);
    return expected;
}
