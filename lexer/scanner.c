#include "lexer/scanner.h"

#include <string.h>

#include "lexer/patterns.h"

/* The length of the line splice that starts `chars`, or 0. Editors hide the blanks that may
 * stand between the backslash and the line end. */
static size_t splice_length(const char *chars) {
    if (*chars != '\\') return 0;
    size_t length = 1 + strspn(chars + 1, " \t\v\f");
    return chars[length] == '\n' ? length + 1 : 0;
}

static void remove_splices(Scanner *scanner, Arena *scratch) {
    const Source *source = scanner->source;
    if (!memchr(source->text, '\\', source->length)) return;
    char *text = arena_alloc(scratch, source->length + 1);
    uint32_t length = 0;
    for (uint32_t at = 0; at < source->length;) {
        uint32_t start = at;
        for (size_t size; (size = splice_length(source->text + at));) at += (uint32_t)size;
        if (at == start)
            text[length++] = source->text[at++];
        else
            LIST_PUSH_LARGE(scratch, &scanner->splices, ((Splice){length, at - length}));
    }
    scanner->text = text;
    scanner->length = length;
}

/* The Span offset of a byte of the spliced text. From call to call, `at` never falls. */
static uint32_t offset_of(Scanner *scanner, uint32_t at) {
    const Splice *splices = scanner->splices.at;
    uint32_t passed = scanner->splices_passed;
    while (passed < scanner->splices.count && splices[passed].at <= at) passed++;
    scanner->splices_passed = passed;
    return scanner->source->base + at + (passed ? splices[passed - 1].removed : 0);
}

static Span span_ahead(Scanner *scanner, uint32_t length) {
    uint32_t begin = offset_of(scanner, scanner->at);
    return (Span){begin, length ? offset_of(scanner, scanner->at + length - 1) + 1 : begin, 0};
}

static void end_line(Scanner *scanner, Lexeme *next) {
    if (!next->starts_line) scanner->line_end = offset_of(scanner, scanner->at);
    next->starts_line = true;
}

static Lexeme scan(Scanner *scanner, bool starts_line) {
    Lexeme next = {.starts_line = starts_line};
    for (;;) {
        const char *chars = scanner->text + scanner->at;
        Match match = patterns_match(chars, scanner->length - scanner->at);
        if (match.kind == MATCH_TOKEN) {
            if (match.token == TOKEN_END) end_line(scanner, &next);
            next.kind = (uint8_t)match.token;
            next.span = span_ahead(scanner, (uint32_t)match.length);
            next.spelling = names_intern(scanner->names, chars, match.length);
            scanner->at += (uint32_t)match.length;
            return next;
        }
        if (match.kind == MATCH_NEWLINE) end_line(scanner, &next);
        if (match.kind == MATCH_UNCLOSED_COMMENT) {
            scanner->diagnostics->is_malformed = true;
            diagnostics_error(scanner->diagnostics, span_ahead(scanner, 2),
                              "this comment is never closed; end it with */");
        }
        next.follows_space = true;
        scanner->at += (uint32_t)match.length;
    }
}

Scanner scanner_new(const Source *source, Names *names, Diagnostics *diagnostics, Arena *scratch) {
    Scanner scanner = {.source = source,
                       .names = names,
                       .diagnostics = diagnostics,
                       .text = source->text,
                       .length = source->length};
    remove_splices(&scanner, scratch);
    scanner.next = scan(&scanner, true);
    return scanner;
}

Lexeme scanner_take(Scanner *scanner) {
    Lexeme taken = scanner->next;
    if (taken.kind != TOKEN_END) scanner->next = scan(scanner, false);
    return taken;
}
