#include "lexer/preprocessor/preprocessor.h"

#include <string.h>

#include "lexer/preprocessor/conditionals.h"
#include "lexer/preprocessor/expansion.h"
#include "lexer/preprocessor/files.h"
#include "lexer/preprocessor/predefined.h"

/* -D NAME=VALUE is a file of one line, so its faults are found and shown like any others. */
static void open_definition(Preprocessor *pp, const char *definition) {
    int length = (int)strcspn(definition, "\r\n");
    int name_length = (int)strcspn(definition, "=\r\n");
    const char *value = name_length < length ? definition + name_length + 1 : "1";
    const char *line = arena_printf(&pp->arena, "#define %.*s %.*s", name_length, definition,
                                    (int)strcspn(value, "\r\n"), value);
    files_open_text(pp, "<command line>", line, strlen(line));
}

bool preprocessor_start(Preprocessor *pp) {
    pp->arena.on_exhausted = pp->transient.on_exhausted = &pp->escape;
    pp->end = (Lexeme){.kind = TOKEN_END, .spelling = names_intern_string(pp->names, "")};
    predefined_install(pp);
    if (!files_open_main(pp)) return false;

    const char *const *defines = pp->options->defines;
    size_t count = 0;
    while (defines && defines[count]) count++;
    while (count > 0) open_definition(pp, defines[--count]);
    return true;
}

Lexeme preprocessor_next(Preprocessor *pp) {
    for (;;) {
        Lexeme lexeme = expansion_next(pp);
        if (lexeme.kind != TOKEN_END) return lexeme;
        conditionals_end_file(pp);
        if (pp->files.count == 1) return lexeme;
        pp->files.count--;
    }
}

void preprocessor_free(Preprocessor *pp) {
    arena_free(&pp->arena);
    arena_free(&pp->transient);
}
