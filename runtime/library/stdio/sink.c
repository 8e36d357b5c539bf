/* Passing a Sink's bytes on to their target. */
#include "runtime/library/stdio/sink.h"

static void write_to_memory(Sink *sink) {
    if (sink->passed >= sink->limit) return;
    access_write(sink->call->runtime, word_add(sink->target, (Word)sink->passed), sink->buffer,
                 smaller(sink->held, sink->limit - sink->passed));
}

static bool write_to_stream(Sink *sink) {
    Runtime *runtime = sink->call->runtime;
    Stream *stream = stream_at(runtime, sink->target);
    return stream_write(runtime, stream, sink->buffer, sink->held) == sink->held;
}

void sink_flush(Sink *sink) {
    if (sink->kind == SINK_MEMORY)
        write_to_memory(sink);
    else if (!sink->failed)
        sink->failed = !write_to_stream(sink);
    sink->passed += sink->held;
    sink->held = 0;
}

/* Takes up to `*size` bytes of the buffer, and at least one. */
static char *claim(Sink *sink, size_t *size) {
    if (sink->held == SINK_CAPACITY) sink_flush(sink);
    char *place = sink->buffer + sink->held;
    *size = smaller(*size, SINK_CAPACITY - sink->held);
    sink->held += *size;
    return place;
}

void sink_put(Sink *sink, const char *bytes, size_t size) {
    while (size > 0) {
        size_t piece = size;
        char *place = claim(sink, &piece);
        memcpy(place, bytes, piece);
        bytes += piece;
        size -= piece;
    }
}

void sink_repeat(Sink *sink, char byte, size_t times) {
    while (times > 0 && !sink->failed && sink->passed < sink->limit) {
        size_t piece = times;
        char *place = claim(sink, &piece);
        memset(place, byte, piece);
        times -= piece;
    }
    sink->passed += times; /* these would only be dropped */
}

size_t sink_end_string(Sink *sink) {
    size_t length = sink_count(sink);
    sink_flush(sink);
    Word end = word_add(sink->target, (Word)smaller(length, sink->limit));
    access_write(sink->call->runtime, end, "", 1);
    return length;
}
