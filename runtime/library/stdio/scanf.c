/* The scanf family: the walk over a format, and its conversions. */
#include <ctype.h>
#include <limits.h>

#include "runtime/library/stdio/format.h"
#include "runtime/library/stdio/scanner.h"
#include "runtime/library/stdio/sink.h"
#include "runtime/library/stdlib/heap.h"
#include "runtime/library/table.h"

typedef enum { MATCHED, MISMATCHED, OUT_OF_INPUT } Match;

/* % [position$] [*] [width] [m] [length] letter */
typedef struct {
    size_t position;
    size_t width; /* SIZE_MAX if there is none */
    size_t size;  /* of an integer, in bytes */
    int letter;
    bool is_discarded, allocates;
} Conversion;

typedef struct {
    Call *call;
    Scanner *scanner;
    Format format;
    int assigned;
} Scan;

typedef struct {
    bool has[UCHAR_MAX + 1];
} ByteSet;

static Conversion read_conversion(Format *format) {
    Conversion conversion = {.position = format_position(format)};
    for (int flag; (flag = format_peek(format)) == '*' || flag == '\'' || flag == 'I';
         format->next++)
        conversion.is_discarded |= flag == '*';
    conversion.width = format_number(format);
    if (conversion.width == 0 || conversion.width > INT_MAX) conversion.width = SIZE_MAX;
    conversion.allocates = format_accept(format, 'm');
    /* Z is a length only for printf. */
    conversion.size = format_peek(format) == 'Z' ? sizeof(int) : format_integer_size(format);
    conversion.letter = format_take(format);
    return conversion;
}

/* What follows "%[". False if no bracket closes it. */
static bool read_set(Format *format, ByteSet *set) {
    bool is_negated = format_accept(format, '^');
    memset(set, is_negated, sizeof *set);
    int previous = format_take(format); /* the first is a member, even if it is ']' or '-' */
    set->has[previous] = !is_negated;
    for (int member; (member = format_take(format)) != ']'; previous = member) {
        if (member == '\0') return false;
        int last = format_peek(format);
        bool is_range = member == '-' && last != ']' && previous <= last;
        for (int byte = is_range ? previous : member; byte <= (is_range ? last : member); byte++)
            set->has[byte] = !is_negated;
    }
    return true;
}

static Word take_place(Scan *scan, const Conversion *conversion) {
    return call_number(scan->call, format_argument(&scan->format, conversion->position),
                       WORD_BYTES);
}

static Match assign(Scan *scan, const Conversion *conversion, Word word, size_t size) {
    if (conversion->is_discarded) return MATCHED;
    call_store(scan->call, take_place(scan, conversion), word, size);
    scan->assigned += conversion->letter != 'n';
    return MATCHED;
}

static Match match_byte(Scanner *scanner, int wanted) {
    int byte = scanner_get(scanner);
    if (byte == wanted) return MATCHED;
    scanner_unget(scanner, byte);
    return byte == EOF ? OUT_OF_INPUT : MISMATCHED;
}

static Match scan_integer(Scan *scan, const Conversion *conversion, int base, bool is_signed) {
    Word number;
    if (scan->scanner->is_exhausted) return OUT_OF_INPUT;
    if (!scanner_integer(scan->scanner, conversion->width, base, is_signed, &number))
        return MISMATCHED;
    return assign(scan, conversion, number, conversion->size);
}

static Match scan_address(Scan *scan, Conversion conversion) {
    conversion.size = WORD_BYTES;
    if (conversion.width < strlen("(nil)") || match_byte(scan->scanner, '(') != MATCHED)
        return scan_integer(scan, &conversion, 16, false);
    for (const char *rest = "nil)"; *rest; rest++)
        if (match_byte(scan->scanner, *rest) != MATCHED) return MISMATCHED;
    return assign(scan, &conversion, 0, WORD_BYTES);
}

enum { FIRST_TEXT_SIZE = 16 };

/* For "%ms": the block's size is a power of two, and doubles when only the NUL still fits. */
static void make_room(Sink *text) {
    size_t length = sink_count(text);
    if (text->target && (length + 1 < FIRST_TEXT_SIZE || (length & (length + 1)))) return;
    size_t size = text->target ? 2 * (length + 1) : FIRST_TEXT_SIZE;
    text->target = heap_reallocate(text->call, text->target, size);
    if (!text->target) ending_budget(text->call->runtime, "no block can hold %zu bytes", size);
}

