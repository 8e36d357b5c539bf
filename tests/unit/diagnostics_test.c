/* From spans to places, and from diagnostics to the text that the user reads. */
#include <string.h>

#include "tests/unit/lexing.h"

static Lexing *with_file(const char *text) {
    Lexing *lexing = lexing_new();
    sources_add(&lexing->sources, "a.c", text, strlen(text));
    return lexing;
}

static void assert_place(const Lexing *lexing, uint32_t offset, const char *expected) {
    Position position = sources_locate(&lexing->sources, offset);
    char place[64];
    snprintf(place, sizeof place, "%s:%u:%u", position.path, position.line, position.column);
    assert_string_equal(place, expected);
}

static void assert_printed(Lexing *lexing, const char *expected) {
    assert_string_equal(lexing_printed(lexing), expected);
    lexing_free(lexing);
}

static void offsets_run_through_the_files(void **state) {
    (void)state;
    Lexing *lexing = with_file("ab\n\néx\n");
    sources_add(&lexing->sources, "b.c", "", 0);
    sources_add(&lexing->sources, "c.c", "z", 1);
    assert_null(sources_locate(&lexing->sources, 0).source);
    assert_place(lexing, 1, "a.c:1:1");
    assert_place(lexing, 3, "a.c:1:3");
    assert_place(lexing, 4, "a.c:2:1");
    assert_place(lexing, 7, "a.c:3:2");
    assert_place(lexing, 9, "a.c:3:3"); /* the end of a file is the end of its last line */
    assert_place(lexing, 10, "b.c:1:1");
    assert_place(lexing, 11, "c.c:1:1");

    size_t length;
    assert_string_equal(sources_text(&lexing->sources, (Span){7, 12, 0}, &length), "x\n");
    assert_int_equal(length, 2);
    lexing_free(lexing);
}

static void line_marks_renumber_what_follows(void **state) {
    (void)state;
    Lexing *lexing = with_file("a\nb\nc\nd\n");
    sources_mark_line(&lexing->sources, 1, 50, "x.y");
    sources_mark_line(&lexing->sources, 5, 7, NULL);
    assert_place(lexing, 1, "a.c:1:1");
    assert_place(lexing, 5, "x.y:51:1");
    assert_place(lexing, 7, "x.y:7:1");
    assert_int_equal(sources_line(&lexing->sources, 7).physical_line, 4);
    lexing_free(lexing);
}

static void the_caret_lines_up_under_tabs_and_accents(void **state) {
    (void)state;
    Lexing *lexing = with_file("\té = été\n+ 1");
    diagnostics_error(&lexing->diagnostics, (Span){7, 16, 0}, "bad %d", 1);
    assert_printed(lexing, "a.c:1:6: error: bad 1\n\té = été\n\t    ^~~\n");
}

static void diagnostics_print_in_source_order_with_their_notes(void **state) {
    (void)state;
    Lexing *lexing = with_file("ab");
    Diagnostics *diagnostics = &lexing->diagnostics;
    diagnostics_error(diagnostics, (Span){2, 3, 0}, "late");
    diagnostics_note(diagnostics, (Span){0}, "because");
    diagnostics_warning(diagnostics, (Span){1, 2, 0}, "early");
    assert_string_equal(diagnostics_first_error(diagnostics)->message, "late");
    assert_printed(lexing, "a.c:1:1: warning: early\nab\n^\n"
                           "a.c:1:2: error: late\nab\n ^\nnote: because\n");
}

static void control_characters_never_reach_the_terminal(void **state) {
    (void)state;
    Lexing *lexing = with_file("\033[2Jx");
    diagnostics_error(&lexing->diagnostics, (Span){5, 6, 0}, "a\033b");
    assert_printed(lexing, "a.c:1:5: error: a\uFFFDb\n\uFFFD[2Jx\n    ^\n");
}

static void a_long_line_is_cut_around_the_caret(void **state) {
    (void)state;
    Arena arena = {0};
    Lexing *lexing = with_file(arena_printf(&arena, "%5000s%5000s", "X", ""));
    diagnostics_error(&lexing->diagnostics, (Span){5000, 5001, 0}, "here");
    assert_printed(lexing, arena_printf(&arena, "a.c:1:5000: error: here\n...%121s%122s\n%124s\n",
                                        "X", "...", "^"));
    arena_free(&arena);
}

static void surplus_errors_are_only_counted(void **state) {
    (void)state;
    Lexing *lexing = with_file("a");
    for (int i = 0; i < MAX_DIAGNOSTICS + 5; i++) {
        diagnostics_error(&lexing->diagnostics, (Span){1, 2, 0}, "again");
        diagnostics_note(&lexing->diagnostics, (Span){0}, "and again");
    }
    assert_int_equal(lexing->diagnostics.list.count, 2 * MAX_DIAGNOSTICS);
    assert_non_null(strstr(lexing_printed(lexing), "5 more errors are not shown"));
    lexing_free(lexing);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(offsets_run_through_the_files),
        cmocka_unit_test(line_marks_renumber_what_follows),
        cmocka_unit_test(the_caret_lines_up_under_tabs_and_accents),
        cmocka_unit_test(diagnostics_print_in_source_order_with_their_notes),
        cmocka_unit_test(control_characters_never_reach_the_terminal),
        cmocka_unit_test(a_long_line_is_cut_around_the_caret),
        cmocka_unit_test(surplus_errors_are_only_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
