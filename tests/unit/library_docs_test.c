/* docs/library.md lists exactly the names of the table, with the right word on the sandbox. */
#include <stdlib.h>
#include <string.h>

#include "runtime/library/table.h"
#include "support/names.h"
#include "tests/unit/unit.h"

/* Adds each `name` of a cell, followed by the suffix. */
static void add_names(Names *names, char *cell, const char *suffix) {
    for (strsep(&cell, "`"); cell; strsep(&cell, "`")) {
        const char *entry = arena_printf(names->arena, "%s%s", strsep(&cell, "`"), suffix);
        uint32_t count = names->by_id.count;
        if (names_intern_string(names, entry)->id != count) fail_msg("listed twice: %s", entry);
    }
}

/* A constant gives "NAME", and a function "name yes " or "name no ". */
static void read_page(Names *names) {
    FILE *page = fopen("docs/library.md", "r");
    assert_non_null(page);
    bool is_in_constants = false;
    for (char line[1024]; fgets(line, sizeof line, page);) {
        if (line[0] == '#') is_in_constants = strcmp(line, "## Constants\n") == 0;
        if (line[0] != '|') continue;
        char *rest = line + 1, *first = strsep(&rest, "|"), *second = strsep(&rest, "|");
        assert_non_null(second);
        if (is_in_constants) add_names(names, second, "");
        if (strcmp(second, " yes ") == 0 || strcmp(second, " no ") == 0)
            add_names(names, first, second);
    }
    fclose(page);
}

static void expect_listed(Names *names, const char *name, const char *suffix) {
    uint32_t count = names->by_id.count;
    if (names_intern_string(names, arena_printf(names->arena, "%s%s", name, suffix))->id == count)
        fail_msg("docs/library.md lacks: %s%s", name, suffix);
}

static void the_page_and_the_table_agree(void **state) {
    (void)state;
    Arena arena = {0};
    Names listed = {.arena = &arena};
    read_page(&listed);

    const Prelude *prelude = library_prelude();
    for (size_t i = 0; i < prelude->constant_count; i++)
        expect_listed(&listed, prelude->constants[i].name, "");
    for (size_t i = 0; i < prelude->function_count; i++)
        expect_listed(&listed, prelude->functions[i].name,
                      library_signatures[i].safety == SAFE ? " yes " : " no ");
    assert_int_equal(listed.by_id.count,
                     STANDARD_STREAM_COUNT + prelude->constant_count + prelude->function_count);
    arena_free(&arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_page_and_the_table_agree)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
