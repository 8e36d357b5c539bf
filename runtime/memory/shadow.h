/* For --strict: which bytes of a word are undefined, and where they came from. */
#pragma once

#include "support/span.h"
#include "support/word.h"

/* Bit k of the low 8 is set if byte k is undefined. Above them are a Cause and a SiteId. */
typedef uint32_t Shadow;
enum { DEFINED = 0, ALL_BYTES = 0xFF, SHADOW_CAUSE_SHIFT = 8, SHADOW_SITE_SHIFT = 11 };

typedef enum {
    CAUSE_UNSET_VARIABLE,   /* the site is its declaration */
    CAUSE_FRESH_BLOCK,      /* the call that made the block */
    CAUSE_MISSING_ARGUMENT, /* the call */
    CAUSE_OUTSIDE_BLOCK,    /* what made the block */
    CAUSE_NO_RETURN,        /* the function that ended without a value */
    CAUSE_LIBRARY,          /* a call whose result C leaves open */
} Cause;

/* A wholly undefined word. A site too large to fit is forgotten. */
static inline Shadow shadow_undefined(Cause cause, SiteId site) {
    if (site > UINT32_MAX >> SHADOW_SITE_SHIFT) site = SITE_NONE;
    return site << SHADOW_SITE_SHIFT | (Shadow)cause << SHADOW_CAUSE_SHIFT | ALL_BYTES;
}

static inline unsigned shadow_bytes(Shadow shadow) { return shadow & ALL_BYTES; }
static inline Cause shadow_cause(Shadow shadow) { return shadow >> SHADOW_CAUSE_SHIFT & 7; }
static inline SiteId shadow_site(Shadow shadow) { return shadow >> SHADOW_SITE_SHIFT; }

/* The same origin, for other bytes. */
static inline Shadow shadow_with_bytes(Shadow shadow, unsigned bytes) {
    bytes &= ALL_BYTES;
    return bytes ? (shadow & ~(Shadow)ALL_BYTES) | bytes : DEFINED;
}

/* The undefined bytes of both. A word has room for one origin, so the first wins. */
static inline Shadow shadow_merge(Shadow a, Shadow b) { return a ? a | shadow_bytes(b) : b; }
