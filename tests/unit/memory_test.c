#include <string.h>

#include "runtime/memory/memory.h"
#include "runtime/memory/shadow_map.h"
#include "runtime/memory/undefined.h"
#include "support/random.h"
#include "tests/unit/unit.h"

static Word allocate(Memory *memory, size_t size) {
    Word address = memory_allocate(memory, BLOCK_HEAP, size, SITE_NONE, DEFINED);
    assert_int_not_equal(address, 0);
    return address;
}

static bool holds_word(const Memory *memory, Word address) {
    uint64_t index;
    return memory_holds_word(memory, address, &index);
}

static void the_short_way_admits_only_whole_words_of_live_blocks(void **state) {
    (void)state;
    Memory memory;
    memory_init(&memory, true, UINT64_MAX, 0);
    Word small = allocate(&memory, 7), block = allocate(&memory, 20);
    assert_false(holds_word(&memory, small));
    assert_true(holds_word(&memory, block));
    assert_true(holds_word(&memory, block + 12));
    assert_false(holds_word(&memory, block + 13));
    assert_false(holds_word(&memory, block - 1));
    assert_false(holds_word(&memory, 0));
    assert_false(holds_word(&memory, -1));
    memory_release(&memory, block, SITE_NONE);
    assert_false(holds_word(&memory, block));
    memory_destroy(&memory);
}

static void slack_is_zero_and_keeps_the_bytes_before_it(void **state) {
    (void)state;
    Memory memory;
    memory_init(&memory, false, UINT64_MAX, 0);
    Word address = allocate(&memory, 8);
    Block *block = memory_locate(&memory, address).block;
    block->bytes[7] = 42;
    assert_true(memory_loosen(&memory, block));
    assert_true(holds_word(&memory, address + MEMORY_SLACK));
    assert_false(holds_word(&memory, address + MEMORY_SLACK + 1));
    assert_int_equal(block->bytes[7], 42);
    for (int i = 0; i < MEMORY_SLACK; i++) assert_int_equal(block->bytes[8 + i], 0);
    memory_destroy(&memory);
}

static void each_layout_finds_its_blocks_from_either_side(void **state) {
    (void)state;
    for (uint32_t layout = 0; layout < 4; layout++) {
        Memory memory;
        memory_init(&memory, false, UINT64_MAX, layout);
        Word first = allocate(&memory, 16), second = allocate(&memory, 16);
        assert_int_equal(first < second, layout % 2 == 0);
        assert_int_equal(second % 16, 0);
        assert_int_equal(second <= INT32_MAX, layout == LOW_LAYOUT);
        assert_true(allocate(&memory, 1 << 20) > UINT32_MAX);
        for (Word offset = -64; offset <= 64; offset += 8) {
            Location at = memory_locate(&memory, second + offset);
            assert_int_equal(at.index, 1);
            assert_int_equal(at.offset, offset);
        }
        Word least, greatest;
        memory_reach(&memory, 1, &least, &greatest);
        assert_int_equal(memory_locate(&memory, least).index, 1);
        assert_int_equal(memory_locate(&memory, greatest).index, 1);
        assert_int_not_equal(memory_locate(&memory, least - 1).index, 1);
        assert_int_not_equal(memory_locate(&memory, greatest + 1).index, 1);
        assert_null(memory_locate(&memory, INT64_C(1) << 32).block);
        assert_int_equal(holds_word(&memory, (Word)FIRST_BLOCK_NUMBER << 32), layout == 0);
        memory_destroy(&memory);
    }
}

static void a_freed_number_comes_back_late(void **state) {
    (void)state;
    Memory memory;
    memory_init(&memory, false, UINT64_MAX, 0);
    Word first = allocate(&memory, 8), next = first;
    uint32_t turns = 0;
    do {
        memory_release(&memory, next, SITE_NONE);
        next = allocate(&memory, 8);
    } while (next != first && ++turns < 1000000);
    assert_int_equal(turns, 1 << 18);
    memory_destroy(&memory);
}

static void the_budget_counts_only_live_blocks(void **state) {
    (void)state;
    Memory memory;
    memory_init(&memory, false, 1000, 0);
    Word address = allocate(&memory, 600);
    assert_false(memory_can_afford(&memory, 600));
    memory_release(&memory, address, SITE_NONE);
    assert_true(memory_can_afford(&memory, 600));
    memory_destroy(&memory);
}

