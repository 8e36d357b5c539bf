/* The way from a source to a checked program, pass by pass. */
#include "parser/program.h"

#include <errno.h>
#include <stdlib.h>

#include "lexer/lexer.h"
#include "parser/checks/check.h"
#include "parser/checks/resolve.h"
#include "parser/dialects/dialect.h"
#include "parser/grammar/parse.h"
#include "parser/layout/frames.h"

Program *program_new(PmcDialect dialect) {
    Program *program = calloc(1, sizeof *program);
    if (!program) return NULL;
    program->names.arena = program->sources.arena = &program->arena;
    program->diagnostics.sources = &program->sources;
    program->dialect = dialect;
    return program;
}

void program_adopt(Program *program, Node *root, const Prelude *prelude) {
    program->root = root;
    LIST_PUSH(&program->arena, &program->sites, (Site){0});
    program->assertion_failure = names_intern_string(&program->names, "AssertionFailure");
    resolve_program(program, prelude);
    check_program(program, prelude);
    dialect_check_tree(program);
    if (program->diagnostics.errors == 0) frames_lay_out(program);
}

static bool read_into(Program *program, const PmcSource *source, const Prelude *prelude) {
    Tokens tokens = {0};
    if (!lexer_read(source, &program->names, &program->diagnostics, &tokens)) return false;
    program->is_invalid_everywhere = program->diagnostics.is_malformed;
    if (program->diagnostics.errors > 0) return true;
    program->is_snippet = source->is_snippet;
    Node *root = parse_tokens(program, tokens);
    if (root) program_adopt(program, root, prelude);
    if (program->has_foreign_c) program->is_invalid_everywhere = false;
    return true;
}

static bool read_within_memory(Program *program, const PmcSource *source, const Prelude *prelude) {
    jmp_buf exhausted;
    if (setjmp(exhausted) != 0) {
        errno = ENOMEM;
        return false;
    }
    program->arena.on_exhausted = &exhausted;
    bool was_read = read_into(program, source, prelude);
    program->arena.on_exhausted = NULL;
    return was_read;
}

Program *program_load(const PmcSource *source, const Prelude *prelude) {
    Program *program = program_new(source->dialect);
    if (!program || read_within_memory(program, source, prelude)) return program;
    int error = errno;
    program_free(program);
    errno = error;
    return NULL;
}

void program_free(Program *program) {
    if (!program) return;
    arena_free(&program->arena);
    free(program);
}
