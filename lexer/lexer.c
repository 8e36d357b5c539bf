#include "lexer/lexer.h"

#include <errno.h>

#include "lexer/listing.h"
#include "lexer/tokens.h"

/* Where the preprocessor's lexemes go: one of the two is set. */
typedef struct {
    Tokens *tokens;
    Text *listing;
} Destination;

/* Gives 0, or the errno that says why the source cannot be read. */
static int run_until_escape(Preprocessor *pp, const Destination *destination) {
    switch (setjmp(pp->escape)) {
    case ESCAPE_NO_MEMORY: return ENOMEM;
    case ESCAPE_LIMIT:
        if (destination->tokens) {
            Token end = {.kind = TOKEN_END, .spelling = pp->end.spelling};
            *destination->tokens = (Tokens){0};
            LIST_PUSH(pp->sources->arena, destination->tokens, end);
        }
        return 0;
    default:
        if (!preprocessor_start(pp)) return errno;
        if (destination->tokens)
            tokens_collect(pp, destination->tokens);
        else
            listing_write(pp, destination->listing);
        return 0;
    }
}

static bool run(const PmcSource *source, Names *names, Diagnostics *diagnostics,
                Destination destination) {
    Preprocessor pp = {source, names, diagnostics, .sources = diagnostics->sources};
    /* If the caller's arena runs out, the preprocessor's own must still be freed. */
    Arena *arena = pp.sources->arena;
    jmp_buf *on_exhausted = arena->on_exhausted;
    arena->on_exhausted = &pp.escape;
    int error = run_until_escape(&pp, &destination);
    arena->on_exhausted = on_exhausted;
    preprocessor_free(&pp);
    errno = error;
    return error == 0;
}

bool lexer_read(const PmcSource *source, Names *names, Diagnostics *diagnostics, Tokens *tokens) {
    return run(source, names, diagnostics, (Destination){.tokens = tokens});
}

bool lexer_expand(const PmcSource *source, Names *names, Diagnostics *diagnostics, Text *out) {
    return run(source, names, diagnostics, (Destination){.listing = out});
}
