/* C0's transitions by name, and as data for the tools. */
#pragma once

#include "languages/c0/parser/tree.h"
#include "semantics/language.h"

typedef enum {
#define RULE_ENTRY(symbol, ...) symbol,
#include "languages/c0/eval/rules.def"
#undef RULE_ENTRY
    RULE_COUNT
} Rule;

/* Each state is about one node, and this says how far that has got. */
typedef enum {
    WHOLE,  /* the node itself is in hand */
    FIRST,  /* a value or nop meets the node's frame, whose hole is the first part */
    SECOND, /* the same for the second part. Of a call, for the last argument */
    END,    /* nop meets the empty K of the function that this node called */
    FINAL,  /* a value meets the empty K after main() */
    STAGE_COUNT
} Stage;

typedef enum { SORT_INT, SORT_BOOL, SORT_ADDRESS, SORT_NOTHING, SORT_PART, SORT_EXCEPTION } SortId;

typedef struct {
    SideForm expression, statement, value, nop; /* the states */
    SideForm result, exception;                 /* the ends */
} StateForms;

extern const Language c0_language;
extern const Calculus c0_calculus;
extern const StateForms C0_FORMS;

static inline const GeneralRule *general(Rule rule) { return &c0_calculus.rules[rule]; }
/* Could the transition leave such a state, going by the node alone? */
bool c0_rule_is_for(Rule rule, const Node *node, Stage stage);
