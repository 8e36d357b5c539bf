#include "languages/registry.h"

#include <string.h>
#include <strings.h>

#define LANGUAGE(x) extern const Language x##_language;
#include "languages/registry.def"
#undef LANGUAGE

static const Language *const LANGUAGES[] = {
#define LANGUAGE(x) &x##_language,
#include "languages/registry.def"
#undef LANGUAGE
};

const Language *registry_at(size_t index) {
    return index < COUNT_OF(LANGUAGES) ? LANGUAGES[index] : NULL;
}

const Language *registry_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(LANGUAGES); i++)
        if (strcmp(LANGUAGES[i]->name, name) == 0) return LANGUAGES[i];
    return NULL;
}

const Language *registry_for_path(const char *path) {
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT_OF(LANGUAGES); i++)
        for (const char *const *extension = LANGUAGES[i]->extensions; *extension; extension++)
            if (strcasecmp(dot, *extension) == 0) return LANGUAGES[i];
    return LANGUAGES[0];
}
