/* Sets and lists of rules, and the rules that belong to a node. */
#pragma once

#include "eval/rule_table.h"
#include "parser/tree/tree.h"

typedef struct {
    bool has[RULE_COUNT];
} RuleSet;

/* In order, each at most once. */
typedef struct {
    Rule at[RULE_COUNT];
    unsigned count;
} RuleList;

/* Neighbours in the order of the rules. */
typedef struct {
    Rule first, last;
} RuleRange;

bool rules_is_empty(const RuleSet *set);
bool rules_contains(const RuleList *list, Rule rule);
/* Does nothing if the rule is there already. */
void rules_append(RuleList *list, Rule rule);
/* From ids parted by spaces. An unknown one is left out. */
RuleList rules_parse(const char *ids);

/* The rules that can conclude about a node when no flag is raised. */
RuleRange rules_of_node(const Node *node);
/* The range of a node whose first rule this is. */
RuleRange rules_starting_at(Rule first);
/* Would one piece of a compiler serve both, as for DIV and MOD, or for any two increments? */
bool rules_are_akin(Rule a, Rule b);
