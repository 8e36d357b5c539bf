/* ℤ₆₄, the one type of ±C. Every operation is total here except division by 0, and wraps by
 * working in unsigned. The rules, constant expressions and #if all count with these. */
#pragma once

#include <stdint.h>

typedef int64_t Word;

enum { WORD_BYTES = 8, WORD_BITS = 64 };

static inline Word word_add(Word a, Word b) { return (Word)((uint64_t)a + (uint64_t)b); }
static inline Word word_sub(Word a, Word b) { return (Word)((uint64_t)a - (uint64_t)b); }
static inline Word word_mul(Word a, Word b) { return (Word)((uint64_t)a * (uint64_t)b); }
static inline Word word_neg(Word a) { return word_sub(0, a); }

/* The hardware traps on MIN / -1, so -1 never reaches it. */
static inline Word word_div(Word a, Word b) { return b == -1 ? word_neg(a) : a / b; }
static inline Word word_mod(Word a, Word b) { return b == -1 ? 0 : a % b; }

/* The count is taken mod 64, as x86-64 does. gcc and clang define >> as the arithmetic shift. */
static inline Word word_shl(Word a, Word count) { return (Word)((uint64_t)a << (count & 63)); }
static inline Word word_shr(Word a, Word count) { return a >> (count & 63); }
