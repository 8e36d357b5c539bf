/* What a macro stands for is pushed as a context and read again, together with what follows.
 * While its context is on the stack, the macro's own name is spent wherever it is met: that ends
 * self-reference (C17 6.10.3.4). */
#include "lexer/preprocessor/expansion.h"

#include "lexer/preprocessor/budget.h"
#include "lexer/preprocessor/directives.h"
#include "lexer/preprocessor/files.h"
#include "lexer/preprocessor/substitution.h"

/* Freeing after every use would cost more than the use. */
enum { TIDY_ABOVE_BYTES = 64 << 10 };

static bool is_idle(const Preprocessor *pp) {
    return pp->contexts.count == 0 && pp->open_uses == 0;
}

void expansion_tidy(Preprocessor *pp) {
    if (is_idle(pp) && pp->transient.total > TIDY_ABOVE_BYTES) arena_free(&pp->transient);
}

/* ---- Contexts ---- */

static void push_context(Preprocessor *pp, Replacement replacement, Macro *macro) {
    if (pp->contexts.count == MAX_MACRO_DEPTH)
        budget_refuse(pp, pp->use.span, "macros are nested too deeply; the limit is %d",
                      MAX_MACRO_DEPTH);
    if (macro) macro->is_expanding = true;
    Context context = {replacement.lexemes, 0, macro, replacement.ends_with_space};
    LIST_PUSH(&pp->arena, &pp->contexts, context);
}

/* Leaves the expansions that have been read to their end. Gives NULL if the file comes next. */
static Context *current_context(Preprocessor *pp) {
    for (; pp->contexts.count > 0; pp->contexts.count--) {
        Context *context = &pp->contexts.at[pp->contexts.count - 1];
        if (context->next < context->lexemes.count || !context->macro) return context;
        context->macro->is_expanding = false;
        pp->space_is_pending |= context->ends_with_space;
    }
    return NULL;
}

static bool comes_next(Preprocessor *pp, TokenKind kind) {
    const Context *context = current_context(pp);
    if (!context) return files_top(pp)->scanner.next.kind == kind;
    return context->next < context->lexemes.count &&
           context->lexemes.at[context->next].kind == kind;
}

Lexeme expansion_take(Preprocessor *pp) {
    Context *context = current_context(pp);
    if (context && context->next == context->lexemes.count) return pp->end;
    Lexeme lexeme = context ? context->lexemes.at[context->next++] : directives_next_lexeme(pp);
    const Macro *macro = macro_named(pp, lexeme);
    lexeme.is_spent |= macro && macro->is_expanding;
    lexeme.follows_space |= pp->space_is_pending;
    pp->space_is_pending = false;
    return lexeme;
}

static Replacement expand_alone(Preprocessor *pp, Lexemes lexemes, LexemeReader *read) {
    Replacement result = {0};
    pp->space_is_pending = false;
    push_context(pp, (Replacement){lexemes, false}, NULL);
    for (Lexeme lexeme; (lexeme = read(pp)).kind != TOKEN_END;) {
        if (pp->open_uses) budget_spend(pp, 1);
        budget_check_memory(pp, lexeme.span);
        LIST_PUSH(&pp->transient, &result.lexemes, lexeme);
    }
    pp->contexts.count--;
    result.ends_with_space = pp->space_is_pending;
    pp->space_is_pending = false;
    return result;
}

Replacement expansion_of_argument(Preprocessor *pp, Lexemes argument) {
    return expand_alone(pp, argument, expansion_next);
}

const Lexeme *expansion_of_operands(Preprocessor *pp, const Lexeme *operands, LexemeReader *read) {
    Lexemes lexemes = {.at = (Lexeme *)operands};
    while (operands[lexemes.count].kind != TOKEN_END) lexemes.count++;
    Lexemes result = expand_alone(pp, lexemes, read).lexemes;
    LIST_PUSH(&pp->transient, &result, operands[lexemes.count]);
    return result.at;
}

/* ---- Arguments ---- */

static void note_definition(Preprocessor *pp, const Macro *macro) {
    if (span_is_known(macro->name.span))
        diagnostics_note(pp->diagnostics, macro->name.span, "the macro is defined here");
}

