#include "lexer/listing.h"

#include "lexer/patterns.h"
#include "lexer/preprocessor/budget.h"

typedef struct {
    Text *out;
    Text pair;       /* working space */
    Lexeme previous; /* TOKEN_END before the first */
    Position line;   /* of the source line that is being written */
} Listing;

/* Would the previous lexeme scan as something else if `text` came straight after it? */
static bool would_swallow(Listing *listing, const char *text, size_t length) {
    const Name *previous = listing->previous.spelling;
    text_truncate(&listing->pair, 0);
    text_append(&listing->pair, previous->text, previous->length);
    text_append(&listing->pair, text, length);
    return patterns_match(listing->pair.chars, listing->pair.length).length != previous->length;
}

static bool needs_space(Listing *listing, Lexeme next) {
    bool are_dots = listing->previous.kind == TOKEN_DOT && next.kind == TOKEN_DOT;
    return next.follows_space || are_dots ||
           would_swallow(listing, next.spelling->text, next.spelling->length);
}

static void end_line(Listing *listing) {
    if (listing->previous.kind == TOKEN_END) return;
    /* The comment keeps a stray backslash from splicing the lines. */
    text_put(listing->out, lexeme_is(listing->previous, "\\") ? "/**/\n" : "\n");
}

static bool needs_new_line(Listing *listing, Lexeme next, Position position) {
    bool is_unclosed_quote =
        listing->previous.kind == TOKEN_OTHER && would_swallow(listing, " ", 1);
    if (listing->previous.kind == TOKEN_END || is_unclosed_quote) return true;
    if (next.kind == TOKEN_HASH) return false; /* it would become a directive */
    return position.source != listing->line.source ||
           position.physical_line > listing->line.physical_line;
}

static void put_lexeme(Listing *listing, Lexeme next, Position position) {
    if (needs_new_line(listing, next, position)) {
        end_line(listing);
        text_append(listing->out, position.line_text, strspn(position.line_text, " \t"));
        listing->line = position;
    } else if (needs_space(listing, next)) {
        text_put_char(listing->out, ' ');
    }
    text_append(listing->out, next.spelling->text, next.spelling->length);
    listing->previous = next;
}

void listing_write(Preprocessor *pp, Text *out) {
    Listing listing = {.out = out, .pair = text_new(&pp->arena), .previous = pp->end};
    for (Lexeme next; (next = preprocessor_next(pp)).kind != TOKEN_END;) {
        put_lexeme(&listing, next, sources_line(pp->sources, next.span.begin));
        if (out->length >> 20 >= MAX_SOURCE_MIB)
            budget_refuse(pp, next.span, "the expanded source is too large; the limit is %d MiB",
                          MAX_SOURCE_MIB);
    }
    end_line(&listing);
}
