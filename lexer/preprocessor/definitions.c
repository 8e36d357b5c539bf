#include "lexer/preprocessor/definitions.h"

#include "lexer/preprocessor/directives.h"
#include "lexer/preprocessor/macro.h"
#include "lexer/strays.h"

/* Reports a fault, and gives false. A stray character explains itself better than we can. */
static bool reject(Preprocessor *pp, Lexeme lexeme, const char *message) {
    if (lexeme.kind == TOKEN_OTHER)
        stray_report(lexeme, pp->diagnostics);
    else
        diagnostics_error(pp->diagnostics, lexeme.span, "%s", message);
    return false;
}

bool definitions_expect_name(Preprocessor *pp, Lexeme directive, Lexeme name) {
    if (lexeme_is(name, "defined")) return reject(pp, name, "'defined' cannot be a macro's name");
    if (lexeme_is_word(name)) return true;
    return reject(pp, name,
                  arena_printf(&pp->transient, "expected a macro's name after #%s",
                               directive.spelling->text));
}

static bool add_parameter(Preprocessor *pp, Macro *macro, Lexeme parameter) {
    if (parameter.kind == TOKEN_ELLIPSIS)
        parameter.spelling = names_intern_string(pp->names, "__VA_ARGS__");
    else if (!lexeme_is_word(parameter))
        return reject(pp, parameter, "expected the name of a parameter");
    Meaning *meaning = macro_meaning(pp, parameter.spelling);
    if (meaning->parameter) return reject(pp, parameter, "the macro has this parameter twice");
    LIST_PUSH(&pp->arena, &macro->parameters, parameter);
    meaning->parameter = macro->parameters.count;
    return true;
}

/* parameters: ( ) | ( {name ,} last )      last: name | ... | name ...
 * Gives what follows them, or NULL. */
static const Lexeme *read_parameters(Preprocessor *pp, Macro *macro, const Lexeme *next) {
    if (next[1].kind == TOKEN_RPAREN) return next + 2;
    do {
        if (!add_parameter(pp, macro, *++next)) return NULL;
        if (next->kind != TOKEN_ELLIPSIS) next++;
        macro->is_variadic = next->kind == TOKEN_ELLIPSIS;
        if (macro->is_variadic) next++;
    } while (next->kind == TOKEN_COMMA && !macro->is_variadic);
    if (next->kind == TOKEN_RPAREN) return next + 1;
    reject(pp, *next, "expected ')' after the parameters of the macro");
    return NULL;
}

static uint32_t parameter_named(const Preprocessor *pp, Lexeme lexeme) {
    uint32_t id = lexeme.spelling->id;
    return id < pp->meanings.count ? pp->meanings.at[id].parameter : 0;
}

/* body: {part}      part: {##} lexeme | {##} # parameter */
static bool read_body(Preprocessor *pp, Macro *macro, const Lexeme *next) {
    while (next[macro->body.capacity].kind != TOKEN_END) macro->body.capacity++;
    macro->body.at = ARENA_ARRAY(&pp->arena, Part, macro->body.capacity);
    for (; next->kind != TOKEN_END; next++) {
        Part part = {.is_pasted = next->kind == TOKEN_HASH_HASH};
        for (; next->kind == TOKEN_HASH_HASH; next++)
            if (macro->body.count == 0 || next[1].kind == TOKEN_END)
                return reject(pp, *next, "'##' needs a token on each side");
        bool follows_space = next->follows_space && macro->body.count > 0;
        part.is_quoted = macro->takes_arguments && next->kind == TOKEN_HASH;
        if (part.is_quoted && !parameter_named(pp, *++next))
            return reject(pp, next[-1], "expected a parameter of the macro after '#'");
        part.parameter = parameter_named(pp, *next);
        part.lexeme = *next;
        part.lexeme.follows_space = follows_space;
        LIST_PUSH(&pp->arena, &macro->body, part);
    }
    return true;
}

static bool read_macro(Preprocessor *pp, Macro *macro, const Lexeme *next) {
    macro->takes_arguments = next->kind == TOKEN_LPAREN && !next->follows_space;
    if (macro->takes_arguments) next = read_parameters(pp, macro, next);
    bool is_valid = next && read_body(pp, macro, next);
    for (uint32_t i = 0; i < macro->parameters.count; i++)
        macro_meaning(pp, macro->parameters.at[i].spelling)->parameter = 0;
    return is_valid;
}

static bool are_same_parts(Part a, Part b) {
    return a.lexeme.spelling == b.lexeme.spelling &&
           a.lexeme.follows_space == b.lexeme.follows_space && a.is_quoted == b.is_quoted &&
           a.is_pasted == b.is_pasted;
}

static bool are_same(const Macro *a, const Macro *b) {
    if (a->compute != b->compute || a->takes_arguments != b->takes_arguments ||
        a->is_variadic != b->is_variadic || a->parameters.count != b->parameters.count ||
        a->body.count != b->body.count)
        return false;
    for (uint32_t i = 0; i < a->parameters.count; i++)
        if (a->parameters.at[i].spelling != b->parameters.at[i].spelling) return false;
    for (uint32_t i = 0; i < a->body.count; i++)
        if (!are_same_parts(a->body.at[i], b->body.at[i])) return false;
    return true;
}

void definitions_define(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    Lexeme name = *operands;
    if (!definitions_expect_name(pp, directive, name)) return;
    Macro *macro = ARENA_NEW(&pp->arena, Macro);
    macro->name = name;
    if (!read_macro(pp, macro, operands + 1)) return;

    const Macro *old = macro_named(pp, name);
    if (old && !are_same(old, macro)) {
        diagnostics_warning(pp->diagnostics, name.span, "the macro '%s' is redefined",
                            name.spelling->text);
        if (span_is_known(old->name.span))
            diagnostics_note(pp->diagnostics, old->name.span, "its earlier definition is here");
    }
    macro_meaning(pp, name.spelling)->macro = macro;
}

void definitions_undefine(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    if (!definitions_expect_name(pp, directive, *operands)) return;
    directives_expect_end(pp, directive, operands + 1);
    macro_meaning(pp, operands->spelling)->macro = NULL;
}
