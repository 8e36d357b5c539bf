/* The library's life, and the one way into it: the table's checks, then the call. */
#include "runtime/library/library.h"

#include <errno.h>

#include "runtime/library/state.h"
#include "runtime/library/table.h"
#include "runtime/threads/scheduler.h"

void library_start(Runtime *runtime) {
    runtime->library = calloc(1, sizeof *runtime->library);
    if (!runtime->library) ending_out_of_memory(runtime);
    streams_start(runtime);
}

void library_flush(Runtime *runtime) {
    if (runtime->library) streams_flush(runtime);
}

void library_stop(Runtime *runtime, bool flush) {
    if (!runtime->library) return;
    streams_stop(runtime, flush);
    originals_restore(runtime);
    free(runtime->library);
    runtime->library = NULL;
}

static COLD _Noreturn void refuse_in_sandbox(Runtime *runtime, const char *name) {
    ending_stuck(runtime, "the function is allowed in the sandbox",
                 "%s is not allowed under --sandbox, which leaves a program only its three "
                 "standard streams",
                 name);
}

static NOINLINE void require_defined_arguments(const Call *call, const uint8_t *kinds) {
    static const uint8_t needed_bytes[KIND_REST + 1] = {
        [KIND_CHAR] = 1,
        [KIND_INT] = sizeof(int),
        [KIND_LONG] = WORD_BYTES,
        [KIND_POINTER] = WORD_BYTES,
        [KIND_STRING] = WORD_BYTES,
        [KIND_STREAM] = WORD_BYTES,
    };
    for (size_t i = 0; i < MAX_PARAMETERS && kinds[i] != KIND_VOID; i++)
        call_number(call, i, needed_bytes[kinds[i]]);
}

INLINE void convert_argument(Runtime *runtime, Argument *argument, Kind kind, Word word) {
    argument->word = word;
    if (kind == KIND_LONG || kind == KIND_POINTER) return; /* the commonest */
    if (kind == KIND_CHAR)
        argument->word = (uint8_t)word;
    else if (kind == KIND_INT)
        argument->word = (int)word;
    else if (kind == KIND_STRING)
        argument->text = access_string(runtime, word, SIZE_MAX, &argument->length);
    else if (kind == KIND_STREAM)
        argument->stream = stream_at(runtime, word);
}

INLINE Outcome typed_result(const Call *call, Kind kind, Outcome result) {
    if (raised(call->interruption)) return call->interruption;
    if (raised(result)) return result;
    if (kind == KIND_VOID) return call_open_result(call, 0);
    if (kind == KIND_INT) result.v = (int)result.v;
    return result;
}

Outcome library_call(Runtime *runtime, uint32_t function, const Word *words, const Shadow *shadows,
                     size_t count) {
    const Signature *signature = &library_signatures[function];
    Call call; /* an initialiser would clear all of `at`, which costs as much as a putchar */
    call.runtime = runtime;
    call.name = library_functions[function].name;
    call.given = (Arguments){words, shadows, count};
    call.interruption = value(0);

    if (signature->safety != SAFE && runtime->options->sandbox)
        refuse_in_sandbox(runtime, call.name);
    runtime->used |= signature->used;
    if (runtime->memory.strict) require_defined_arguments(&call, signature->parameters);
    for (size_t i = 0, fixed = library_functions[function].parameters; i < fixed; i++)
        convert_argument(runtime, &call.at[i], signature->parameters[i], i < count ? words[i] : 0);

    errno = runtime->library->error_number;
    Outcome result = signature->implementation(&call);
    runtime->library->error_number = errno;
    return scheduler_after_call(runtime, typed_result(&call, signature->result, result));
}
