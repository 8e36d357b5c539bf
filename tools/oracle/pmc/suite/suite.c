/* Reading the embedded cases. Each is a heading, a line that gives its purpose, and a program:
 *
 *     == NAME: RULE... [invalid] in DIALECT...
 *
 * A case is also in the dialects that contain those it names. */
#include "tools/oracle/pmc/suite/suite.h"

#include <stdlib.h>
#include <string.h>

#include "parser/dialects/dialect.h"

static const unsigned char embedded[] = {
#include "generated/suite_cases.inc"
    0};

static const char heading_mark[] = "== ";

typedef struct {
    SuiteCase test;
    Features difficulty;
    uint32_t position;
} Entry;

static bool contains(PmcDialect dialect, const char *name) {
    return dialect == PMC_DIALECT_ANY || strcmp(name, "cmm") == 0 ||
           strcmp(name, dialect_name(dialect)) == 0;
}

/* Gives false if the case is not in the dialect. */
static bool read_heading(Arena *arena, char *heading, PmcDialect dialect, SuiteCase *test) {
    char *word;
    test->name = strtok_r(heading + strlen(heading_mark), ":", &heading);
    while (strcmp(word = strtok_r(NULL, " ", &heading), "in") != 0) {
        if (strcmp(word, "invalid") == 0)
            test->is_invalid = true;
        else
            LIST_PUSH(arena, &test->rules, rule_with_id(word));
    }
    while ((word = strtok_r(NULL, " ", &heading)))
        if (contains(dialect, word)) return true;
    return false;
}

/* Takes the text up to the next heading, with one line end after it. */
static char *take_case(Arena *arena, const char **text) {
    const char *start = *text, *end = strstr(start, "\n== ");
    *text = end ? end + 1 : start + strlen(start);
    for (end = *text; end[-2] == '\n';) end--;
    return arena_copy_text(arena, start, (size_t)(end - start));
}

static Features features_of(const SuiteCase *test, PmcDialect dialect) {
    if (test->is_invalid) return 0;
    Program *program = program_of(pmc_load(&(PmcSource){.path = "case.c",
                                                        .text = test->source,
                                                        .length = strlen(test->source),
                                                        .dialect = dialect}));
    if (!program) abort();
    Features features = pmc_is_valid(&program->base) ? features_used(program) : 0;
    program_free(program);
    return features;
}

static bool passes_flag_on(const Entry *entry) {
    return rule_is_flag_rule(entry->test.rules.at[0]);
}

/* The features are listed in the order in which a compiler gains them, so a case is as hard as its
 * last one. A χ rule waits for the rules around it, and refusing a program comes after them all. */
static int by_difficulty(const void *left, const void *right) {
    const Entry *a = left, *b = right;
    if (a->test.is_invalid != b->test.is_invalid) return a->test.is_invalid ? 1 : -1;
    if (a->difficulty != b->difficulty) return a->difficulty > b->difficulty ? 1 : -1;
    if (passes_flag_on(a) != passes_flag_on(b)) return passes_flag_on(a) ? 1 : -1;
    return a->position > b->position ? 1 : -1;
}

SuiteCases suite_cases(Arena *arena, PmcDialect dialect, Features without) {
    LIST(Entry) entries = {0};
    for (const char *text = (const char *)embedded; *text;) {
        char *rest = take_case(arena, &text);
        Entry entry = {.position = entries.count};
        if (!read_heading(arena, strsep(&rest, "\n"), dialect, &entry.test)) continue;
        entry.test.purpose = strsep(&rest, "\n");
        entry.test.source = rest;
        entry.difficulty = features_of(&entry.test, dialect);
        if (!(entry.difficulty & without)) LIST_PUSH(arena, &entries, entry);
    }
    if (entries.count) qsort(entries.at, entries.count, sizeof(Entry), by_difficulty);

    SuiteCases cases = {0};
    for (uint32_t i = 0; i < entries.count; i++) LIST_PUSH(arena, &cases, entries.at[i].test);
    return cases;
}
