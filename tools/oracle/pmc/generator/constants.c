/* Numbers, characters and strings, in the spellings that every compiler of the dialect reads. */
#include <inttypes.h>

#include "tools/oracle/pmc/generator/grammar.h"

/* Arithmetic on constants up to this one stays within 63 bits, at any depth that is written. */
enum { LARGE = 100 };
/* Of an array's last word. */
enum { LAST_OFFSET = (ARRAY_LENGTH - 1) * WORD_BYTES };

static bool write_number(Generator *g, uint64_t number) {
    uint32_t spelling = below(g, 16);
    if (number > LARGE) g->large_constants_written++;
    if (spelling == 0 && number)
        text_printf(&g->out, "0%" PRIo64, number);
    else if (spelling == 1)
        text_printf(&g->out, "0x%" PRIX64, number);
    else if (spelling == 2 && number > LARGE)
        text_printf(&g->out, "0x%" PRIx64, number);
    else
        text_printf(&g->out, "%" PRIu64, number);
    if (spelling == 3 && has(g, IN_ANY)) put(g, chance(g, 50) ? "L" : "u");
    return true;
}

static bool small(Generator *g) { return write_number(g, below(g, 10)); }
static bool positive(Generator *g) { return write_number(g, 2 + below(g, LARGE - 1)); }
static bool position(Generator *g) { return write_number(g, below(g, ARRAY_LENGTH)); }
static bool byte_offset(Generator *g) { return write_number(g, below(g, LAST_OFFSET + 1)); }
static bool turns(Generator *g) { return write_number(g, chance(g, 75) ? 3 : below(g, 3)); }

static bool shift_count(Generator *g) {
    if (!has(g, WIDE)) return small(g);
    static const uint8_t edges[] = {0, 1, 2, 3, 8, 31, 32, 33, 62, 63};
    return write_number(g, chance(g, 70) ? PICK(g, edges) : below(g, WORD_BITS));
}

/* The bits that a constant may have. Compilers written in OCaml have 63-bit integers. */
static uint32_t widest(const Generator *g) {
    if (!has(g, WIDE)) return 12; /* so that most products fit */
    if (!has(g, USES(BIG_CONSTANTS))) return 31;
    return has(g, IN_ANY) ? 63 : 62;
}

/* A number where instructions change their encoding or their width, or any wide one. Over 1. */
static bool extreme(Generator *g) {
    static const uint8_t edges[] = {7, 8, 15, 16, 31, 31, 32, 32, 32, 33, 40, 53, 62, 63};
    uint32_t bits = PICK(g, edges);
    uint64_t number = (UINT64_C(1) << bits) + below(g, 3) - 1;
    if (chance(g, 25)) number = random_next(&g->random) >> (WORD_BITS - widest(g)) | 2;
    return write_number(g, number >> widest(g) ? (UINT64_C(1) << widest(g)) - 1 : number);
}

static bool power_of_two(Generator *g) {
    return write_number(g, UINT64_C(2) << below(g, chance(g, 75) ? 3 : widest(g) - 1));
}

static bool character(Generator *g) {
    static const char *const escapes[] = {"\\n", "\\t", "\\\\", "\\'", "\\0", "\\200", "\\377"};
    static const char plain[] = "azAZ09 #%;\"";
    g->large_constants_written++;
    if (chance(g, 60))
        text_printf(&g->out, "'%s'", PICK(g, escapes));
    else
        text_printf(&g->out, "'%c'", plain[below(g, sizeof plain - 1)]);
    return true;
}

/* No NUL, and no two question marks together, which might start a trigraph. */
static void piece_of_string(Generator *g) {
    static const char *const words[] = {"a", "word", "Z", "42", " ", "x y"};
    static const char *const awkward[] = {"\\n", "\\t", "\\\"", "\\\"", "\\\\", "\\\\n", "%d",
                                          "%",   "#",   ";",    "'",    "/*",   "*/",    "//",
                                          "$1",  "?.",  "é",    "→",    "{",    "}",     "\\0011"};
    static const char *const rare[] = {"\\a", "\\b", "\\f", "\\r", "\\v", "\\'", "\\x7f.", "\\7."};
    uint32_t kind = below(g, 10);
    if (kind < 3)
        put(g, PICK(g, words));
    else if (kind < 7)
        put(g, PICK(g, awkward));
    else if (kind < 8 && has(g, IN_ANY))
        put(g, PICK(g, rare));
    else
        text_printf(&g->out, "\\%03" PRIo32, 1 + below(g, UINT8_MAX));
}

static bool literal_of(Generator *g, uint32_t pieces) {
    put(g, "\"");
    while (pieces--) piece_of_string(g);
    put(g, "\"");
    return true;
}

static bool literal(Generator *g) { return literal_of(g, below(g, 6)); }
/* It has a whole word, and some bytes more. */
static bool long_literal(Generator *g) { return literal_of(g, WORD_BYTES + 3); }

static const Production numbers[] = {
    {"$small", 10, POSTFIX, 0},    {"$positive", 5, POSTFIX, 0}, {"$extreme", 5, POSTFIX, 0},
    {"$character", 2, POSTFIX, 0}, {"-$positive", 4, UNARY, 0},  {"-$extreme", 2, UNARY, 0},
    {"-1", 1, UNARY, 0},
};

const Hole constant_holes[] = {
    {"number", .grammar = GRAMMAR(numbers)},
    {"small", .write = small},
    {"positive", .write = positive},
    {"position", .write = position},
    {"byte_offset", .write = byte_offset},
    {"turns", .write = turns},
    {"shift_count", .write = shift_count},
    {"extreme", .write = extreme},
    {"power_of_two", .write = power_of_two},
    {"character", .write = character},
    {"literal", .write = literal},
    {"long_literal", .write = long_literal},
    {0},
};
