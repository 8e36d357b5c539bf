/* The way from a source to a checked program, pass by pass. */
#include "parser/program.h"

#include "lexer/lexer.h"
#include "parser/checks/check.h"
#include "parser/checks/resolve.h"
#include "parser/dialects/dialect.h"
#include "parser/grammar/parse.h"
#include "parser/layout/frames.h"

Program *program_new(PmcDialect dialect) {
    Program *program = program_of(program_allocate(sizeof(Program)));
    if (program) program->dialect = dialect;
    return program;
}

void program_adopt(Program *program, Node *root, const Prelude *prelude) {
    program->root = root;
    LIST_PUSH(&program->base.arena, &program->sites, (Site){0});
    program->assertion_failure = names_intern_string(&program->base.names, "AssertionFailure");
    resolve_program(program, prelude);
    check_program(program, prelude);
    dialect_check_tree(program);
    if (program->base.diagnostics.errors == 0) frames_lay_out(program);
}

static bool read_into(PmcProgram *base, const PmcSource *source, const void *prelude) {
    Program *program = program_of(base);
    program->dialect = source->dialect;
    Tokens tokens = {0};
    if (!lexer_read(source, &program->base.names, &program->base.diagnostics, &tokens))
        return false;
    program->is_invalid_everywhere = program->base.diagnostics.is_malformed;
    if (program->base.diagnostics.errors > 0) return true;
    program->is_snippet = source->is_snippet;
    Node *root = parse_tokens(program, tokens);
    if (root) program_adopt(program, root, prelude);
    if (program->has_foreign_c) program->is_invalid_everywhere = false;
    return true;
}

Program *program_load(const PmcSource *source, const Prelude *prelude) {
    return program_of(program_read(sizeof(Program), source, read_into, prelude));
}

static bool expand_into(PmcProgram *base, const PmcSource *source, const void *out) {
    return lexer_expand(source, &base->names, &base->diagnostics, (Text *)out);
}

PmcProgram *program_expand(const PmcSource *source, Text *out) {
    return program_read(sizeof(PmcProgram), source, expand_into, out);
}

void program_free(Program *program) { program_release((PmcProgram *)program); }
