/* The containers of support/: arena, list, names, text, and UTF-8. */
#include <string.h>

#include "support/utf8.h"
#include "tests/unit/lexing.h"

static int make_arena(void **state) {
    *state = test_calloc(1, sizeof(Arena));
    return 0;
}

static int free_arena(void **state) {
    arena_free(*state);
    test_free(*state);
    return 0;
}

static void arena_blocks_are_zeroed_aligned_and_apart(void **state) {
    const size_t sizes[] = {1, 7, 8, 3000, 5, 100000, 9, 3000000, 2};
    char *blocks[COUNT_OF(sizes)];
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        blocks[i] = arena_alloc(*state, sizes[i]);
        assert_int_equal((uintptr_t)blocks[i] % 8, 0);
        assert_int_equal(blocks[i][0] | blocks[i][sizes[i] - 1], 0);
        memset(blocks[i], (int)i + 1, sizes[i]);
    }
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        assert_int_equal(blocks[i][0], i + 1);
        assert_int_equal(blocks[i][sizes[i] - 1], i + 1);
    }
}

static void a_freed_arena_can_be_used_again(void **state) {
    Arena *arena = *state;
    assert_string_equal(arena_printf(arena, "%s-%03d", "a", 7), "a-007");
    arena_free(arena);
    assert_int_equal(arena->total, 0);
    assert_string_equal(arena_copy_text(arena, "abc", 2), "ab");
}

static void an_exhausted_arena_jumps(void **state) {
    (void)state;
    jmp_buf escape;
    Arena arena = {.on_exhausted = &escape};
    if (setjmp(escape)) return;
    arena_alloc(&arena, SIZE_MAX);
    fail();
}

static void lists_keep_their_elements_as_they_grow(void **state) {
    Arena arena = {0};
    LIST(uint32_t) small = {0}, large = {0};
    for (uint32_t i = 0; i < 100000; i++) {
        LIST_PUSH(*state, &small, i * 3);
        LIST_PUSH_LARGE(&arena, &large, i * 3);
    }
    assert_int_equal(small.count, 100000);
    assert_int_equal(large.count, 100000);
    for (uint32_t i = 0; i < small.count; i++)
        assert_true(small.at[i] == i * 3 && large.at[i] == i * 3);
    assert_int_equal(arena.total, large.capacity * sizeof *large.at);
    arena_free(&arena);
}

static void equal_names_are_one(void **state) {
    Names names = {.arena = *state};
    for (uint32_t i = 0; i < 2000; i++)
        assert_int_equal(names_intern_string(&names, arena_printf(*state, "n%u", i % 1000))->id,
                         i % 1000);
    assert_ptr_equal(names_intern(&names, "n12345", 3), names.by_id.at[12]);
    assert_ptr_not_equal(names_intern(&names, "a\0b", 3), names_intern(&names, "a\0c", 3));
}

static void text_grows_and_stays_terminated(void **state) {
    Text text = text_new(*state);
    text_repeat(&text, "ab", 1000);
    text_printf(&text, "%d", 42);
    assert_int_equal(text.length, 2002);
    assert_string_equal(text.chars + 1998, "ab42");
    text_truncate(&text, 1);
    text_put_char(&text, '!');
    assert_string_equal(text.chars, "a!");
}

static void quoted_text_reads_back_as_its_bytes(void **state) {
    Text text = text_new(*state);
    text_put_quoted(&text, "é\"\n\0331\xFF", 7);
    assert_string_equal(text.chars, "\"é\\\"\\n\\0331\\377\"");

    char bytes[256];
    for (size_t i = 0; i < sizeof bytes; i++) bytes[i] = (char)i;
    text_truncate(&text, 0);
    text_put_quoted(&text, bytes, sizeof bytes);
    Lexing *lexing = lexing_of(text.chars);
    assert_int_equal(lexing->tokens.at[0].bytes->length, sizeof bytes);
    assert_memory_equal(lexing->tokens.at[0].bytes->text, bytes, sizeof bytes);
    lexing_free(lexing);
}

static void visible_text_cannot_steer_a_terminal(void **state) {
    Text text = text_new(*state);
    const char bytes[] = "é\t\033[1m\xC2\x9B\xFF";
    text_put_visible(&text, bytes, sizeof bytes - 1);
    assert_string_equal(text.chars, "é\t\uFFFD[1m\uFFFD\uFFFD");
}

static void utf8_round_trips_every_character(void **state) {
    (void)state;
    char chars[UTF8_MAX_BYTES];
    assert_int_equal(utf8_write(0x20AC, chars), 3);
    assert_memory_equal(chars, "\xE2\x82\xAC", 3);
    for (uint32_t code = 0; code <= 0x10FFFF; code = code == 0xD7FF ? 0xE000 : code + 1) {
        uint32_t decoded;
        size_t size = utf8_write(code, chars);
        assert_true(utf8_decode(chars, size, &decoded) == size && decoded == code);
    }
}

static void malformed_utf8_counts_byte_by_byte(void **state) {
    (void)state;
    const char *const malformed[] = {"\x80",         "\xC0\x80",         "\xE2\x82", "\xC3x",
                                     "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xFF"};
    for (size_t i = 0; i < COUNT_OF(malformed); i++) {
        uint32_t code;
        size_t length = strlen(malformed[i]);
        assert_int_equal(utf8_decode(malformed[i], length, &code), 0);
        assert_int_equal(utf8_count(malformed[i], length), length);
    }
    assert_int_equal(utf8_count("0123456789é€0123456789", 25), 22);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arena_blocks_are_zeroed_aligned_and_apart),
        cmocka_unit_test(a_freed_arena_can_be_used_again),
        cmocka_unit_test(an_exhausted_arena_jumps),
        cmocka_unit_test(lists_keep_their_elements_as_they_grow),
        cmocka_unit_test(equal_names_are_one),
        cmocka_unit_test(text_grows_and_stays_terminated),
        cmocka_unit_test(quoted_text_reads_back_as_its_bytes),
        cmocka_unit_test(visible_text_cannot_steer_a_terminal),
        cmocka_unit_test(utf8_round_trips_every_character),
        cmocka_unit_test(malformed_utf8_counts_byte_by_byte),
    };
    return cmocka_run_group_tests(tests, make_arena, free_arena);
}
