/* The conversions of printf. */
#include "runtime/library/stdio/printer.h"

#include <errno.h>
#include <limits.h>

#include "runtime/library/stdio/format.h"
#include "runtime/library/string/messages.h"

#define NO_PRECISION SIZE_MAX

/* % [position$] [flags] [width] [.precision] [length] letter */
typedef struct {
    size_t position, width, precision;
    size_t size; /* of an integer, in bytes */
    int letter;
    bool is_left, is_alternate, has_zeros, has_plus, has_space;
    bool has_groups, has_local_digits; /* these two change nothing in the C locale */
} Conversion;

typedef struct {
    Call *call;
    Sink *sink;
    Format format;
    int error_number; /* for %m */
    /* The offset, from a target in memory, of the first byte that was also read. */
    size_t first_overlap;
    bool has_met_unknown; /* a conversion such as "%," */
} Printer;

static void read_flags(Format *format, Conversion *conversion) {
    for (;; format->next++) {
        switch (format_peek(format)) {
        case '-': conversion->is_left = true; break;
        case '#': conversion->is_alternate = true; break;
        case '0': conversion->has_zeros = true; break;
        case '+': conversion->has_plus = true; break;
        case ' ': conversion->has_space = true; break;
        case '\'': conversion->has_groups = true; break;
        case 'I': conversion->has_local_digits = true; break;
        default: conversion->has_zeros &= !conversion->is_left; return;
        }
    }
}

/* A width or a precision: digits, or a star for an argument. */
static Word read_amount(Printer *printer) {
    Format *format = &printer->format;
    if (!format_accept(format, '*')) return (Word)format_number(format);
    size_t index = format_argument(format, format_position(format));
    return (int)call_number(printer->call, index, sizeof(int));
}

static Conversion read_conversion(Printer *printer) {
    Format *format = &printer->format;
    Conversion conversion = {.precision = NO_PRECISION, .size = sizeof(int)};
    if (format_peek(format) < 'A' || format_peek(format) == 'I') { /* most have only letters */
        conversion.position = format_position(format);
        read_flags(format, &conversion);
        Word width = read_amount(printer);
        conversion.is_left |= width < 0;
        conversion.width = (size_t)(width < 0 ? -width : width);
        Word precision = format_accept(format, '.') ? read_amount(printer) : -1;
        if (precision >= 0) conversion.precision = (size_t)precision;
    }
    /* After an unknown conversion glibc uses another parser, for which L and q do not mean ll. */
    if (!printer->has_met_unknown || !(format_accept(format, 'L') || format_accept(format, 'q')))
        conversion.size = format_integer_size(format);
    conversion.letter = format_take(format);
    return conversion;
}

static Word take_argument(Printer *printer, const Conversion *conversion, size_t size) {
    size_t index = format_argument(&printer->format, conversion->position);
    return call_number(printer->call, index, size);
}

/* The spaces that fill the width around `length` bytes, if they go on this side. */
static void pad(Sink *sink, const Conversion *conversion, size_t length, bool is_after) {
    if (conversion->width > length && conversion->is_left == is_after)
        sink_repeat(sink, ' ', conversion->width - length);
}

static void print_padded(Sink *sink, const Conversion *conversion, const char *text,
                         size_t length) {
    pad(sink, conversion, length, false);
    sink_put(sink, text, length);
    pad(sink, conversion, length, true);
}

/* Writes the digits backwards from `end`, none for 0, and gives their start. */
static char *spell_digits(char *end, uint64_t number, int letter) {
    unsigned bits = 0;
    if (letter == 'x' || letter == 'X') bits = 4;
    if (letter == 'o') bits = 3;
    if (letter == 'b' || letter == 'B') bits = 1;
    if (bits == 0) {
        for (; number > 0; number /= 10) *--end = (char)('0' + number % 10);
        return end;
    }
    const char *digits = letter == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    for (; number > 0; number >>= bits) *--end = digits[number & ((1U << bits) - 1)];
    return end;
}

