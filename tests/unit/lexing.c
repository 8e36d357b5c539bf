#include "tests/unit/lexing.h"

#include <stdlib.h>
#include <string.h>

Lexing *lexing_new(void) {
    Lexing *lexing = malloc(sizeof *lexing);
    assert_non_null(lexing);
    *lexing = (Lexing){.names = {.arena = &lexing->arena},
                       .sources = {.arena = &lexing->arena},
                       .diagnostics = {.sources = &lexing->sources}};
    return lexing;
}

Lexing *lexing_of_source(PmcSource source) {
    Lexing *lexing = lexing_new();
    if (!source.path) source.path = "t.c";
    if (source.text && !source.length) source.length = strlen(source.text);
    assert_true(lexer_read(&source, &lexing->names, &lexing->diagnostics, &lexing->tokens));
    assert_int_equal(lexing->tokens.at[lexing->tokens.count - 1].kind, TOKEN_END);
    return lexing;
}

Lexing *lexing_of(const char *text) { return lexing_of_source((PmcSource){.text = text}); }

void lexing_free(Lexing *lexing) {
    arena_free(&lexing->arena);
    free(lexing);
}

const char *lexing_spellings(Lexing *lexing) {
    Text text = text_new(&lexing->arena);
    for (uint32_t i = 0; i + 1 < lexing->tokens.count; i++)
        text_printf(&text, "%s%s", i ? " " : "", lexing->tokens.at[i].spelling->text);
    return text.chars;
}

const char *lexing_printed(Lexing *lexing) {
    char *chars;
    size_t length;
    FILE *stream = open_memstream(&chars, &length);
    assert_non_null(stream);
    diagnostics_print(&lexing->diagnostics, true, stream);
    fclose(stream);
    const char *printed = arena_copy_text(&lexing->arena, chars, length);
    free(chars);
    return printed;
}

void lexing_expect_tokens(Lexing *lexing, const char *spellings) {
    assert_string_equal(lexing_printed(lexing), "");
    assert_string_equal(lexing_spellings(lexing), spellings);
    lexing_free(lexing);
}

void lexing_expect_diagnostic(Lexing *lexing, const char *part) {
    const char *printed = lexing_printed(lexing);
    if (lexing->diagnostics.errors + lexing->diagnostics.warnings != 1 || !strstr(printed, part))
        fail_msg("expected one diagnostic, with\n%s\nbut got\n%s", part, printed);
    lexing_free(lexing);
}
