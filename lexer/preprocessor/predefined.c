#include "lexer/preprocessor/predefined.h"

#include <string.h>
#include <time.h>

#include "lexer/preprocessor/macro.h"

static const char *compute_file(Preprocessor *pp, Span use) {
    const char *path = sources_line(pp->sources, use.begin).path;
    Text literal = text_new(&pp->transient);
    text_put_quoted(&literal, path, strlen(path));
    return literal.chars;
}

static const char *compute_line(Preprocessor *pp, Span use) {
    return arena_printf(&pp->transient, "%u", sources_line(pp->sources, use.begin).line);
}

static const char *compute_counter(Preprocessor *pp, Span use) {
    (void)use;
    return arena_printf(&pp->transient, "%u", pp->counter++);
}

/* The moment of the first call, as "Thu Jan  1 00:00:00 1970", whatever the locale. */
static const char *moment(Preprocessor *pp) {
    enum { CTIME_BYTES = 26 };
    if (!pp->moment) {
        time_t now = time(NULL);
        pp->moment = ctime_r(&now, arena_alloc(&pp->arena, CTIME_BYTES));
        pp->sources->depend_on_time = true;
    }
    return pp->moment;
}

static const char *compute_date(Preprocessor *pp, Span use) {
    (void)use;
    return arena_printf(&pp->transient, "\"%.6s %.4s\"", moment(pp) + 4, moment(pp) + 20);
}

static const char *compute_time(Preprocessor *pp, Span use) {
    (void)use;
    return arena_printf(&pp->transient, "\"%.8s\"", moment(pp) + 11);
}

/* Each is a number or is computed. */
static const struct {
    const char *name, *number;
    const char *(*compute)(Preprocessor *pp, Span use);
} PREDEFINED[] = {
    {"MCC", "1", NULL},
    {"__STDC__", "1", NULL},
    {"__STDC_HOSTED__", "1", NULL},
    {"__STDC_VERSION__", "201710L", NULL},
    {"__linux__", "1", NULL},
    {"__unix__", "1", NULL},
    {"__x86_64__", "1", NULL},
    {"__LP64__", "1", NULL},
    {"__FILE__", NULL, compute_file},
    {"__LINE__", NULL, compute_line},
    {"__COUNTER__", NULL, compute_counter},
    {"__DATE__", NULL, compute_date},
    {"__TIME__", NULL, compute_time},
};

static Lexeme make_lexeme(Preprocessor *pp, TokenKind kind, const char *spelling) {
    return (Lexeme){.kind = (uint8_t)kind, .spelling = names_intern_string(pp->names, spelling)};
}

static Macro *add_macro(Preprocessor *pp, const char *name) {
    Macro *macro = ARENA_NEW(&pp->arena, Macro);
    macro->name = make_lexeme(pp, TOKEN_NAME, name);
    macro_meaning(pp, macro->name.spelling)->macro = macro;
    return macro;
}

void predefined_install(Preprocessor *pp) {
    for (size_t i = 0; i < COUNT_OF(PREDEFINED); i++) {
        Macro *macro = add_macro(pp, PREDEFINED[i].name);
        macro->compute = PREDEFINED[i].compute;
        if (macro->compute) continue;
        Part number = {.lexeme = make_lexeme(pp, TOKEN_NUMBER, PREDEFINED[i].number)};
        LIST_PUSH(&pp->arena, &macro->body, number);
    }
    /* Pragmas are ignored, so this operator is a macro that drops its argument. */
    Macro *pragma = add_macro(pp, "_Pragma");
    pragma->takes_arguments = true;
    LIST_PUSH(&pp->arena, &pragma->parameters, pragma->name);
}
