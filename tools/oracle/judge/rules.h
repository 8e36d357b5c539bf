/* Sets and lists of rules. */
#pragma once

#include "eval/rule_table.h"

typedef struct {
    bool has[RULE_COUNT];
} RuleSet;

/* In order, each at most once. */
typedef struct {
    Rule at[RULE_COUNT];
    unsigned count;
} RuleList;

bool rules_is_empty(const RuleSet *set);
bool rules_contains(const RuleList *list, Rule rule);
/* Does nothing if the rule is there already. */
void rules_append(RuleList *list, Rule rule);
/* From ids parted by spaces. An unknown one is left out. */
RuleList rules_parse(const char *ids);