/* %c, %s and %[: a run of bytes of the set. */
static Match scan_text(Scan *scan, const Conversion *conversion, const ByteSet *set) {
    bool is_string = conversion->letter != 'c', is_stored = !conversion->is_discarded;
    size_t width = !is_string && conversion->width == SIZE_MAX ? 1 : conversion->width;
    Sink text;
    sink_open(&text, scan->call, SINK_MEMORY, 0);
    if (!is_stored) text.limit = 0;
    if (is_stored && !conversion->allocates) text.target = take_place(scan, conversion);

    while (sink_count(&text) < width) {
        int byte = scanner_get(scan->scanner);
        if (byte == EOF || (set ? !set->has[byte] : is_string && isspace(byte))) {
            scanner_unget(scan->scanner, byte);
            break;
        }
        if (is_stored && conversion->allocates) make_room(&text);
        sink_put_byte(&text, byte);
    }
    if (sink_count(&text) == 0) return scan->scanner->is_exhausted ? OUT_OF_INPUT : MISMATCHED;
    if (!is_stored) return MATCHED;
    sink_flush(&text);
    if (is_string) sink_end_string(&text);
    if (conversion->allocates) return assign(scan, conversion, text.target, WORD_BYTES);
    scan->assigned++;
    return MATCHED;
}

static void refuse_wide(const Call *call, const Conversion *conversion) {
    int letter = conversion->letter;
    bool is_text = letter == 'c' || letter == 's' || letter == '[';
    if (letter == 'C' || letter == 'S' || (is_text && conversion->size == WORD_BYTES))
        ending_stuck(call->runtime, "each conversion is of a word or a string",
                     "%s cannot read wide characters; use %%c or %%s, with no l", call->name);
}

static Match convert(Scan *scan) {
    Conversion conversion = read_conversion(&scan->format);
    int letter = conversion.letter;
    refuse_wide(scan->call, &conversion);
    if (letter != '[' && letter != 'c' && letter != 'n' && letter != '\0')
        scanner_skip_spaces(scan->scanner);
    switch (letter) {
    case 'd': return scan_integer(scan, &conversion, 10, true);
    case 'i': return scan_integer(scan, &conversion, 0, true);
    case 'u': return scan_integer(scan, &conversion, 10, false);
    case 'o': return scan_integer(scan, &conversion, 8, false);
    case 'x':
    case 'X': return scan_integer(scan, &conversion, 16, false);
    case 'p': return scan_address(scan, conversion);
    case 'c':
    case 's': return scan_text(scan, &conversion, NULL);
    case '[': {
        ByteSet set;
        return read_set(&scan->format, &set) ? scan_text(scan, &conversion, &set) : MISMATCHED;
    }
    case 'n': return assign(scan, &conversion, (Word)scan->scanner->count, conversion.size);
    case '%': return match_byte(scan->scanner, '%');
    default: format_refuse_float(scan->call, letter); return MISMATCHED;
    }
}

static Outcome walk(Scanner *scanner, Format format) {
    Scan scan = {scanner->call, scanner, format, 0};
    Match match = MATCHED;
    while (match == MATCHED && format_peek(&scan.format) && !raised(scan.call->interruption)) {
        int directive = format_take(&scan.format);
        if (directive == '%')
            match = convert(&scan);
        else if (isspace(directive))
            scanner_skip_spaces(scanner);
        else
            match = match_byte(scanner, directive);
    }
    return value(match == OUT_OF_INPUT && scan.assigned == 0 ? EOF : scan.assigned);
}

/* While the stream waits, another thread may free the format: so the walk is over a copy. */
static Outcome scan_stream(Call *call, Stream *stream, size_t format_index) {
    Argument *format = &call->at[format_index];
    char space[128];
    Word block = 0;
    if (format->length < sizeof space) {
        format->text = memcpy(space, format->text, format->length);
    } else {
        block = call_new_string(call, BLOCK_LIBRARY, format->text, format->length);
        if (!block) return value(EOF);
        format->text = call_string(call, block, NULL);
    }
    Scanner scanner = {.call = call, .stream = stream};
    Outcome outcome = walk(&scanner, format_open(call, format_index));
    format->text = NULL;
    if (block) memory_release(&call->runtime->memory, block, call->runtime->site);
    return outcome;
}

Outcome libc_scanf(Call *call) {
    return scan_stream(call, stream_standard(call->runtime, STANDARD_INPUT), 0);
}

Outcome libc_fscanf(Call *call) { return scan_stream(call, call->at[0].stream, 1); }

Outcome libc_sscanf(Call *call) {
    Scanner scanner = {.call = call, .text = call->at[0].text, .length = call->at[0].length};
    return walk(&scanner, format_open(call, 1));
}
