#include "tools/oracle/judge/rules.h"

#include <stdio.h>
#include <string.h>

bool rules_is_empty(const RuleSet *set) { return !memchr(set->has, true, sizeof set->has); }

bool rules_contains(const RuleList *list, Rule rule) {
    for (unsigned i = 0; i < list->count; i++)
        if (list->at[i] == rule) return true;
    return false;
}

void rules_append(RuleList *list, Rule rule) {
    if (!rules_contains(list, rule)) list->at[list->count++] = rule;
}

RuleList rules_parse(const char *ids) {
    RuleList list = {0};
    char id[32];
    for (int length; sscanf(ids, "%31s%n", id, &length) == 1; ids += length)
        if (rule_with_id(id) != RULE_COUNT) rules_append(&list, rule_with_id(id));
    return list;
}
