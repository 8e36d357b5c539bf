#include "tools/oracle/judge/behaviour.h"

#include <string.h>

/* How much of a long line is shown on each side of a difference. */
enum { CONTEXT_BYTES = 32 };

size_t behaviour_common_length(const Text *a, const Text *b) {
    size_t length = 0;
    while (length < a->length && length < b->length && a->chars[length] == b->chars[length])
        length++;
    return length;
}

bool behaviour_same_text(const Text *a, const Text *b) {
    return a->length == b->length && memcmp(a->chars, b->chars, a->length) == 0;
}

bool behaviour_contains(const Text *whole, const Text *part) {
    return memmem(whole->chars, whole->length, part->chars, part->length) != NULL;
}

bool behaviour_equal(const Behaviour *a, const Behaviour *b) {
    return a->end == b->end && a->status == b->status &&
           behaviour_same_text(&a->output, &b->output) &&
           behaviour_same_text(&a->errors, &b->errors);
}

bool behaviour_is_endless(const Behaviour *behaviour) {
    return behaviour->end == END_TIMEOUT || behaviour->end == END_FLOOD;
}

int behaviour_signal(const Behaviour *behaviour) {
    return behaviour->end == END_SIGNAL ? behaviour->status - SIGNAL_STATUS_BASE : 0;
}

const char *behaviour_describe_end(Arena *arena, const Behaviour *behaviour) {
    int signal = behaviour_signal(behaviour);
    switch (behaviour->end) {
    case END_EXIT: return arena_printf(arena, "exits with %d", behaviour->status);
    case END_SIGNAL:
        if (!sigabbrev_np(signal)) return arena_printf(arena, "is killed by signal %d", signal);
        return arena_printf(arena, "is killed by SIG%s (%s)", sigabbrev_np(signal),
                            sigdescr_np(signal));
    case END_TIMEOUT: return "does not end in time";
    case END_FLOOD: return "floods its output and is stopped";
    case END_UNSTARTED:
        return arena_printf(arena, "cannot be started (%s)", strerror(behaviour->status));
    case END_STUCK: break;
    }
    return "is stuck";
}

static void put_excerpt(Text *out, const Text *text, size_t line_start, size_t difference) {
    size_t begin =
        difference - line_start > CONTEXT_BYTES ? difference - CONTEXT_BYTES : line_start;
    size_t end = difference;
    while (end < text->length && end - difference < CONTEXT_BYTES && text->chars[end++] != '\n') {
    }
    if (begin > line_start) text_put(out, "…");
    text_put_quoted(out, text->chars + begin, end - begin);
    if (end < text->length && text->chars[end - 1] != '\n') text_put(out, "…");
}

const char *behaviour_describe_difference(Arena *arena, const char *stream, const Text *expected,
                                          const Text *actual) {
    size_t difference = behaviour_common_length(expected, actual);
    size_t line = 1, line_start = 0;
    for (size_t at = 0; at < difference; at++) {
        if (expected->chars[at] != '\n') continue;
        line++;
        line_start = at + 1;
    }
    Text out = text_new(arena);
    text_printf(&out, "line %zu of %s is ", line, stream);
    put_excerpt(&out, actual, line_start, difference);
    text_put(&out, ", not ");
    put_excerpt(&out, expected, line_start, difference);
    return out.chars;
}
