/* The flag χ and the value v, which every judgement takes and gives. */
#pragma once

#include <stdbool.h>

#include "runtime/memory/shadow.h"
#include "support/compiler.h"

/* An exception's flag is FLAG_EXCEPTION plus the id of its Name. */
typedef uint32_t Flag;
enum { FLAG_NIL, FLAG_BRK, FLAG_CNT, FLAG_RET, FLAG_EXCEPTION };

/* It fits in two registers. */
typedef struct {
    Word v;
    Flag flag;
    Shadow shadow; /* of `v`; always DEFINED in the default mode */
} Outcome;

static inline Outcome value(Word v) { return (Outcome){v, FLAG_NIL, DEFINED}; }
static inline bool raised(Outcome outcome) { return UNLIKELY(outcome.flag != FLAG_NIL); }
