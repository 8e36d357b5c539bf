#include "tools/common/languages.h"

#include <string.h>

#include "support/utf8.h"
#include "tools/common/complain.h"

enum { TITLE_WIDTH = 12 };

const Language *languages_choose(const char *name, const char *path) {
    const Language *language = name ? registry_find(name) : registry_for_path(path ? path : "");
    if (language) return language;
    Arena arena = {0};
    Text names = text_new(&arena);
    for (size_t i = 0; registry_at(i); i++)
        text_printf(&names, "%s%s", i ? ", " : "", registry_at(i)->name);
    complain("--language takes one of %s, not '%s'", names.chars, name);
    arena_free(&arena);
    return NULL;
}

void languages_print(FILE *stream) {
    const Language *language;
    for (size_t i = 0; (language = registry_at(i)); i++) {
        int gap = TITLE_WIDTH - (int)utf8_count(language->title, strlen(language->title));
        fprintf(stream, "%-12s %s%*s%s", language->name, language->title, gap, "",
                i ? "" : " any other file");
        for (const char *const *extension = language->extensions; *extension; extension++)
            fprintf(stream, " %s", *extension);
        fputc('\n', stream);
    }
}
