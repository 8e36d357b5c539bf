/* Any bytes as a source: the lexer ends, its spans lie in the text, its diagnostics print, and
 * what -E writes scans into the same tokens. */

#include "lexer/lexer.h"
#include "lexer/scanner.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    Arena arena;
    Names names;
    Sources sources;
    Diagnostics diagnostics;
} Reading;

/* The folder does not exist, so a confined #include can read nothing. */
static PmcSource source_of(const char *text, size_t length) {
    return (PmcSource){.path = "/nonexistent/fuzz.c",
                       .text = text,
                       .length = length,
                       .is_snippet = true,
                       .confine_includes = true};
}

static void check_spans(const Sources *sources, Tokens tokens) {
    FUZZ_REQUIRE(tokens.count > 0 && tokens.at[tokens.count - 1].kind == TOKEN_END);
    for (uint32_t i = 0; i + 1 < tokens.count; i++) {
        Span span = tokens.at[i].span;
        size_t length;
        sources_text(sources, span, &length);
        FUZZ_REQUIRE(length > 0 && length == span.end - span.begin);
        FUZZ_REQUIRE(span.expansion <= sources->expansions.count);
    }
}

static void print_diagnostics(const Diagnostics *diagnostics) {
    FILE *sink = fopen("/dev/null", "w");
    FUZZ_REQUIRE(sink);
    diagnostics_print(diagnostics, true, sink);
    fclose(sink);
}

static void check_listing(Reading *reading, const PmcSource *source, Tokens tokens) {
    Text listing = text_new(&reading->arena);
    FUZZ_REQUIRE(lexer_expand(source, &reading->names, &reading->diagnostics, &listing));
    if (reading->diagnostics.errors) return;
    const Source *file = sources_add(&reading->sources, "listing", listing.chars, listing.length);
    Scanner scanner = scanner_new(file, &reading->names, &reading->diagnostics, &reading->arena);
    for (uint32_t i = 0; i < tokens.count; i++)
        FUZZ_REQUIRE(scanner_take(&scanner).spelling == tokens.at[i].spelling);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Reading reading = {.names = {.arena = &reading.arena},
                       .sources = {.arena = &reading.arena},
                       .diagnostics = {.sources = &reading.sources}};
    PmcSource source = source_of((const char *)data, size);
    Tokens tokens = {0};
    FUZZ_REQUIRE(lexer_read(&source, &reading.names, &reading.diagnostics, &tokens));
    check_spans(&reading.sources, tokens);
    print_diagnostics(&reading.diagnostics);
    if (!reading.diagnostics.errors && !reading.sources.depend_on_time)
        check_listing(&reading, &source, tokens);
    arena_free(&reading.arena);
    return 0;
}
