/* While's rules and terms by name, and as data for the tools. */
#pragma once

#include "languages/while/parser/tree.h"
#include "semantics/language.h"

typedef enum {
#define RULE_ENTRY(symbol, ...) symbol,
#include "languages/while/eval/rules.def"
#undef RULE_ENTRY
    RULE_COUNT
} Rule;

/* An extended term is a node that is half done. This says how far it has got. */
typedef enum {
    WHOLE, /* the node as the source has it */
#define EXTENDED(name, ...) name,
#include "languages/while/eval/terms.def"
#undef EXTENDED
    STAGE_COUNT
} Stage;

/* What an extended term's judgement has before its result r: nothing, ℓc, v₁, ℓc x s, or ℓc ℓ. */
typedef enum {
    ALONE,
    AFTER_LOCALS,
    AFTER_OPERAND,
    AFTER_CLOSURE,
    AFTER_OBJECT,
    PREFIX_COUNT
} Prefix;

typedef struct {
    const char *constructor, *text;
    Prefix prefix;
    bool has_premises;
} StageInfo;

typedef enum {
    SORT_INTEGER,
    SORT_CLOSURE,
    SORT_OBJECT,
    SORT_ENVIRONMENT,
    SORT_HEAP,
    SORT_SYNTAX,
    SORT_RET,
    SORT_ERR,
} SortId;

/* The forms of a side. Before the term, a value or `err` may come after any prefix. */
typedef struct {
    SideForm state, value, ret;
    SideForm value_after[PREFIX_COUNT], err_after[PREFIX_COUNT];
} SideForms;

extern const Language while_language;
extern const Calculus while_calculus;
extern const StageInfo WHILE_STAGES[STAGE_COUNT];
extern const SideForms WHILE_FORMS;

static inline const GeneralRule *general(Rule rule) { return &while_calculus.rules[rule]; }
/* Could the rule conclude this term, going by the term alone? */
bool while_rule_is_for(Rule rule, const Node *node, Stage stage);
