#include "support/source_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "support/decode.h"

enum { BLOCK_BYTES = 4096 };

bool source_file_read(int descriptor, Text *bytes) {
    char block[BLOCK_BYTES];
    while (bytes->length <= MAX_SOURCE_BYTES) {
        ssize_t size = read(descriptor, block, sizeof block);
        if (size == 0) break;
        if (size < 0 && errno != EINTR) return false;
        if (size > 0) text_append(bytes, block, (size_t)size);
    }
    return true;
}

bool source_file_load(const char *path, int flags, Text *bytes, struct stat *status) {
    int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | flags);
    if (descriptor < 0) return false;
    bool is_read = fstat(descriptor, status) == 0 && source_file_read(descriptor, bytes);
    int error = errno;
    close(descriptor);
    errno = error;
    return is_read;
}

static Source *add_copy(Sources *sources, const char *path, const char *text, size_t length) {
    return sources_add(sources, arena_copy_text(sources->arena, path, strlen(path)),
                       arena_copy_text(sources->arena, text, length), length);
}

/* In UTF-16 or UTF-32, a line feed comes after some NULs. */
static const char *without_lone_returns(Arena *arena, const char *bytes, size_t length) {
    char *copy = arena_copy_text(arena, bytes, length);
    for (size_t at = 0; at < length; at++) {
        if (copy[at] != '\r') continue;
        size_t next = at + 1;
        while (next < length && !copy[next]) next++;
        if (copy[next] != '\n') copy[at] = ' ';
    }
    return copy;
}

const Source *source_file_add(Sources *sources, Arena *scratch, const char *path, const char *bytes,
                              size_t length, const char **refusal) {
    sources->bytes_read += length;
    if (sources->bytes_read > MAX_SOURCE_BYTES) {
        *refusal = arena_printf(
            scratch, "the source is too large; the limit is %d MiB, with all that it includes",
            MAX_SOURCE_MIB);
        return NULL;
    }
    if (sources->takes_any_bytes) bytes = without_lone_returns(scratch, bytes, length);
    Text text = decode_source(scratch, bytes, length);
    if (sources->takes_any_bytes || !decode_is_binary(&text))
        return add_copy(sources, path, text.chars, text.length);
    *refusal = arena_printf(scratch, "'%s' is a binary file, not source text", path);
    return NULL;
}

Span source_file_start_of(Sources *sources, const char *path) {
    uint32_t base = add_copy(sources, path, "", 0)->base;
    return (Span){base, base, 0};
}
