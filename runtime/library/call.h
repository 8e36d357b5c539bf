/* A call of a library function, as its implementation sees it:
 *
 *     Outcome libc_unlink(Call *call) { return value(unlink(call->at[0].text)); }
 *
 * During the call, the host's errno is the program's: what a function leaves there, perror finds.
 * A call that gets stuck never returns, so it must hold no host memory of its own. */
#pragma once

#include "runtime/ending.h"
#include "runtime/library/library.h"
#include "runtime/memory/access.h"

enum { MAX_PARAMETERS = 6 };

/* A fixed argument, checked as its Kind says. Its pointers last until a callback or a wait. */
typedef struct {
    Word word;
    union {
        const char *text;      /* of a STRING */
        struct Stream *stream; /* of a STREAM */
    };
    size_t length; /* of a STRING */
} Argument;

typedef struct {
    const Word *words;
    const Shadow *shadows; /* NULL in the default mode */
    size_t count;
} Arguments;

typedef struct {
    Runtime *runtime;
    const char *name;
    Argument at[MAX_PARAMETERS];
    Arguments given; /* all of them, unchecked */
    /* Once this holds an exception, from a callback or a handler, it is the call's outcome. */
    Outcome interruption;
} Call;

static inline int call_int(const Call *call, size_t index) { return (int)call->at[index].word; }
static inline size_t call_size(const Call *call, size_t index) {
    return (size_t)call->at[index].word;
}

/* Any argument, with its shadow. A missing one is 0, and undefined under --strict. */
static inline Outcome call_argument(const Call *call, size_t index) {
    const Arguments *given = &call->given;
    if (index < given->count)
        return (Outcome){given->words[index], FLAG_NIL,
                         given->shadows ? given->shadows[index] : DEFINED};
    if (!call->runtime->memory.strict) return value(0);
    return (Outcome){0, FLAG_NIL, shadow_undefined(CAUSE_MISSING_ARGUMENT, call->runtime->site)};
}

/* Gets stuck if any of the low `size` bytes of an argument is undefined. */
void call_require_defined(const Call *call, size_t index, size_t size);

/* Any argument, of which the low `size` bytes are about to be used. It is not cut to them. */
static inline Word call_number(const Call *call, size_t index, size_t size) {
    Outcome argument = call_argument(call, index);
    if (UNLIKELY(argument.shadow != DEFINED)) call_require_defined(call, index, size);
    return argument.v;
}

/* The whole string at an address. `length` may be NULL. */
const char *call_string(const Call *call, Word address, size_t *length);
/* The number in `size` bytes, which must be defined. It is not sign-extended. */
Word call_load(const Call *call, Word address, size_t size);
/* Stores the low `size` bytes of a word, as through an `int *` when `size` is 4. */
void call_store(const Call *call, Word address, Word word, size_t size);
/* A new block that holds `length` bytes and a NUL. Gives 0, with ENOMEM, as malloc does. */
Word call_new_string(const Call *call, BlockKind kind, const char *chars, size_t length);
/* `word`, as a result that C leaves open: under --strict it is undefined. */
Outcome call_open_result(const Call *call, Word word);
/* The call writes to bytes that it also reads. Under --strict that is stuck. */
void call_refuse_overlap(const Call *call);

static inline size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

/* SIZE_MAX, which no block has, if the product overflows. */
static inline size_t saturated_product(size_t a, size_t b) {
    size_t product;
    return __builtin_mul_overflow(a, b, &product) ? SIZE_MAX : product;
}
