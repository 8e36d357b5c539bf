/* Where something stands in the text of a program. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* The files of a program lie end to end in one range of offsets (see sources.h), from 1.
 * What a macro's body produced has the span of the macro's use. A zeroed Span is nowhere. */
typedef struct {
    uint32_t begin, end; /* `end` is past the last byte */
    uint32_t expansion;  /* the Expansion that produced it, or 0 */
} Span;

static inline bool span_is_known(Span span) { return span.begin != 0; }

/* The smallest span around both. Macro arguments may come out in any order. */
static inline Span span_join(Span a, Span b) {
    if (!span_is_known(a)) return b;
    if (!span_is_known(b)) return a;
    return (Span){a.begin < b.begin ? a.begin : b.begin, a.end > b.end ? a.end : b.end,
                  a.expansion};
}

/* A place that makes memory or undefined bytes: a declaration, a literal or a call. The parser
 * numbers them, so that the memory can say where a block came from without knowing the tree. */
typedef struct {
    Span span;
    const char *name; /* of the variable or the callee; NULL for a literal */
} Site;

typedef uint32_t SiteId;
enum { SITE_NONE = 0 };
