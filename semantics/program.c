#include "semantics/program.h"

#include <errno.h>
#include <stdlib.h>

#include "support/source_file.h"

bool program_is_rejected(const PmcProgram *program, const PmcOptions *options) {
    return program->diagnostics.errors || (program->unrunnable && !(options && options->typing));
}

PmcProgram *program_allocate(size_t size) {
    PmcProgram *program = calloc(1, size);
    if (!program) return NULL;
    program->names.arena = program->sources.arena = &program->arena;
    program->diagnostics.sources = &program->sources;
    return program;
}

static bool read_within_memory(PmcProgram *program, const PmcSource *source, ProgramReader *read,
                               const void *context) {
    jmp_buf exhausted;
    if (setjmp(exhausted) != 0) {
        errno = ENOMEM;
        return false;
    }
    program->arena.on_exhausted = &exhausted;
    bool was_read = read(program, source, context);
    program->arena.on_exhausted = NULL;
    return was_read;
}

PmcProgram *program_read(size_t size, const PmcSource *source, ProgramReader *read,
                         const void *context) {
    PmcProgram *program = program_allocate(size);
    if (!program || read_within_memory(program, source, read, context)) return program;
    int error = errno;
    program_release(program);
    errno = error;
    return NULL;
}

bool program_add_file(PmcProgram *program, const PmcSource *source, const Source **file) {
    const char *path = source->path ? source->path : UNNAMED_SOURCE, *refusal;
    Text bytes = text_new(&program->arena);
    struct stat status;
    if (!source->text && !source_file_load(path, 0, &bytes, &status)) return false;
    *file = source_file_add(&program->sources, &program->arena, path,
                            source->text ? source->text : bytes.chars,
                            source->text ? source->length : bytes.length, &refusal);
    if (!*file)
        diagnostics_error(&program->diagnostics, source_file_start_of(&program->sources, path),
                          "%s", refusal);
    return true;
}

void program_release(PmcProgram *program) {
    if (!program) return;
    arena_free(&program->arena);
    free(program);
}
