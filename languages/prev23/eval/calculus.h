/* PREV'23's rules by name, and as data for the tools. */
#pragma once

#include "languages/prev23/parser/types.h"
#include "semantics/language.h"

typedef enum {
#define RULE_ENTRY(symbol, ...) symbol,
#include "languages/prev23/eval/rules.def"
#undef RULE_ENTRY
    RULE_COUNT
} Rule;

/* The paper's semantic functions. The first two are of typing. */
typedef enum { ISTYPE, OFTYPE, ADDR, EXPR, STMT } Judgement;

enum { SORT_TYPE, SORT_MEMORY, SORT_UNDEF, SORT_FALSE, SORT_TRUE };

extern const Language prev23_language;
extern const Calculus prev23_calculus;
extern const Judgement PREV23_JUDGEMENTS[RULE_COUNT]; /* that each rule concludes */
/* What goes into each judgement, and what comes out of one of typing, and of running. */
extern const SideForm PREV23_INPUTS[], PREV23_TYPE_RESULT, PREV23_RUN_RESULT;

static inline const GeneralRule *general(Rule rule) { return &prev23_calculus.rules[rule]; }
