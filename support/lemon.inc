/* Feeds tokens to a lemon automaton, and finds out which it would have taken. Include it in the
 * %code of a grammar, where it sees lemon's tables, after defining:
 *
 *     LEMON(name)       the grammar's %name, with `name` after it
 *     ARENA             that of `parser`
 *     Parser, Token     with the fields used below. The grammar sets `root` or `unexpected`
 *     codes             lemon's code for each of the TOKEN_KIND_COUNT kinds of token
 *     first_code        of a token to send before the source's, or 0
 *     MAX_STACK_DEPTH   past which `too_deep` is set
 *
 * The grammar needs %stack_size 0, YYNOERRORRECOVERY and YYTRACKMAXSTACKDEPTH. */

static void feed(yyParser *automaton, Parser *parser) {
    const Token *token = parser->tokens;
    if (first_code(parser)) LEMON()(automaton, first_code(parser), token);
    for (; !parser->root && !parser->unexpected && !span_is_known(parser->too_deep); token++) {
        LEMON()(automaton, codes[token->kind], token);
        if (LEMON(StackPeak)(automaton) > MAX_STACK_DEPTH) parser->too_deep = token->span;
    }
}

/* The automaton's stack is not in the arena, so it must be freed when the arena gives up. */
static void lemon_parse(Parser *parser) {
    yyParser *automaton = ARENA_NEW(ARENA, yyParser);
    LEMON(Init)(automaton, parser);
    jmp_buf here, *outer = ARENA->on_exhausted;
    ARENA->on_exhausted = &here;
    bool is_exhausted = false;
    if (setjmp(here) == 0)
        feed(automaton, parser);
    else
        is_exhausted = true;
    LEMON(Finalize)(automaton);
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

static void lemon_expected(const Parser *parser, bool expected[TOKEN_KIND_COUNT]) {
    States before = {0};
    LIST_PUSH(ARENA, &before, 0);
    if (first_code(parser)) advance(ARENA, &before, first_code(parser));
    for (const Token *token = parser->tokens; token < parser->unexpected; token++)
        advance(ARENA, &before, codes[token->kind]);

    States trial = {0};
    for (int kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
        for (trial.count = 0; trial.count < before.count;)
            LIST_PUSH(ARENA, &trial, before.at[trial.count]);
        expected[kind] = advance(ARENA, &trial, codes[kind]);
    }
}
