#include "lexer/preprocessor/directives.h"

#include <stdlib.h>

#include "lexer/literals.h"
#include "lexer/preprocessor/budget.h"
#include "lexer/preprocessor/conditionals.h"
#include "lexer/preprocessor/definitions.h"
#include "lexer/preprocessor/expansion.h"
#include "lexer/preprocessor/files.h"
#include "lexer/preprocessor/includes.h"
#include "lexer/strays.h"

void directives_expect_end(Preprocessor *pp, Lexeme directive, const Lexeme *rest) {
    if (rest->kind != TOKEN_END)
        diagnostics_warning(pp->diagnostics, rest->span, "the rest of this #%s line is ignored",
                            directive.spelling->text);
}

static void obey_message(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    Text message = text_new(&pp->transient);
    text_printf(&message, "#%s", directive.spelling->text);
    for (; operands->kind != TOKEN_END; operands++) lexeme_spell(*operands, &message);
    if (lexeme_is(directive, "error"))
        diagnostics_error(pp->diagnostics, directive.span, "%s", message.chars);
    else
        diagnostics_warning(pp->diagnostics, directive.span, "%s", message.chars);
}

/* Obeys `12 "file"`, and gives what follows. */
static const Lexeme *mark_line(Preprocessor *pp, const Lexeme *operands) {
    char *end;
    unsigned long long line = strtoull(operands->spelling->text, &end, 10);
    if (operands->kind != TOKEN_NUMBER || *end || line > INT32_MAX) {
        diagnostics_error(pp->diagnostics, operands->span,
                          "expected a line number, in decimal and at most %d", INT32_MAX);
        return NULL;
    }
    const char *path = NULL;
    if ((++operands)->kind == TOKEN_STRING) {
        Text bytes = text_new(&pp->transient);
        literal_string(*operands++, &bytes, pp->diagnostics);
        path = names_intern(pp->names, bytes.chars, bytes.length)->text;
    } else if (operands->kind != TOKEN_END) {
        diagnostics_error(pp->diagnostics, operands->span, "expected a file name in quotes");
        return NULL;
    }
    sources_mark_line(pp->sources, files_top(pp)->scanner.line_end, (uint32_t)line, path);
    return operands;
}

static void obey_line(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    const Lexeme *rest = mark_line(pp, expansion_of_operands(pp, operands, expansion_next));
    if (rest) directives_expect_end(pp, directive, rest);
}

/* Of all pragmas, only `once` has an effect. */
static void obey_pragma(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    if (!lexeme_is(directive, "pragma") || !lexeme_is(*operands, "once")) {
        pp->diagnostics->ignored_directive = directive.span;
        return;
    }
    OpenFile *file = files_top(pp);
    if (!file->is_read_once) LIST_PUSH(&pp->arena, &pp->read_once, file->id);
    file->is_read_once = true;
}

typedef struct {
    const char *name;
    void (*obey)(Preprocessor *pp, Lexeme directive, const Lexeme *operands);
    bool counts_when_skipped;
} Directive;

static const Directive DIRECTIVES[] = {
    {"define", definitions_define, false}, {"undef", definitions_undefine, false},
    {"include", includes_obey, false},     {"if", conditionals_if, true},
    {"ifdef", conditionals_if, true},      {"ifndef", conditionals_if, true},
    {"elif", conditionals_elif, true},     {"elifdef", conditionals_elif, true},
    {"elifndef", conditionals_elif, true}, {"else", conditionals_else, true},
    {"endif", conditionals_endif, true},   {"error", obey_message, false},
    {"warning", obey_message, false},      {"line", obey_line, false},
    {"pragma", obey_pragma, false},        {"ident", obey_pragma, false},
};

static const Directive *find_directive(Lexeme name) {
    for (size_t i = 0; i < COUNT_OF(DIRECTIVES); i++)
        if (lexeme_is(name, DIRECTIVES[i].name)) return &DIRECTIVES[i];
    return NULL;
}

static void obey(Preprocessor *pp, const Lexeme *line) {
    const Directive *directive = find_directive(*line);
    if (conditionals_are_skipping(pp) && !(directive && directive->counts_when_skipped)) return;
    if (directive)
        directive->obey(pp, *line, line + 1);
    else if (line->kind == TOKEN_NUMBER) /* cpp's own output; flags may follow the file name */
        mark_line(pp, line);
    else if (line->kind == TOKEN_OTHER)
        stray_report(*line, pp->diagnostics);
    else if (line->kind != TOKEN_END)
        diagnostics_error(pp->diagnostics, line->span, "unknown directive '#%s'",
                          line->spelling->text);
}

static Lexeme take(Preprocessor *pp) {
    Lexeme lexeme = scanner_take(&files_top(pp)->scanner);
    budget_check_memory(pp, lexeme.span);
    return lexeme;
}

static const Lexeme *read_line(Preprocessor *pp, Lexeme hash) {
    Lexeme last = hash;
    pp->line.count = 0;
    while (!files_top(pp)->scanner.next.starts_line) {
        last = take(pp);
        LIST_PUSH_LARGE(&pp->arena, &pp->line, last);
    }
    Lexeme end = pp->end;
    end.span = (Span){last.span.end, last.span.end, 0};
    LIST_PUSH_LARGE(&pp->arena, &pp->line, end);
    return pp->line.at;
}

Lexeme directives_next_lexeme(Preprocessor *pp) {
    for (;;) {
        Lexeme lexeme = take(pp);
        if (lexeme.kind == TOKEN_HASH && lexeme.starts_line) {
            obey(pp, read_line(pp, lexeme));
            expansion_tidy(pp);
        } else if (lexeme.kind == TOKEN_END || !conditionals_are_skipping(pp)) {
            return lexeme;
        }
    }
}
