#include "eval/rule_figure.h"

#include <string.h>

#include "support/utf8.h"

void rule_figure_put(Text *text, Rule rule, const char *indent) {
    RuleText general = rule_text(rule);
    size_t width = utf8_count(general.conclusion, strlen(general.conclusion));
    for (const char *line = general.premises; *line;) {
        size_t length = strcspn(line, "\n");
        size_t characters = utf8_count(line, length);
        if (characters > width) width = characters;
        text_printf(text, "%s%.*s\n", indent, (int)length, line);
        line += length + (line[length] == '\n');
    }
    text_put(text, indent);
    text_repeat(text, "─", width);
    text_printf(text, " %s\n%s%s\n", rule_id(rule), indent, general.conclusion);
}
