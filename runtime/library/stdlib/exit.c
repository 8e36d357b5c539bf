/* exit, atexit and abort. */
#include <signal.h>

#include "runtime/library/state.h"
#include "runtime/library/table.h"
#include "runtime/threads/signals.h"

static Word handler_slot(const Library *library, size_t index) {
    return library->exit_handlers + WORD_BYTES * (Word)index;
}

/* The stack doubles each time that its count reaches a power of two. */
static bool make_room_for_handler(Runtime *runtime) {
    Library *library = runtime->library;
    size_t count = library->exit_handler_count;
    if (count & (count - 1)) return true;
    Word larger = access_allocate(runtime, BLOCK_LIBRARY, (2 * count + 1) * WORD_BYTES, DEFINED);
    if (!larger) return false;
    access_copy(runtime, larger, library->exit_handlers, count * WORD_BYTES);
    if (library->exit_handlers)
        memory_release(&runtime->memory, library->exit_handlers, runtime->site);
    library->exit_handlers = larger;
    return true;
}

Outcome libc_atexit(Call *call) {
    Library *library = call->runtime->library;
    access_block(call->runtime, call->at[0].word, BLOCK_FUNCTION, "a function");
    if (!make_room_for_handler(call->runtime)) return value(-1);
    call_store(call, handler_slot(library, library->exit_handler_count++), call->at[0].word,
               WORD_BYTES);
    return value(0);
}

void library_exit(Runtime *runtime, Word status) {
    Library *library = runtime->library;
    while (library->exit_handler_count > 0) {
        Word handler = access_load(runtime, handler_slot(library, --library->exit_handler_count)).v;
        Outcome outcome = runtime->evaluator.call(runtime->evaluator.context, handler, NULL, 0);
        if (raised(outcome)) ending_uncaught(runtime, outcome);
    }
    ending_exit(runtime, status);
}

Outcome libc_exit(Call *call) { library_exit(call->runtime, call->at[0].word); }

/* A handler of SIGABRT runs first, and may leave by exit or throw. */
Outcome libc_abort(Call *call) {
    Outcome handled = signals_run_handler(call->runtime, SIGABRT);
    if (raised(handled)) return handled;
    ending_signal(call->runtime, SIGABRT);
}
