#include "tests/unit/front_end.h"

#include <string.h>

#include "runtime/library/library.h"
#include "tests/unit/unit.h"

static Program *load(const char *text, PmcDialect dialect, bool is_snippet) {
    PmcSource source = {"test.c", text, strlen(text), is_snippet, .dialect = dialect};
    Program *program = program_load(&source, library_prelude());
    assert_non_null(program);
    return program;
}

Program *front_end_load(const char *text, PmcDialect dialect) { return load(text, dialect, false); }

Program *front_end_load_snippet(const char *text, PmcDialect dialect) {
    return load(text, dialect, true);
}

const char *front_end_first_error(Program *program) {
    const Diagnostic *error = diagnostics_first_error(&program->base.diagnostics);
    if (!error) return "";
    Position position = sources_locate(&program->base.sources, error->span.begin);
    return arena_printf(&program->base.arena, "%u:%u: %s", position.line, position.column,
                        error->message);
}

Node *front_end_body(Program *program) {
    assert_string_equal(front_end_first_error(program), "");
    return program->main->declaration->body;
}
