/* What a C library keeps in globals. Here each run has its own. */
#pragma once

#include <stdlib.h>

#include "runtime/library/stdio/originals.h"
#include "runtime/library/stdio/streams.h"

/* Numbers from 0 up to this have a message of their own; all others share the last. */
enum { MESSAGE_SLOTS = 140 };

typedef struct Library {
    int error_number; /* errno, between two calls */
    StreamTable streams;
    Original originals[STANDARD_STREAM_COUNT];
    Word next_token; /* where strtok goes on */

    /* A stack, in a BLOCK_LIBRARY block, of the functions given to atexit. */
    Word exit_handlers;
    size_t exit_handler_count;

    /* The strings that strerror and strsignal have made so far. */
    Word error_messages[MESSAGE_SLOTS], signal_messages[MESSAGE_SLOTS];

    bool is_seeded;
    struct random_data generator;
    int32_t generator_state[32]; /* the size decides the sequence, and this is rand's */
} Library;
