#include "eval/rule_table.h"

#include <string.h>

static const struct {
    const char *number, *title;
} SECTION_TABLE[] = {
#define SECTION_ROW(id, number, title) {number, title},
    SECTIONS(SECTION_ROW)
#undef SECTION_ROW
};

static const struct {
    const char *id, *name;
    Section section;
} RULES[] = {
#define RULE_ENTRY(id, name, section) {#id, name, SECTION_##section},
#include "eval/rules.def"
#undef RULE_ENTRY
};

static const RuleText TEXTS[RULE_COUNT] = {
#include "generated/rule_texts.inc"
};

const char *section_number(Section section) { return SECTION_TABLE[section].number; }
const char *section_title(Section section) { return SECTION_TABLE[section].title; }

const char *rule_id(Rule rule) { return RULES[rule].id; }
const char *rule_name(Rule rule) { return RULES[rule].name; }
Section rule_section(Rule rule) { return RULES[rule].section; }
bool rule_is_flag_rule(Rule rule) { return strstr(RULES[rule].id, "_FLAG") != NULL; }
RuleText rule_text(Rule rule) { return TEXTS[rule]; }

Rule rule_with_id(const char *id) {
    Rule rule = 0;
    while (rule < RULE_COUNT && strcmp(RULES[rule].id, id) != 0) rule++;
    return rule;
}
