/* What the implementations of the library's functions share. */
#include "runtime/library/call.h"

#include <errno.h>
#include <string.h>

void call_require_defined(const Call *call, size_t index, size_t size) {
    Outcome argument = call_argument(call, index);
    if ((shadow_bytes(argument.shadow) & ((1U << size) - 1)) == 0) return;
    char use[80];
    snprintf(use, sizeof use, "argument %zu of %s", index + 1, call->name);
    access_require_defined(call->runtime, argument, size, use);
}

const char *call_string(const Call *call, Word address, size_t *length) {
    return access_string(call->runtime, address, SIZE_MAX, length);
}

Word call_load(const Call *call, Word address, size_t size) {
    Word word = 0;
    memcpy(&word, access_read(call->runtime, address, size), size);
    return word;
}

void call_store(const Call *call, Word address, Word word, size_t size) {
    access_write(call->runtime, address, &word, size); /* the host is little-endian too */
}

Word call_new_string(const Call *call, BlockKind kind, const char *chars, size_t length) {
    Word address = access_allocate(call->runtime, kind, length + 1, DEFINED);
    if (address)
        access_write(call->runtime, address, chars, length);
    else
        errno = ENOMEM;
    return address;
}

Outcome call_open_result(const Call *call, Word word) {
    if (!call->runtime->memory.strict) return value(word);
    return (Outcome){word, FLAG_NIL, shadow_undefined(CAUSE_LIBRARY, call->runtime->site)};
}

void call_refuse_overlap(const Call *call) {
    if (!call->runtime->memory.strict) return;
    ending_stuck(call->runtime, "the source and the target do not overlap",
                 "%s writes to bytes that it also reads, and C leaves the result open", call->name);
}
