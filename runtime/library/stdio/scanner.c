/* Bytes, spaces and integers from scanf's input. */
#include "runtime/library/stdio/scanner.h"

#include <ctype.h>
#include <stdlib.h>

int scanner_get(Scanner *scanner) {
    int byte = EOF;
    if (scanner->is_exhausted) return EOF;
    if (scanner->stream)
        byte = stream_get(scanner->call, &scanner->stream);
    else if (scanner->count < scanner->length)
        byte = (uint8_t)scanner->text[scanner->count];
    scanner->is_exhausted = byte == EOF;
    scanner->count += byte != EOF;
    return byte;
}

void scanner_unget(Scanner *scanner, int byte) {
    if (byte == EOF) return;
    if (scanner->stream) ungetc(byte, scanner->stream->file);
    scanner->count--;
}

void scanner_skip_spaces(Scanner *scanner) {
    int byte = scanner_get(scanner);
    while (isspace(byte)) byte = scanner_get(scanner);
    scanner_unget(scanner, byte);
}

/* An item of limited width, and the byte that may be its next. */
typedef struct {
    Scanner *scanner;
    size_t width;
    int next;
} Item;

static void advance(Item *item) {
    item->width--;
    item->next = scanner_get(item->scanner);
}

/* `wanted` is in lower case. */
static bool accept(Item *item, int wanted) {
    if (item->width == 0 || tolower(item->next) != wanted) return false;
    advance(item);
    return true;
}

static bool is_at_digit(const Item *item, int base) {
    if (item->width == 0) return false;
    return base == 16 ? isxdigit(item->next) : item->next >= '0' && item->next < '0' + base;
}

bool scanner_integer(Scanner *scanner, size_t width, int base, bool is_signed, Word *number) {
    Item item = {scanner, width, scanner_get(scanner)};
    /* Without its leading zeros, a numeral that overfills this is out of range in any base. */
    char numeral[32] = "+0";
    size_t length = 2;
    if (accept(&item, '-'))
        numeral[0] = '-';
    else
        accept(&item, '+');

    bool has_digits = accept(&item, '0');
    if (has_digits && (base == 0 || base == 16) && accept(&item, 'x')) base = 16;
    if (base == 0) base = has_digits ? 8 : 10;
    for (; is_at_digit(&item, base); advance(&item)) {
        has_digits = true;
        if (length == 2 && item.next == '0') continue;
        if (length < sizeof numeral - 1) numeral[length++] = (char)item.next;
    }
    scanner_unget(scanner, item.next);
    *number = is_signed ? strtol(numeral, NULL, base) : (Word)strtoul(numeral, NULL, base);
    return has_digits;
}