/* [spaces] [sign] [0x] [zeros] digits [spaces]. A `sign` of 0 is none. */
static void print_number(Sink *sink, const Conversion *conversion, char sign, uint64_t number) {
    char space[WORD_BITS], *end = space + sizeof space;
    const char *digits = spell_digits(end, number, conversion->letter);
    size_t digit_count = (size_t)(end - digits);

    size_t wanted = conversion->precision == NO_PRECISION ? 1 : conversion->precision;
    size_t zeros = wanted > digit_count ? wanted - digit_count : 0;
    if (conversion->is_alternate && conversion->letter == 'o' && zeros == 0) zeros = 1;
    bool has_base = conversion->is_alternate && number != 0 && strchr("xXbB", conversion->letter);
    size_t length = (sign ? 1U : 0U) + (has_base ? 2U : 0U) + zeros + digit_count;
    if (conversion->has_zeros && !conversion->is_left && conversion->precision == NO_PRECISION &&
        conversion->width > length) {
        zeros += conversion->width - length;
        length = conversion->width;
    }

    pad(sink, conversion, length, false);
    if (sign) sink_put_byte(sink, sign);
    if (has_base) sink_put(sink, (char[]){'0', (char)conversion->letter}, 2);
    if (zeros > 0) sink_repeat(sink, '0', zeros);
    sink_put(sink, digits, digit_count);
    pad(sink, conversion, length, true);
}

static char positive_sign(const Conversion *conversion) {
    if (conversion->has_plus) return '+';
    return conversion->has_space ? ' ' : '\0';
}

static void print_signed(Sink *sink, const Conversion *conversion, Word word) {
    Word spare_bits = WORD_BITS - CHAR_BIT * (Word)conversion->size;
    word = word_shr(word_shl(word, spare_bits), spare_bits);
    if (word < 0)
        print_number(sink, conversion, '-', (uint64_t)word_neg(word));
    else
        print_number(sink, conversion, positive_sign(conversion), (uint64_t)word);
}

static void print_unsigned(Sink *sink, const Conversion *conversion, Word word) {
    uint64_t mask = UINT64_MAX >> (WORD_BITS - CHAR_BIT * conversion->size);
    print_number(sink, conversion, '\0', (uint64_t)word & mask);
}

static void print_address(Sink *sink, Conversion conversion, Word address) {
    conversion.letter = 'x';
    conversion.is_alternate = true;
    if (address)
        print_number(sink, &conversion, positive_sign(&conversion), (uint64_t)address);
    else
        print_padded(sink, &conversion, "(nil)", strlen("(nil)"));
}

static void note_source(Printer *printer, Word address, size_t size) {
    const Sink *sink = printer->sink;
    if (sink->kind != SINK_MEMORY || address + (Word)size <= sink->target) return;
    size_t offset = address > sink->target ? (size_t)word_sub(address, sink->target) : 0;
    printer->first_overlap = smaller(printer->first_overlap, offset);
}

static void print_string(Printer *printer, const Conversion *conversion, Word address) {
    const char *text = conversion->precision >= strlen("(null)") ? "(null)" : "";
    size_t length = strlen(text);
    if (address) {
        text = access_string(printer->call->runtime, address, conversion->precision, &length);
        note_source(printer, address, smaller(length + 1, conversion->precision));
    }
    print_padded(printer->sink, conversion, text, length);
}

/* The next two give an errno: in the C locale, a wide character must be ASCII. */
static int print_character(Printer *printer, const Conversion *conversion, bool is_wide) {
    Word code = take_argument(printer, conversion, is_wide ? sizeof(int) : 1);
    if (is_wide && (uint32_t)code > SCHAR_MAX) return EILSEQ;
    print_padded(printer->sink, conversion, &(char){(char)code}, 1);
    return 0;
}

static int print_wide_string(Printer *printer, const Conversion *conversion, Word address) {
    size_t length = 0;
    for (; length < conversion->precision; length++) {
        Word code = call_load(printer->call, address + 4 * (Word)length, sizeof(int));
        if (code == 0) break;
        if (code > SCHAR_MAX) return EILSEQ;
    }
    pad(printer->sink, conversion, length, false);
    for (size_t i = 0; i < length; i++)
        sink_put_byte(printer->sink, (int)call_load(printer->call, address + 4 * (Word)i, 1));
    pad(printer->sink, conversion, length, true);
    return 0;
}

