/* The functions of string.h that measure, search and split. */
#include <string.h>

#include "runtime/library/state.h"
#include "runtime/library/table.h"
#include "runtime/library/view.h"

/* The program's address for what the host found in the first argument, whose bytes are `base`. */
static Outcome found(const Call *call, const void *base, const void *match) {
    return value(match ? call->at[0].word + ((const char *)match - (const char *)base) : 0);
}

Outcome libc_strlen(Call *call) { return value((Word)call->at[0].length); }

Outcome libc_strnlen(Call *call) {
    size_t length;
    access_string(call->runtime, call->at[0].word, call_size(call, 1), &length);
    return value((Word)length);
}

Outcome libc_memchr(Call *call) {
    size_t size = call_size(call, 2);
    if (size == 0) return value(0);
    View view = view_open(call->runtime, call->at[0].word);
    const uint8_t *match = memchr(view.bytes, call_int(call, 1), smaller(size, view.room));
    view_use(&view, match ? (size_t)(match - view.bytes) + 1 : size);
    return found(call, view.bytes, match);
}

Outcome libc_memrchr(Call *call) {
    size_t size = call_size(call, 2);
    if (size == 0) return value(0);
    const uint8_t *bytes = access_read(call->runtime, call->at[0].word, size);
    return found(call, bytes, memrchr(bytes, call_int(call, 1), size));
}

Outcome libc_memmem(Call *call) {
    size_t size = call_size(call, 1), needle_size = call_size(call, 3);
    if (needle_size == 0) return value(call->at[0].word);
    if (size < needle_size) return value(0);
    const uint8_t *bytes = access_read(call->runtime, call->at[0].word, size);
    const uint8_t *needle = access_read(call->runtime, call->at[2].word, needle_size);
    return found(call, bytes, memmem(bytes, size, needle, needle_size));
}

/* The offset of the first `byte` or NUL. */
static size_t find_byte(const View *text, int byte) {
    size_t at = 0;
    while (at < text->room && text->bytes[at] != byte && text->bytes[at] != '\0') at++;
    view_stop_at(text, at);
    return at;
}

Outcome libc_strchrnul(Call *call) {
    View text = view_open(call->runtime, call->at[0].word);
    return value(text.address + (Word)find_byte(&text, call_int(call, 1)));
}

Outcome libc_strchr(Call *call) {
    View text = view_open(call->runtime, call->at[0].word);
    size_t at = find_byte(&text, call_int(call, 1));
    return value(text.bytes[at] == call_int(call, 1) ? text.address + (Word)at : 0);
}

Outcome libc_strrchr(Call *call) {
    return found(call, call->at[0].text, strrchr(call->at[0].text, call_int(call, 1)));
}

/* Searches ever longer prefixes, so that an early match in a long text is found quickly. */
Outcome libc_strstr(Call *call) {
    View text = view_open(call->runtime, call->at[0].word);
    const Argument *needle = &call->at[1];
    for (size_t limit = 256;; limit *= 2) {
        size_t length = strnlen((const char *)text.bytes, smaller(limit, text.room));
        const uint8_t *match = memmem(text.bytes, length, needle->text, needle->length);
        if (!match && length == limit) continue;
        view_use(&text, match ? (size_t)(match - text.bytes) + needle->length : length + 1);
        return found(call, text.bytes, match);
    }
}

Outcome libc_strcasestr(Call *call) {
    return found(call, call->at[0].text, strcasestr(call->at[0].text, call->at[1].text));
}

typedef struct {
    Word address;
    bool is_end; /* of the string */
} Stop;

/* Goes past the bytes that are in the second argument, or past those that are not. */
static Stop skip(Call *call, Word address, bool members) {
    bool is_member[UINT8_MAX + 1] = {false};
    for (size_t i = 0; i < call->at[1].length; i++) is_member[(uint8_t)call->at[1].text[i]] = true;
    is_member['\0'] = !members;

    View text = view_open(call->runtime, address);
    size_t at = 0;
    while (at < text.room && is_member[text.bytes[at]] == members) at++;
    Word stop = view_stop_at(&text, at);
    return (Stop){stop, text.bytes[at] == '\0'};
}

Outcome libc_strspn(Call *call) {
    return value(skip(call, call->at[0].word, true).address - call->at[0].word);
}

Outcome libc_strcspn(Call *call) {
    return value(skip(call, call->at[0].word, false).address - call->at[0].word);
}

Outcome libc_strpbrk(Call *call) {
    Stop stop = skip(call, call->at[0].word, false);
    return value(stop.is_end ? 0 : stop.address);
}

/* Ends the token at `start` with a NUL, and says where the rest begins. */
static Stop cut_token(Call *call, Word start) {
    Stop rest = skip(call, start, false);
    if (!rest.is_end) call_store(call, rest.address++, '\0', 1);
    return rest;
}

/* The first token from `*next`, which moves past it. */
static Word take_token(Call *call, Word *next) {
    Stop start = skip(call, *next, true);
    *next = start.is_end ? start.address : cut_token(call, start.address).address;
    return start.is_end ? 0 : start.address;
}

Outcome libc_strtok(Call *call) {
    Word *next = &call->runtime->library->next_token;
    if (call->at[0].word) *next = call->at[0].word;
    return value(take_token(call, next));
}

Outcome libc_strtok_r(Call *call) {
    Word next = call->at[0].word ? call->at[0].word : call_load(call, call->at[2].word, WORD_BYTES);
    Word token = take_token(call, &next);
    call_store(call, call->at[2].word, next, WORD_BYTES);
    return value(token);
}

Outcome libc_strsep(Call *call) {
    Word token = call_load(call, call->at[0].word, WORD_BYTES);
    if (!token) return value(0);
    Stop rest = cut_token(call, token);
    call_store(call, call->at[0].word, rest.is_end ? 0 : rest.address, WORD_BYTES);
    return value(token);
}
