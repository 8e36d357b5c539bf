/* The functions of string.h that copy or fill. Undefined bytes stay undefined in a copy. */
#include <string.h>

#include "runtime/library/table.h"
#include "runtime/library/view.h"

/* Do two ranges share a byte? Their sizes may be absurd: they are not checked yet. */
static bool overlap(Word a, size_t a_size, Word b, size_t b_size) {
    if (a_size == 0 || b_size == 0) return false;
    return a <= b ? (size_t)word_sub(b, a) < a_size : (size_t)word_sub(a, b) < b_size;
}

/* Gives the end of the copy. */
static Word copy_apart(Call *call, Word to, Word from, size_t size) {
    access_copy(call->runtime, to, from, size);
    if (overlap(to, size, from, size)) call_refuse_overlap(call);
    return word_add(to, (Word)size);
}

static void fill(Call *call, Word address, int byte, size_t size) {
    if (size == 0) return;
    memset(access_writable(call->runtime, address, size), byte, size);
    access_wrote(call->runtime, address, size);
}

/* As strnlen. */
static size_t bounded_length(Call *call, Word address, size_t limit) {
    size_t length;
    access_string(call->runtime, address, limit, &length);
    return length;
}

static Outcome first_argument(const Call *call) { return value(call->at[0].word); }

Outcome libc_mempcpy(Call *call) {
    return value(copy_apart(call, call->at[0].word, call->at[1].word, call_size(call, 2)));
}

Outcome libc_memcpy(Call *call) {
    libc_mempcpy(call);
    return first_argument(call);
}

Outcome libc_memccpy(Call *call) {
    size_t size = call_size(call, 3);
    if (size == 0) return value(0);
    View source = view_open(call->runtime, call->at[1].word);
    const uint8_t *last = memchr(source.bytes, call_int(call, 2), smaller(size, source.room));
    if (last) size = (size_t)(last - source.bytes) + 1;
    view_use(&source, size);
    Word end = copy_apart(call, call->at[0].word, source.address, size);
    return value(last ? end : 0);
}

Outcome libc_memmove(Call *call) {
    access_copy(call->runtime, call->at[0].word, call->at[1].word, call_size(call, 2));
    return first_argument(call);
}

Outcome libc_bcopy(Call *call) {
    access_copy(call->runtime, call->at[1].word, call->at[0].word, call_size(call, 2));
    return value(0);
}

Outcome libc_memset(Call *call) {
    fill(call, call->at[0].word, call_int(call, 1), call_size(call, 2));
    return first_argument(call);
}

Outcome libc_bzero(Call *call) {
    fill(call, call->at[0].word, 0, call_size(call, 1));
    return value(0);
}

Outcome libc_explicit_bzero(Call *call) { return libc_bzero(call); }

Outcome libc_memfrob(Call *call) {
    Word address = call->at[0].word;
    size_t size = call_size(call, 1);
    if (size == 0) return value(address);
    access_read(call->runtime, address, size);
    memfrob(access_writable(call->runtime, address, size), size);
    access_wrote(call->runtime, address, size);
    return value(address);
}

Outcome libc_stpcpy(Call *call) {
    return value(copy_apart(call, call->at[0].word, call->at[1].word, call->at[1].length + 1) - 1);
}

Outcome libc_strcpy(Call *call) {
    libc_stpcpy(call);
    return first_argument(call);
}

Outcome libc_stpncpy(Call *call) {
    Word to = call->at[0].word, from = call->at[1].word;
    size_t size = call_size(call, 2), length = bounded_length(call, from, size);
    Word end = copy_apart(call, to, from, length);
    fill(call, end, 0, size - length);
    if (overlap(to, size, from, smaller(length + 1, size))) call_refuse_overlap(call);
    return value(end);
}

Outcome libc_strncpy(Call *call) {
    libc_stpncpy(call);
    return first_argument(call);
}

/* Appends `length` bytes of the second argument to the string in the first. */
static Outcome append(Call *call, size_t length) {
    const Argument *target = &call->at[0];
    Word from = call->at[1].word;
    if (overlap(target->word, target->length + length + 1, from, length)) call_refuse_overlap(call);
    Word end = copy_apart(call, target->word + (Word)target->length, from, length);
    call_store(call, end, '\0', 1);
    return first_argument(call);
}

Outcome libc_strcat(Call *call) { return append(call, call->at[1].length); }

Outcome libc_strncat(Call *call) {
    return append(call, bounded_length(call, call->at[1].word, call_size(call, 2)));
}

Outcome libc_strxfrm(Call *call) {
    size_t length = call->at[1].length;
    copy_apart(call, call->at[0].word, call->at[1].word, smaller(length + 1, call_size(call, 2)));
    return value((Word)length);
}

Outcome libc_strdup(Call *call) {
    return value(call_new_string(call, BLOCK_HEAP, call->at[0].text, call->at[0].length));
}

Outcome libc_strndup(Call *call) {
    size_t length;
    const char *text = access_string(call->runtime, call->at[0].word, call_size(call, 1), &length);
    return value(call_new_string(call, BLOCK_HEAP, text, length));
}