static void print_error(Printer *printer, const Conversion *conversion) {
    char space[MESSAGE_SIZE];
    const char *text = conversion->is_alternate ? strerrorname_np(printer->error_number) : NULL;
    if (!text) text = message_of_error(printer->error_number, space);
    print_padded(printer->sink, conversion, text, strnlen(text, conversion->precision));
}

/* glibc prints a conversion that it does not know, such as "%,", from what it read of it. */
static void print_unknown(Sink *sink, const Conversion *conversion) {
    static const Conversion decimal = {.precision = NO_PRECISION, .letter = 'u'};
    sink_put_byte(sink, '%');
    if (conversion->is_alternate) sink_put_byte(sink, '#');
    if (conversion->has_groups) sink_put_byte(sink, '\'');
    if (positive_sign(conversion)) sink_put_byte(sink, positive_sign(conversion));
    if (conversion->is_left) sink_put_byte(sink, '-');
    if (conversion->has_zeros) sink_put_byte(sink, '0');
    if (conversion->has_local_digits) sink_put_byte(sink, 'I');
    if (conversion->width > 0) print_number(sink, &decimal, '\0', conversion->width);
    if (conversion->precision != NO_PRECISION)
        print_number(sink, &decimal, '.', conversion->precision);
    sink_put_byte(sink, conversion->letter);
}

/* Gives an errno, or 0. */
static int convert(Printer *printer, const Conversion *conversion) {
    Sink *sink = printer->sink;
    size_t size = conversion->size;
    bool is_wide = size == WORD_BYTES || conversion->letter == 'C' || conversion->letter == 'S';
    switch (conversion->letter) {
    case 'd':
    case 'i': print_signed(sink, conversion, take_argument(printer, conversion, size)); return 0;
    case 'u':
    case 'o':
    case 'x':
    case 'X':
    case 'b':
    case 'B': print_unsigned(sink, conversion, take_argument(printer, conversion, size)); return 0;
    case 'p':
        print_address(sink, *conversion, take_argument(printer, conversion, WORD_BYTES));
        return 0;
    case 'c':
    case 'C': return print_character(printer, conversion, is_wide);
    case 's':
    case 'S': {
        Word address = take_argument(printer, conversion, WORD_BYTES);
        if (is_wide && address) return print_wide_string(printer, conversion, address);
        print_string(printer, conversion, address);
        return 0;
    }
    case 'n':
        call_store(printer->call, take_argument(printer, conversion, WORD_BYTES),
                   (Word)sink_count(sink), size);
        return 0;
    case 'm': print_error(printer, conversion); return 0;
    case '%': sink_put_byte(sink, '%'); return 0;
    case '\0': return EINVAL;
    default:
        format_refuse_float(printer->call, conversion->letter);
        print_unknown(sink, conversion);
        printer->has_met_unknown = true;
        return 0;
    }
}

/* Gives an errno, or 0. */
static int walk(Printer *printer) {
    Format *format = &printer->format;
    for (;;) {
        while (format->next < format->end && *format->next != '%')
            sink_put_byte(printer->sink, *format->next++);
        if (sink_count(printer->sink) > INT_MAX) return EOVERFLOW;
        if (!format_accept(format, '%')) return 0;
        Conversion conversion = read_conversion(printer);
        if (conversion.width > INT_MAX || conversion.precision == (size_t)INT_MAX + 1)
            return EOVERFLOW;
        int error = convert(printer, &conversion);
        if (error) return error;
    }
}

int printer_print(Sink *sink, size_t format_index) {
    Call *call = sink->call;
    Printer printer = {call, sink, format_open(call, format_index), errno, SIZE_MAX, false};
    note_source(&printer, call->at[format_index].word, call->at[format_index].length + 1);
    int error = walk(&printer);
    if (sink->limit > 0 && printer.first_overlap <= smaller(sink_count(sink), sink->limit))
        call_refuse_overlap(call);
    sink_flush(sink);
    if (error) errno = error;
    return error || sink->failed ? -1 : (int)sink_count(sink);
}
