#include "runtime/memory/undefined.h"

/* The work is done on masks with one bit for each undefined bit. */
static uint64_t unknown(Outcome word) {
    uint64_t bits = 0;
    for (unsigned byte = 0; byte < WORD_BYTES; byte++)
        bits |= (word.shadow >> byte & UINT64_C(1)) * 0xFF << 8 * byte;
    return bits;
}

static uint64_t least(Outcome word) { return (uint64_t)word.v & ~unknown(word); }
static uint64_t most(Outcome word) { return (uint64_t)word.v | unknown(word); }

static Shadow shadow_of(uint64_t bits, Outcome left, Outcome right) {
    unsigned bytes = 0;
    for (unsigned byte = 0; byte < WORD_BYTES; byte++)
        bytes |= (unsigned)((bits >> 8 * byte & 0xFF) != 0) << byte;
    return shadow_with_bytes(shadow_merge(left.shadow, right.shadow), bytes);
}

/* A carry is known where the least sum and the greatest agree on it. */
Shadow undefined_in_add(Outcome left, Outcome right) {
    uint64_t carries = (least(left) + least(right)) ^ (most(left) + most(right));
    return shadow_of(carries | unknown(left) | unknown(right), left, right);
}

Shadow undefined_in_sub(Outcome left, Outcome right) {
    uint64_t borrows = (least(left) - most(right)) ^ (most(left) - least(right));
    return shadow_of(borrows | unknown(left) | unknown(right), left, right);
}

static uint64_t lowest_bit(uint64_t bits) { return bits & -bits; }

/* An unknown bit reaches everything above it, once shifted by the other's trailing zeros. */
static uint64_t unknown_in_product(Outcome factor, Outcome other) {
    bool is_shift = other.shadow == DEFINED && most(other) == lowest_bit(most(other));
    uint64_t reach = is_shift ? unknown(factor) : -lowest_bit(unknown(factor));
    return reach * lowest_bit(most(other));
}

Shadow undefined_in_mul(Outcome left, Outcome right) {
    return shadow_of(unknown_in_product(left, right) | unknown_in_product(right, left), left,
                     right);
}

Shadow undefined_in_quotient(Outcome left, Outcome right) {
    return shadow_of(UINT64_MAX, left, right);
}

Shadow undefined_in_shl(Outcome left, Outcome right) {
    Word bits = right.shadow ? -1 : word_shl((Word)unknown(left), right.v);
    return shadow_of((uint64_t)bits, left, right);
}

Shadow undefined_in_shr(Outcome left, Outcome right) {
    Word bits = right.shadow ? -1 : word_shr((Word)unknown(left), right.v);
    return shadow_of((uint64_t)bits, left, right);
}

Shadow undefined_in_and(Outcome left, Outcome right) {
    return shadow_of((least(left) & least(right)) ^ (most(left) & most(right)), left, right);
}

Shadow undefined_in_or(Outcome left, Outcome right) {
    return shadow_of((least(left) | least(right)) ^ (most(left) | most(right)), left, right);
}

Shadow undefined_in_xor(Outcome left, Outcome right) {
    return shadow_merge(left.shadow, right.shadow);
}

/* Words that differ in a defined byte are unequal. */
Shadow undefined_in_equality(Outcome left, Outcome right) {
    uint64_t known_difference = (uint64_t)(left.v ^ right.v) & ~(unknown(left) | unknown(right));
    return known_difference ? DEFINED : undefined_in_order(left, right);
}

/* The result is 0 or 1, so only its low byte is in doubt. */
Shadow undefined_in_order(Outcome left, Outcome right) { return shadow_of(1, left, right); }

bool undefined_is_surely_nonzero(Outcome word) { return least(word) != 0; }
