/* Bytes on their way to a stream or the program's memory. They are passed on in
 * chunks, so any number of them takes constant space, and a short line is a single write. */
#pragma once

#include <string.h>

#include "runtime/library/stdio/streams.h"

enum { SINK_CAPACITY = 4096 };

typedef enum { SINK_STREAM, SINK_MEMORY } SinkKind;

typedef struct {
    Call *call;
    SinkKind kind;
    Word target;   /* the stream's address, or that of the first byte */
    size_t limit;  /* memory takes so many bytes, and the rest are only counted */
    size_t passed; /* how many have left the buffer */
    size_t held;   /* how many are in it */
    bool failed;
    char buffer[SINK_CAPACITY];
} Sink;

static inline void sink_open(Sink *sink, Call *call, SinkKind kind, Word target) {
    sink->call = call;
    sink->kind = kind;
    sink->target = target;
    sink->limit = SIZE_MAX;
    sink->passed = sink->held = 0;
    sink->failed = false;
}

static inline size_t sink_count(const Sink *sink) { return sink->passed + sink->held; }

void sink_flush(Sink *sink);
void sink_put(Sink *sink, const char *bytes, size_t size);
void sink_repeat(Sink *sink, char byte, size_t times);

static inline void sink_put_byte(Sink *sink, int byte) {
    if (sink->held == SINK_CAPACITY) sink_flush(sink);
    sink->buffer[sink->held++] = (char)byte;
}

/* Ends the bytes in memory with a NUL, and flushes. Gives their number, without it. */
size_t sink_end_string(Sink *sink);
