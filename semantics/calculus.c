#include "semantics/calculus.h"

#include <string.h>

#include "support/utf8.h"

const GeneralRule *calculus_find_rule(const Calculus *calculus, const char *word,
                                      int (*compare)(const char *, const char *)) {
    for (uint32_t i = 0; i < calculus->rule_count; i++) {
        const GeneralRule *rule = &calculus->rules[i];
        if (compare(word, rule->id) == 0 || compare(word, rule->name) == 0) return rule;
    }
    return NULL;
}

void rule_put_figure(Text *text, const GeneralRule *rule, const char *indent) {
    size_t width = utf8_count(rule->conclusion, strlen(rule->conclusion));
    for (const char *line = rule->clauses; *line;) {
        size_t length = strcspn(line, "\n");
        size_t characters = utf8_count(line, length);
        if (characters > width) width = characters;
        text_printf(text, "%s%.*s\n", indent, (int)length, line);
        line += length + (line[length] == '\n');
    }
    text_put(text, indent);
    text_repeat(text, "─", width);
    text_printf(text, " %s\n%s%s\n", rule->id, indent, rule->conclusion);
}
