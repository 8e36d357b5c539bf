/* Any bytes as a program and as a snippet: the parser and the checks end, their diagnostics print,
 * a dialect never calls a valid program invalid everywhere, and a valid program printed as source
 * parses to the same tree. */

#include "parser/print/print_source.h"
#include "parser/print/print_tree.h"
#include "parser/program.h"
#include "runtime/library/library.h"
#include "tests/fuzz/fuzz.h"

/* The folder does not exist, so a confined #include can read nothing. */
static Program *load(const char *text, size_t length, bool is_snippet, PmcDialect dialect) {
    PmcSource source = {"/nonexistent/fuzz.c",   text, length, is_snippet, dialect,
                        .confine_includes = true};
    Program *program = program_load(&source, library_prelude());
    FILE *sink = fopen("/dev/null", "w");
    FUZZ_REQUIRE(program && sink);
    diagnostics_print(&program->base.diagnostics, true, sink);
    fclose(sink);
    return program;
}

static void check_round_trip(Program *program) {
    Text text = text_new(&program->base.arena);
    print_source(&text, program->root, PMC_DIALECT_ANY);
    Program *again = load(text.chars, text.length, false, PMC_DIALECT_ANY);
    FUZZ_REQUIRE(again->base.diagnostics.errors == 0 && tree_equal(program->root, again->root));
    program_free(again);
    print_tree(&text, program->root);
}

static void check(const char *text, size_t length, bool is_snippet) {
    Program *program = load(text, length, is_snippet, PMC_DIALECT_ANY);
    Program *restricted = load(text, length, is_snippet, (PmcDialect)(1 + length % 3));
    if (program->base.diagnostics.errors == 0) {
        FUZZ_REQUIRE(!restricted->is_invalid_everywhere);
        check_round_trip(program);
    }
    program_free(restricted);
    program_free(program);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check((const char *)data, size, false);
    check((const char *)data, size, true);
    return 0;
}
