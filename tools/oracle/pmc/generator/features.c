/* The names of the features, and which of them need which. */
#include "tools/oracle/pmc/generator/features.h"

#include <string.h>

#define ROW(id, name, whole, description) {name, description, FEATURE_##whole},
static const struct {
    const char *name, *description;
    Feature whole;
} table[] = {FEATURES(ROW)};

// clang-format off
static const struct {
    const char *name;
    Feature feature;
} other_spellings[] = {
    {"variables", FEATURE_LOCALS}, {"initializers", FEATURE_INITIALISERS},
    {"modulo", FEATURE_DIVISION}, {"bitops", FEATURE_BITWISE}, {"logical", FEATURE_LOGIC},
    {"opassign", FEATURE_OP_ASSIGN}, {"compound-assignment", FEATURE_OP_ASSIGN},
    {"do", FEATURE_DO_WHILE}, {"libc", FEATURE_LIBRARY}, {"printf", FEATURE_LIBRARY},
    {"many-args", FEATURE_MANY_ARGUMENTS}, {"callbacks", FEATURE_FUNCTION_POINTERS},
    {"variadic", FEATURE_VARARGS}, {"try", FEATURE_EXCEPTIONS}, {"throw", FEATURE_EXCEPTIONS},
    {"catch", FEATURE_EXCEPTIONS},
};
// clang-format on

const char *feature_name(Feature feature) { return table[feature].name; }
const char *feature_description(Feature feature) { return table[feature].description; }

/* A final s does not matter, and _ may stand for -. */
static bool spells(const char *word, size_t length, const char *name) {
    size_t name_length = strlen(name);
    if (length && word[length - 1] == 's') length--;
    if (name[name_length - 1] == 's') name_length--;
    if (length != name_length) return false;
    for (size_t i = 0; i < length; i++)
        if ((word[i] == '_' ? '-' : word[i]) != name[i]) return false;
    return true;
}

Feature feature_named(const char *name, size_t length) {
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        if (spells(name, length, table[feature].name)) return feature;
    for (size_t i = 0; i < COUNT_OF(other_spellings); i++)
        if (spells(name, length, other_spellings[i].name)) return other_spellings[i].feature;
    return FEATURE_NONE;
}

Features feature_with_wholes(Feature feature) {
    if (feature == FEATURE_NONE) return 0;
    return FEATURE_BIT(feature) | feature_with_wholes(table[feature].whole);
}

Features features_with_dependents(Features features) {
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        if (feature_with_wholes(feature) & features) features |= FEATURE_BIT(feature);
    return features;
}
