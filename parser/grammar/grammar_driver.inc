/* Feeds tokens to lemon's automaton. This is the end of grammar.y, so it sees lemon's tables. */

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

static void feed(yyParser *automaton, Parser *parser) {
    const Token *token = parser->tokens;
    Grammar(automaton, first_code(parser), token);
    for (; !parser->root && !parser->unexpected && !span_is_known(parser->too_deep); token++) {
        Grammar(automaton, codes[token->kind], token);
        if (GrammarStackPeak(automaton) > MAX_STACK_DEPTH) parser->too_deep = token->span;
    }
}

/* The automaton's stack is not in the arena, so it must be freed when the arena gives up. */
void grammar_parse(Parser *parser) {
    yyParser *automaton = ARENA_NEW(ARENA, yyParser);
    GrammarInit(automaton, parser);
    jmp_buf here, *outer = ARENA->on_exhausted;
    ARENA->on_exhausted = &here;
    bool is_exhausted = false;
    if (setjmp(here) == 0)
        feed(automaton, parser);
    else
        is_exhausted = true;
    GrammarFinalize(automaton);
    ARENA->on_exhausted = outer;
    if (is_exhausted) arena_exhausted(ARENA);
}

/* lemon does not say what it expected, and has already made reductions when it sees an error. So
 * we run its tables again, without the actions, up to that token, and try each kind there. */
typedef LIST(YYACTIONTYPE) States;

static bool advance(Arena *arena, States *states, YYCODETYPE code) {
    YYACTIONTYPE action;
    while ((action = yy_find_shift_action(code, states->at[states->count - 1])) >= YY_MIN_REDUCE) {
        unsigned rule = action - YY_MIN_REDUCE;
        states->count -= (uint32_t)-yyRuleInfoNRhs[rule];
        action = yy_find_reduce_action(states->at[states->count - 1], yyRuleInfoLhs[rule]);
        LIST_PUSH(arena, states, action);
    }
    if (action > YY_MAX_SHIFTREDUCE) return action == YY_ACCEPT_ACTION;
    if (action > YY_MAX_SHIFT) action += YY_MIN_REDUCE - YY_MIN_SHIFTREDUCE;
    LIST_PUSH(arena, states, action);
    return true;
}

TokenSet grammar_expected(const Parser *parser) {
    States before = {0};
    LIST_PUSH(ARENA, &before, 0);
    advance(ARENA, &before, first_code(parser));
    for (const Token *token = parser->tokens; token < parser->unexpected; token++)
        advance(ARENA, &before, codes[token->kind]);

    TokenSet expected;
    States trial = {0};
    for (int kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        for (trial.count = 0; trial.count < before.count;)
            LIST_PUSH(ARENA, &trial, before.at[trial.count]);
        expected.has[kind] = advance(ARENA, &trial, codes[kind]);
    }
    return expected;
}