/* Reads one argument, and gives the ',' or ')' after it, or TOKEN_END. */
static Lexeme read_argument(Preprocessor *pp, Argument *argument, bool takes_commas) {
    for (size_t depth = 0;;) {
        Lexeme lexeme = expansion_take(pp);
        bool ends = lexeme.kind == TOKEN_RPAREN || (lexeme.kind == TOKEN_COMMA && !takes_commas);
        if (lexeme.kind == TOKEN_END || (ends && depth == 0)) return lexeme;
        if (lexeme.kind == TOKEN_LPAREN) depth++;
        if (lexeme.kind == TOKEN_RPAREN) depth--;
        if (argument->written.count == 0) {
            argument->follows_space = lexeme.follows_space;
            lexeme.follows_space = false;
        }
        budget_push(pp, &argument->written, lexeme);
    }
}

static bool check_count(Preprocessor *pp, Use *use) {
    const Macro *macro = use->macro;
    uint32_t needed = macro->parameters.count - macro->is_variadic;
    /* F() has one empty argument if F needs one, and otherwise none. */
    if (needed == 0 && use->arguments.count == 1 && use->arguments.at[0].written.count == 0)
        use->arguments.count = 0;
    uint32_t given = use->arguments.count;
    if (given == needed || (given > needed && macro->is_variadic)) return true;
    diagnostics_error(pp->diagnostics, use->span, "the macro '%s' takes %s%u argument%s, not %u",
                      macro->name.spelling->text, macro->is_variadic ? "at least " : "", needed,
                      needed == 1 ? "" : "s", given);
    note_definition(pp, macro);
    return false;
}

static bool read_arguments(Preprocessor *pp, Use *use) {
    const Macro *macro = use->macro;
    expansion_take(pp); /* the '(' */
    Lexeme separator;
    do {
        Argument argument = {0};
        bool is_rest = macro->is_variadic && use->arguments.count + 1 == macro->parameters.count;
        separator = read_argument(pp, &argument, is_rest);
        budget_spend(pp, sizeof argument / sizeof(Lexeme));
        LIST_PUSH(&pp->transient, &use->arguments, argument);
    } while (separator.kind == TOKEN_COMMA);

    if (separator.kind == TOKEN_END) {
        diagnostics_error(pp->diagnostics, use->span,
                          "the arguments of the macro '%s' are never closed with ')'",
                          macro->name.spelling->text);
        note_definition(pp, macro);
        return false;
    }
    use->span = span_join(use->span, separator.span);
    return check_count(pp, use);
}

/* ---- Uses ---- */

/* A faulty use is reported, and stands for nothing. */
static void expand(Preprocessor *pp, Macro *macro, Lexeme name) {
    if (pp->open_uses++ == MAX_ARGUMENT_DEPTH)
        budget_refuse(pp, name.span,
                      "the arguments of macros are nested too deeply; the limit is %d",
                      MAX_ARGUMENT_DEPTH);
    budget_spend(pp, 1);
    Use use = {.macro = macro, .span = name.span};
    if (!macro->takes_arguments || read_arguments(pp, &use))
        push_context(pp, substitution_make(pp, &use), macro);
    pp->space_is_pending = name.follows_space;
    pp->open_uses--;
}

/* Was the lexeme just taken written in the file or a directive, rather than made by a macro? */
static bool is_outermost(const Preprocessor *pp) {
    return pp->open_uses == 0 &&
           (pp->contexts.count == 0 || !pp->contexts.at[pp->contexts.count - 1].macro);
}

Lexeme expansion_next(Preprocessor *pp) {
    for (;;) {
        Lexeme lexeme = expansion_take(pp);
        Macro *macro = lexeme.is_spent ? NULL : macro_named(pp, lexeme);
        if (!macro) return lexeme;
        if (is_outermost(pp)) {
            expansion_tidy(pp);
            budget_check_memory(pp, lexeme.span);
            pp->use = lexeme;
            pp->steps_before_use = pp->steps;
        }
        if (macro->takes_arguments && !comes_next(pp, TOKEN_LPAREN)) return lexeme;
        expand(pp, macro, lexeme);
    }
}
