/* A semantics as data: its rules, the forms of its judgements, its sorts of value and its glyphs.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "support/text.h"

typedef struct {
    const char *number, *title;
} RuleSection;

/* What the tools need to know of a rule. Neither its id nor its place in the list tells them. */
enum {
    PROPAGATES = 1 << 0,    /* it only passes an abrupt result on */
    STARTS_NORMAL = 1 << 1, /* its conclusion does not fit an abrupt side */
    ENDS_LINK = 1 << 2,     /* it ends a turn of a loop or an item of a list, and goes on */
    CALLS_BODY = 1 << 3,    /* a function's body is derived above it */
    CALLS_HOST = 1 << 4,    /* it may wait, or end the process */
    GIVES_VALUE = 1 << 5,   /* its value is not one that a reader could work out */
    TRIED_FIRST = 1 << 6,   /* of the rules for its term, until the premises say more */
};

/* The three texts come from the rule's page in the language's spec, by the build. */
typedef struct {
    const char *id;   /* in ASCII: "VAR_SET_FLAG" */
    const char *name; /* as in the paper, where ^ starts a superscript: "VAR^←χ" */
    const RuleSection *section;
    unsigned traits;
    const char *clauses; /* premises and side conditions, one a line, in the order of evaluation */
    const char *conclusion;
    const char *prose; /* one sentence */
} GeneralRule;

typedef enum { HUE_NONE, HUE_ORANGE, HUE_TEAL, HUE_VIOLET, HUE_PINK } Hue;

/* A kind of value other than the machine word. */
typedef struct {
    const char *name;        /* "brk", "exception", "closure" */
    const char *description; /* within a sentence: "the flag brk", "an exception" */
    const char *pattern;     /* what a rule writes to ask for just this sort: "brk", "E"; or NULL */
    bool is_symbol;          /* a value is only this name, or one of its own, as an exception is */
    Hue abrupt;              /* unless HUE_NONE, such a value cuts evaluation short */
} Sort;

typedef struct {
    const char *metavariable; /* "χ" */
    const char *key;          /* in JSON: "flag" */
} Slot;

/* How one side of a judgement is written. Each $ stands for the next value. What goes in reads
 * `text turnstile TERM context arrow`, and what comes out has only a `text`. */
typedef struct {
    const char *name; /* in JSON; NULL if the keys of all its values stand side by side there */
    const char *text;
    const char *turnstile; /* NULL if the term is not written either */
    const char *context;   /* or NULL */
    const char *arrow;     /* NULL if no result is shown, as for the state of a machine */
    const Slot *slots;
    uint32_t slot_count;
    bool is_state; /* of a machine, whose run is drawn as a column */
} SideForm;

#define SLOTS(...) \
    .slots = (const Slot[]){__VA_ARGS__}, .slot_count = COUNT_OF(((const Slot[]){__VA_ARGS__}))

typedef enum {
    HOLDS_BYTES,
    HOLDS_VARIABLE, /* bytes that come and go with a binding */
    HOLDS_TEXT,     /* bytes that read best as characters */
    HOLDS_NOTHING,  /* it only has an address, as a function does */
    HOLDS_MAP,      /* from names to values */
} Holding;

/* A kind of block. */
typedef struct {
    const char *name; /* "heap", "object" */
    const char *home; /* the part of the state that has it: "μ", "H" */
    Holding holds;
    bool is_heap;      /* the program makes it, and can lose it */
    bool is_subscript; /* its ordinal reads ℓ₂, and not heap#2 */
} Storage;

/* A character of the paper's that ASCII lacks. The usual signs of mathematics need no entry. */
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): in the order that reads well in a table
typedef struct {
    uint32_t code_point;
    const char *ascii, *latex;
    bool is_wide; /* in LaTeX, it takes two columns */
} Glyph;

/* The paper's words and signs for what every semantics has. */
typedef struct {
    const char *arrow;         /* that tells a premise from a side condition: " ⇒ " */
    const char *maps_to;       /* "↦" */
    const char *environment;   /* that holds the bindings: "ρ" */
    const char *state;         /* all that a judgement's sides leave out: "ρ and μ" */
    const char *signal;        /* the part of a side that may be abrupt: "the flag" */
    const char *normal_signal; /* "the flag nil" */
    const char *sample_values; /* "42, &x, heap#1+8" */
    const char *sample_places; /* "x, &x, *p, a[2] or heap#1" */
    const char *legend;        /* how to read a judgement: paragraphs, with `code` */
    bool value_comes_first;    /* of what a judgement gives; else it comes last */
} Wording;

/* Each list but the rules ends with a zero. */
typedef struct {
    const GeneralRule *rules;
    uint32_t rule_count;
    /* The longest first. Each may also have subscripts and primes after it. */
    const char *const *metavariables;
    const Sort *sorts;
    const Glyph *glyphs;
    Wording wording;
} Calculus;

static inline bool rule_has(const GeneralRule *rule, unsigned trait) {
    return rule->traits & trait;
}

/* The rule with that id or name, by strcmp or the like; or NULL. */
const GeneralRule *calculus_find_rule(const Calculus *calculus, const char *word,
                                      int (*compare)(const char *, const char *));
/* Its clauses, a bar with its id, and its conclusion. Each line starts with `indent`. */
void rule_put_figure(Text *text, const GeneralRule *rule, const char *indent);
