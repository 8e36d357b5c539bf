/* The comparisons of string.h. As glibc's do on x86-64, they give the difference of two bytes. */
#include <string.h>

#include "runtime/library/table.h"
#include "runtime/library/view.h"

typedef enum { AS_BYTES, AS_STRINGS, IGNORING_CASE } Manner;

INLINE int folded(uint8_t byte, Manner manner) {
    return manner == IGNORING_CASE && byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte;
}

/* Compares the first two arguments. Only the bytes up to the first difference are used. */
INLINE Outcome compare(Call *call, size_t limit, Manner manner) {
    if (limit == 0) return value(0);
    View a = view_open(call->runtime, call->at[0].word);
    View b = view_open(call->runtime, call->at[1].word);
    size_t at = 0, room = smaller(limit, smaller(a.room, b.room));
    if (manner == AS_BYTES)
        while (room - at >= WORD_BYTES && memcmp(a.bytes + at, b.bytes + at, WORD_BYTES) == 0)
            at += WORD_BYTES;
    while (at < room && folded(a.bytes[at], manner) == folded(b.bytes[at], manner) &&
           (manner == AS_BYTES || a.bytes[at] != '\0'))
        at++;
    view_use(&a, smaller(at + 1, limit));
    view_use(&b, smaller(at + 1, limit));
    return value(at == limit ? 0 : folded(a.bytes[at], manner) - folded(b.bytes[at], manner));
}

Outcome libc_memcmp(Call *call) {
    size_t size = call_size(call, 2);
    /* glibc may read past the first difference, so all the bytes must at least exist. */
    for (size_t i = 0; i < 2 && size > 0 && call->runtime->memory.strict; i++)
        if (size > access_room(call->runtime, call->at[i].word))
            access_read(call->runtime, call->at[i].word, size);
    return compare(call, size, AS_BYTES);
}

Outcome libc_bcmp(Call *call) { return libc_memcmp(call); }

Outcome libc_strcmp(Call *call) { return compare(call, SIZE_MAX, AS_STRINGS); }
Outcome libc_strncmp(Call *call) { return compare(call, call_size(call, 2), AS_STRINGS); }
Outcome libc_strcoll(Call *call) { return libc_strcmp(call); }
Outcome libc_strcasecmp(Call *call) { return compare(call, SIZE_MAX, IGNORING_CASE); }
Outcome libc_strncasecmp(Call *call) { return compare(call, call_size(call, 2), IGNORING_CASE); }

Outcome libc_strverscmp(Call *call) {
    return value(strverscmp(call->at[0].text, call->at[1].text));
}
