/* LibTomMath converts to and from decimal a digit at a time, each time going over the whole number.
 * Here it is given as many digits at once as its own digit holds. */
#include "languages/while/eval/integers.h"

#include <stdlib.h>
#include <string.h>

#include "languages/while/eval/endings.h"
#include "languages/while/eval/heap.h"

enum { CHUNK_DIGITS = MP_DIGIT_BIT >= 60 ? 18 : 8, SMALL_BITS = 62 };
#define CHUNK_BASE ((mp_digit)(MP_DIGIT_BIT >= 60 ? 1000000000000000000 : 100000000))

/* Takes the number over. `error` is that of working it out. */
static Val integer_of(Machine *m, const Node *node, mp_int *number, mp_err error) {
    if (error == MP_OKAY && mp_count_bits(number) > SMALL_BITS)
        return (Val){.big = while_new_big(m, node, number)};
    int64_t n = error == MP_OKAY ? mp_get_i64(number) : 0;
    mp_clear(number);
    if (error != MP_OKAY) while_end_by_budget(m, node, BUDGET_OUT_OF_MEMORY);
    return small(n);
}

Val while_add_big(Machine *m, const Node *node, Val a, Val b) {
    if (is_small(b) && !is_small(a)) return while_add_big(m, node, b, a);
    mp_int sum = {0}, other = {0};
    mp_err error = mp_init_i64(&sum, is_small(a) ? small_value(a) : 0);
    if (error == MP_OKAY && is_small(b)) error = mp_init_i64(&other, small_value(b));
    if (error == MP_OKAY)
        error = mp_add(is_small(a) ? &sum : &a.big->number, is_small(b) ? &other : &b.big->number,
                       &sum);
    mp_clear(&other);
    return integer_of(m, node, &sum, error);
}

Val while_big_constant(Machine *m, const Node *constant) {
    Val *known = &m->globals[constant->slot];
    if (known->bits) return *known;
    const char *text = constant->name->text, *digits = text + (*text == '-');
    mp_int number = {0};
    mp_err error = mp_init(&number);
    mp_digit chunk = 0;
    for (size_t left = strlen(digits); left-- > 0 && error == MP_OKAY;) {
        chunk = 10 * chunk + (mp_digit)(*digits++ - '0');
        if (left % CHUNK_DIGITS != 0) continue;
        error = mp_mul_d(&number, CHUNK_BASE, &number);
        if (error == MP_OKAY) error = mp_add_d(&number, chunk, &number);
        chunk = 0;
    }
    if (error == MP_OKAY && *text == '-') error = mp_neg(&number, &number);
    return *known = integer_of(m, constant, &number, error);
}

/* Writes it backward from `end`, and gives its start; NULL if memory runs out. */
static char *write_magnitude(const mp_int *number, char *end) {
    mp_int rest = {0};
    mp_err error = mp_init(&rest);
    if (error == MP_OKAY) error = mp_abs(number, &rest);
    while (error == MP_OKAY && !mp_iszero(&rest)) {
        mp_digit chunk = 0;
        error = mp_div_d(&rest, CHUNK_BASE, &rest, &chunk);
        for (int i = 0; i < CHUNK_DIGITS && (chunk || !mp_iszero(&rest)); i++, chunk /= 10)
            *--end = (char)('0' + chunk % 10);
    }
    mp_clear(&rest);
    return error == MP_OKAY ? end : NULL;
}

const char *while_decimal(Arena *arena, Big *big) {
    if (big->decimal) return big->decimal;
    /* Three bits make less than a digit. */
    size_t size = (size_t)mp_count_bits(&big->number) / 3 + sizeof "-0";
    char *text = calloc(size, 1);
    char *start = text ? write_magnitude(&big->number, text + size - 1) : NULL;
    if (!start) {
        free(text);
        arena_exhausted(arena);
    }
    if (mp_isneg(&big->number)) *--start = '-';
    return big->decimal = memmove(text, start, strlen(start) + 1);
}
