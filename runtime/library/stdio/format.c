/* The pieces of a conversion that printf and scanf read alike. */
#include "runtime/library/stdio/format.h"

#include <limits.h>
#include <string.h>

size_t format_number(Format *format) {
    size_t number = 0;
    while (format_peek(format) >= '0' && format_peek(format) <= '9')
        number = smaller(number * 10 + (size_t)(format_take(format) - '0'), (size_t)INT_MAX + 1);
    return number;
}

size_t format_position(Format *format) {
    const char *start = format->next;
    size_t position = format_number(format);
    if (position > 0 && format_accept(format, '$')) return position;
    format->next = start;
    return 0;
}

size_t format_integer_size(Format *format) {
    switch (format_peek(format)) {
    case 'h': format->next++; return format_accept(format, 'h') ? sizeof(char) : sizeof(short);
    case 'l':
        format->next++;
        format_accept(format, 'l');
        return WORD_BYTES;
    case 'L':
    case 'q':
    case 'j':
    case 't':
    case 'z':
    case 'Z': format->next++; return WORD_BYTES;
    default: return sizeof(int);
    }
}

void format_refuse_float(const Call *call, int letter) {
    if (letter == 0 || !strchr("aAeEfFgG", letter)) return;
    ending_stuck(call->runtime, "each conversion is of a word or a string",
                 "%s cannot convert %%%c: ±C has no floating-point numbers", call->name, letter);
}
