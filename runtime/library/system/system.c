/* The start and the end of the system library's state. */
#include "runtime/library/system/system.h"

#include <errno.h>
#include <unistd.h>

System *system_of(const Call *call) {
    Runtime *runtime = call->runtime;
    if (!runtime->system) runtime->system = ARENA_NEW(runtime->arena, System);
    runtime->system->scratch.on_exhausted =
        runtime->arena->on_exhausted; /* each thread has its own */
    return runtime->system;
}

void system_stop(Runtime *runtime) {
    System *state = runtime->system;
    if (!state) return;
    for (uint32_t i = 0; i < state->descriptors.count; i++) close(state->descriptors.at[i]);
    if (state->first_folder && chdir(state->first_folder) != 0) errno = 0; /* it was removed */
    arena_free(&state->scratch);
    runtime->system = NULL;
}

Outcome system_failure(int error) {
    errno = error;
    return value(-1);
}

Outcome system_null(int error) {
    errno = error;
    return value(0);
}
