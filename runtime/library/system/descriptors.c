/* Descriptors, which are the host's own: opening, copying, reading and writing. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "runtime/library/stdio/output.h"
#include "runtime/library/system/system.h"

static void forget(const Call *call, int descriptor) {
    System *state = system_of(call);
    for (uint32_t i = 0; i < state->descriptors.count; i++)
        if (state->descriptors.at[i] == descriptor)
            state->descriptors.at[i] = state->descriptors.at[--state->descriptors.count];
}

/* Has a new descriptor closed at the end of the run, and gives it as a result. */
static Outcome opened(const Call *call, int descriptor) {
    if (descriptor > STDERR_FILENO) {
        forget(call, descriptor);
        LIST_PUSH(call->runtime->arena, &system_of(call)->descriptors, descriptor);
    }
    return value(descriptor);
}

Outcome libc_open(Call *call) {
    int flags = call_int(call, 1);
    bool creates = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE;
    mode_t mode = creates ? (mode_t)call_number(call, 2, sizeof mode) : 0;
    return opened(call, open(call->at[0].text, flags, mode));
}

Outcome libc_creat(Call *call) {
    return opened(call, creat(call->at[0].text, (mode_t)call_int(call, 1)));
}

Outcome libc_mkstemp(Call *call) {
    uint8_t *name = access_writable(call->runtime, call->at[0].word, call->at[0].length + 1);
    int descriptor = mkstemp((char *)name);
    access_wrote(call->runtime, call->at[0].word, call->at[0].length);
    return opened(call, descriptor);
}

Outcome libc_close(Call *call) {
    forget(call, call_int(call, 0));
    originals_keep(call->runtime, call_int(call, 0));
    return value(close(call_int(call, 0)));
}

Outcome libc_dup(Call *call) { return opened(call, dup(call_int(call, 0))); }

Outcome libc_dup2(Call *call) {
    int from = call_int(call, 0), to = call_int(call, 1);
    originals_keep(call->runtime, to);
    return from == to ? value(dup2(from, to)) : opened(call, dup2(from, to));
}

Outcome libc_pipe(Call *call) {
    int ends[2];
    access_writable(call->runtime, call->at[0].word, sizeof ends);
    if (pipe(ends) != 0) return value(-1);
    opened(call, ends[0]);
    opened(call, ends[1]);
    access_write(call->runtime, call->at[0].word, ends, sizeof ends);
    return value(0);
}

Outcome libc_lseek(Call *call) {
    return value(lseek(call_int(call, 0), call->at[1].word, call_int(call, 2)));
}

Outcome libc_ftruncate(Call *call) { return value(ftruncate(call_int(call, 0), call->at[1].word)); }
Outcome libc_fsync(Call *call) { return value(fsync(call_int(call, 0))); }

/* The first argument of a function that is safe on the standard streams only. */
static int permitted_descriptor(const Call *call, bool is_in_sandbox_allowed) {
    int descriptor = call_int(call, 0);
    if (call->runtime->options->sandbox && !is_in_sandbox_allowed)
        ending_stuck(call->runtime, "the descriptor is a standard stream",
                     "--sandbox does not allow %s on descriptor %d", call->name, descriptor);
    return descriptor;
}

Outcome libc_isatty(Call *call) {
    return value(isatty(permitted_descriptor(call, (unsigned)call_int(call, 0) <= STDERR_FILENO)));
}

/* An embedder's stream stands for a standard descriptor. NULL if the descriptor is the host's. */
static FILE *stand_in(const Call *call, int descriptor) {
    const PmcOptions *options = call->runtime->options;
    FILE *given[] = {options->input, options->output, options->errors};
    if (descriptor < 0 || descriptor > STDERR_FILENO) return NULL;
    int error = errno;
    bool is_the_same = fileno(given[descriptor]) == descriptor;
    errno = error;
    return is_the_same ? NULL : given[descriptor];
}

Outcome libc_read(Call *call) {
    Runtime *runtime = call->runtime;
    int descriptor = permitted_descriptor(call, call_int(call, 0) == STDIN_FILENO);
    Word address = call->at[1].word;
    size_t size = call_size(call, 2);
    FILE *stream = stand_in(call, descriptor);
    access_writable(runtime, address, size);
    if (size > 0 && !stream) {
        Outcome waited = scheduler_await_descriptor(runtime, descriptor, POLLIN);
        if (raised(waited)) return waited;
    }
    uint8_t *bytes = access_writable(runtime, address, size);
    ssize_t count = stream ? (ssize_t)fread(bytes, 1, size, stream) : read(descriptor, bytes, size);
    if (count > 0) access_wrote(runtime, address, (size_t)count);
    return value(count);
}

/* A pipe that is ready takes PIPE_BUF bytes without blocking, and perhaps no more. */
static Outcome write_in_turns(Runtime *runtime, int descriptor, Word address, size_t size) {
    size_t done = 0;
    while (done < size) {
        Outcome waited = scheduler_await_descriptor(runtime, descriptor, POLLOUT);
        if (raised(waited)) return waited;
        size_t piece = size - done < PIPE_BUF ? size - done : PIPE_BUF;
        ssize_t count = write(descriptor, access_read(runtime, address + (Word)done, piece), piece);
        if (count <= 0) return value(done > 0 ? (Word)done : count);
        done += (size_t)count;
    }
    return value((Word)done);
}

Outcome libc_write(Call *call) {
    Runtime *runtime = call->runtime;
    int descriptor = call_int(call, 0);
    permitted_descriptor(call, descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO);
    size_t size = call_size(call, 2);
    const uint8_t *bytes = access_read(runtime, call->at[1].word, size);
    if (output_is_kept(runtime, descriptor, bytes, size)) return value((Word)size);
    FILE *stream = stand_in(call, descriptor);
    if (stream) return value((Word)fwrite(bytes, 1, size, stream));
    if (size == 0 || scheduler_is_alone(runtime)) return value(write(descriptor, bytes, size));
    return write_in_turns(runtime, descriptor, call->at[1].word, size);
}
