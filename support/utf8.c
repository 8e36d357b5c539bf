#include "support/utf8.h"

#include <string.h>

static size_t length_announced_by(uint8_t lead) {
    if (lead < 0x80) return 1;
    if (lead < 0xC0) return 0;
    if (lead < 0xE0) return 2;
    if (lead < 0xF0) return 3;
    return lead < 0xF8 ? 4 : 0;
}

static size_t shortest_length(uint32_t code_point) {
    if (code_point < 0x80) return 1;
    if (code_point < 0x800) return 2;
    return code_point < 0x10000 ? 3 : 4;
}

size_t utf8_decode(const char *chars, size_t length, uint32_t *code_point) {
    const uint8_t *bytes = (const uint8_t *)chars;
    size_t size = length_announced_by(bytes[0]);
    if (size == 0 || size > length) return 0;
    uint32_t code = size == 1 ? bytes[0] : bytes[0] & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80) return 0;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    if (size != shortest_length(code) || is_surrogate || code > 0x10FFFF) return 0;
    *code_point = code;
    return size;
}

size_t utf8_write(uint32_t code_point, char chars[UTF8_MAX_BYTES]) {
    size_t size = shortest_length(code_point);
    for (size_t i = size - 1; i > 0; i--) {
        chars[i] = (char)(0x80 | (code_point & 0x3F));
        code_point >>= 6;
    }
    chars[0] = (char)(size == 1 ? code_point : (0xF00U >> size & 0xF0) | code_point);
    return size;
}

size_t utf8_step(const char *chars, size_t length) {
    uint32_t code_point;
    size_t size = utf8_decode(chars, length, &code_point);
    return size ? size : 1;
}

static bool starts_with_ascii_word(const char *chars, size_t length) {
    uint64_t word;
    if (length < sizeof word) return false;
    memcpy(&word, chars, sizeof word);
    return (word & UINT64_C(0x8080808080808080)) == 0;
}

/* Each diagnostic counts its column, so a very long line is crossed eight bytes at a time. */
size_t utf8_count(const char *chars, size_t length) {
    size_t count = 0;
    for (size_t at = 0; at < length;) {
        bool is_ascii = starts_with_ascii_word(chars + at, length - at);
        count += is_ascii ? sizeof(uint64_t) : 1;
        at += is_ascii ? sizeof(uint64_t) : utf8_step(chars + at, length - at);
    }
    return count;
}

bool utf8_is_control(uint32_t code_point) {
    return code_point < 0x20 || (code_point >= 0x7F && code_point < 0xA0) ||
           (code_point >= 0x2028 && code_point <= 0x202E) ||
           (code_point >= 0x2066 && code_point <= 0x2069);
}
