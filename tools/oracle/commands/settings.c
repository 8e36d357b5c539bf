#include "tools/oracle/commands/settings.h"

#include <string.h>

#include "support/decode.h"

static const char *trimmed(char *text) {
    text += strspn(text, " \t");
    for (char *end = text + strlen(text); end > text && strchr(" \t", end[-1]);) *--end = '\0';
    return text;
}

Settings settings_parse(Arena *arena, const Text *bytes) {
    Settings settings = {0};
    char *rest = decode_text(arena, bytes->chars, bytes->length).chars;
    for (unsigned number = 1; rest; number++) {
        char *line = strsep(&rest, "\n");
        const char *name = trimmed(strsep(&line, "="));
        if (*name == '#' || (!*name && !line)) continue;
        Setting setting = {arena_printf(arena, "%s:%u", SETTINGS_FILE, number), name,
                           line ? trimmed(line) : NULL};
        LIST_PUSH(arena, &settings, setting);
    }
    return settings;
}
