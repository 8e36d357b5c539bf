#include "semantics/program.h"

#include <errno.h>
#include <stdlib.h>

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

void program_release(PmcProgram *program) {
    if (!program) return;
    arena_free(&program->arena);
    free(program);
}