/* Against a plain array of flags, one for each byte. */
static void shadows_follow_fills_and_overlapping_copies(void **state) {
    (void)state;
    enum { SIZE = 48 };
    Shadow map[SIZE / WORD_BYTES] = {0};
    bool undefined[SIZE] = {0};
    Random random = {1};
    for (int turn = 0; turn < 5000; turn++) {
        size_t size = random_below(&random, 20);
        size_t to = random_below(&random, SIZE - 20), from = random_below(&random, SIZE - 20);
        if (turn % 2) {
            shadow_map_copy(map, to, map, from, size);
            memmove(undefined + to, undefined + from, size);
        } else {
            shadow_map_fill(map, to, size,
                            from % 2 ? shadow_undefined(CAUSE_FRESH_BLOCK, 1) : DEFINED);
            memset(undefined + to, from % 2 == 1, size);
        }
        for (size_t at = 0; at < SIZE; at++)
            assert_int_equal(shadow_map_byte(map, at) != DEFINED, undefined[at]);
    }
}

static Word bit_and(Word a, Word b) { return a & b; }
static Word bit_or(Word a, Word b) { return a | b; }
static Word bit_xor(Word a, Word b) { return a ^ b; }
static Word equal(Word a, Word b) { return a == b; }
static Word less(Word a, Word b) { return a < b; }

static uint64_t bits_of(unsigned bytes) {
    uint64_t bits = 0;
    for (unsigned i = 0; i < WORD_BYTES; i++) bits |= bytes >> i & 1 ? UINT64_C(0xFF) << 8 * i : 0;
    return bits;
}

/* Bytes of 0 and 255 are where carries and masks are decided. */
static Outcome partly_undefined(Random *random) {
    uint64_t bits = random_next(random) & bits_of(random_below(random, 256));
    unsigned full = random_below(random, 256);
    bits |= bits_of(full & random_below(random, 256));
    if (random_below(random, 4) == 0) bits = UINT64_C(1) << random_below(random, 64);
    unsigned bytes = random_below(random, 2) ? random_below(random, 256) : 0;
    return (Outcome){(Word)bits, FLAG_NIL,
                     shadow_with_bytes(shadow_undefined(CAUSE_FRESH_BLOCK, 1), bytes)};
}

static Word any_filling(Random *random, Outcome word) {
    return word.v ^ (Word)(random_next(random) & bits_of(shadow_bytes(word.shadow)));
}

static void a_defined_byte_never_depends_on_an_undefined_one(void **state) {
    (void)state;
    static const struct {
        Word (*operate)(Word, Word);
        Propagation *propagation;
    } OPERATORS[] = {
        {word_add, undefined_in_add}, {word_sub, undefined_in_sub}, {word_mul, undefined_in_mul},
        {word_shl, undefined_in_shl}, {word_shr, undefined_in_shr}, {bit_and, undefined_in_and},
        {bit_or, undefined_in_or},    {bit_xor, undefined_in_xor},  {equal, undefined_in_equality},
        {less, undefined_in_order},
    };
    Random random = {2};
    for (size_t turn = 0; turn < 200000; turn++) {
        Word (*operate)(Word, Word) = OPERATORS[turn % COUNT_OF(OPERATORS)].operate;
        Outcome a = partly_undefined(&random), b = partly_undefined(&random);
        if (!a.shadow && !b.shadow) continue;
        Shadow shadow = OPERATORS[turn % COUNT_OF(OPERATORS)].propagation(a, b);
        Word change = operate(a.v, b.v) ^ operate(any_filling(&random, a), any_filling(&random, b));
        assert_int_equal((uint64_t)change & ~bits_of(shadow_bytes(shadow)), 0);
    }
}

static void masks_and_shifts_keep_what_is_defined(void **state) {
    (void)state;
    Outcome low_byte = {'a', FLAG_NIL,
                        shadow_with_bytes(shadow_undefined(CAUSE_FRESH_BLOCK, 1), 0xFE)};
    assert_int_equal(undefined_in_and(low_byte, value(0xFF)), DEFINED);
    assert_int_equal(undefined_in_shl(low_byte, value(56)), DEFINED);
    assert_int_equal(undefined_in_mul(low_byte, value(INT64_C(1) << 56)), DEFINED);
    assert_int_equal(shadow_bytes(undefined_in_add(low_byte, value(1))), 0xFE);
    assert_int_equal(shadow_bytes(undefined_in_shr(low_byte, value(8))), 0xFF);
    assert_int_equal(shadow_site(undefined_in_add(value(1), low_byte)), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_short_way_admits_only_whole_words_of_live_blocks),
        cmocka_unit_test(slack_is_zero_and_keeps_the_bytes_before_it),
        cmocka_unit_test(each_layout_finds_its_blocks_from_either_side),
        cmocka_unit_test(a_freed_number_comes_back_late),
        cmocka_unit_test(the_budget_counts_only_live_blocks),
        cmocka_unit_test(shadows_follow_fills_and_overlapping_copies),
        cmocka_unit_test(a_defined_byte_never_depends_on_an_undefined_one),
        cmocka_unit_test(masks_and_shifts_keep_what_is_defined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
