#include "lexer/lexer.h"

#include <errno.h>

#include "lexer/decode.h"
#include "lexer/literals.h"
#include "lexer/scanner.h"
#include "lexer/strays.h"

static bool read_file(const char *path, Text *bytes) {
    FILE *file = fopen(path, "rb");
    if (!file) return false;
    char block[4096];
    for (size_t size; (size = fread(block, 1, sizeof block, file));)
        text_append(bytes, block, size);
    int error = ferror(file) ? errno : 0;
    fclose(file);
    errno = error;
    return !error;
}

bool lexer_read(const PmcSource *source, Names *names, Diagnostics *diagnostics, Tokens *tokens) {
    Arena *arena = diagnostics->sources->arena;
    Text buffer = text_new(arena);
    if (source->text)
        text_append(&buffer, source->text, source->length);
    else if (!read_file(source->path, &buffer))
        return false;
    Text text = decode_source(arena, buffer.chars, buffer.length);
    const char *path = arena_printf(arena, "%s", source->path);
    const Source *file = sources_add(diagnostics->sources, path, text.chars, text.length);
    Scanner scanner = scanner_new(file, names, diagnostics, arena);
    for (;;) {
        Lexeme lexeme = scanner_take(&scanner);
        Token token = {.kind = lexeme.kind, .span = lexeme.span, .spelling = lexeme.spelling};
        if (token.kind == TOKEN_NUMBER) token.value = literal_number(lexeme, diagnostics);
        if (token.kind == TOKEN_CHARACTER)
            token.value = literal_character(lexeme, &buffer, diagnostics);
        if (token.kind == TOKEN_STRING) {
            literal_string(lexeme, &buffer, diagnostics);
            token.bytes = names_intern(names, buffer.chars, buffer.length);
        }
        if (token.kind == TOKEN_OTHER) stray_report(lexeme, diagnostics);
        LIST_PUSH(arena, tokens, token);
        if (token.kind == TOKEN_END) return true;
    }
}
