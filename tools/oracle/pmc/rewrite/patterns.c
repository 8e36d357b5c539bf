#include "tools/oracle/pmc/rewrite/patterns.h"

#include <stdlib.h>
#include <string.h>

#include "tools/oracle/host/shell.h"

/* IS_ADDRESS stands in for the types that a compiler may wrongly heed: in the usual layout, an
 * address is a small block number above a small offset. WIDE_QUOTIENT is idiv with 0 in rdx, which
 * traps if the quotient does not fit. */
static const char preamble[] =
    "#define MIN (1 << 63)\n"
    "#define INT(e) ((e) << 32 >> 32)\n"
    "#define UINT(e) ((e) & DOUBLE)\n"
    "#define ABS(a) (a < 0 ? -a : a)\n"
    "#define IS_POWER(a) (a > 0 && (a & (a - 1)) == 0)\n"
    "#define IS_ADDRESS(a) (a >> 32 > 1 && a >> 32 < 100000 && UINT(a) < 100000)\n"
    "#define ROUNDS_UP(a, b) (a % b != 0 && (a < 0) != (b < 0))\n"
    "#define LOGICAL_SHIFT(a, n) (n ? (a >> 1 & ~MIN) >> (n - 1) : a)\n"
    "#define AT_LEAST(a, b) ((a ^ MIN) >= (b ^ MIN))\n"
    "#define UNSIGNED_QUOTIENT(a, b) (b < 0 ? AT_LEAST(a, b) \\\n"
    "    : (w = (a >> 1 & ~MIN) / b * 2, w + AT_LEAST((a - w * b), b)))\n"
    "#define WIDE_QUOTIENT(a, b) (a >= 0 ? a / b : ABS(b) == 1 ? *0 \\\n"
    "    : b < 0 ? -UNSIGNED_QUOTIENT(a, (-b)) : UNSIGNED_QUOTIENT(a, b))\n"
    "int main() {}\n"
    "int patterns(int A, int B, int C, int K, int X, int S, int T, int H,\n"
    "             int t, int u, int w, int mark, ...) { while (1) {\n";

static bool is_statement(const char *text) { return strchr(";}", text[strlen(text) - 1]); }

static void put_side(Text *source, const char *text, const char *op) {
    if (!text) return;
    text_put(source, shell_fill(source->arena, text, "@", op));
    text_put(source, is_statement(text) ? "\n" : ";\n");
}

static void put_clause(Text *source, Arena *arena, const Clause *clause, Patterns *patterns) {
    const char *rest = clause->operators ? clause->operators : "";
    do {
        const char *op = arena_copy_text(source->arena, rest, strcspn(rest, " "));
        put_side(source, clause->from, op);
        put_side(source, clause->to, op);
        LIST_PUSH(arena, &patterns->list, (Pattern){.clause = clause});
        rest += strlen(op);
    } while (*rest++);
}

static const Node *take_side(const char *text, Node ***next) {
    if (!text) return NULL;
    const Node *statement = *(*next)++;
    if (statement->kind == NODE_CBLOCK && statement->sugar == SUGAR_FOR)
        return statement->items.at[0];
    return is_statement(text) ? statement : statement->operand;
}

static void read_patterns(Arena *arena, Patterns *patterns) {
    Text source = text_new(arena);
    text_put(&source, preamble);
    for (const Clause *clause = patterns->clauses;
         clause < patterns->clauses + MAX_CLAUSES && (clause->from || clause->when); clause++)
        put_clause(&source, arena, clause, patterns);
    text_put(&source, "} }\n");

    patterns->program = program_of(
        pmc_load(&(PmcSource){.path = "patterns", .text = source.chars, .length = source.length}));
    if (!patterns->program) arena_exhausted(arena);
    if (!pmc_is_valid(
            &patterns->program->base)) { /* a mistake in the catalogue, which a test finds */
        pmc_print_diagnostics(&patterns->program->base, false, stderr);
        abort();
    }
    const Node *function = patterns->program->root->items.at[1];
    Node **next = function->body->items.at[0]->body->items.at;
    for (uint32_t i = 0; i < patterns->list.count; i++) {
        Pattern *pattern = &patterns->list.at[i];
        pattern->from = take_side(pattern->clause->from, &next);
        pattern->to = take_side(pattern->clause->to, &next);
    }
}

const Patterns *patterns_of(const Rewriting rewriting) {
    static Arena arena;
    static LIST(Patterns *) known;
    for (uint32_t i = 0; i < known.count; i++)
        if (known.at[i]->clauses == rewriting) return known.at[i];
    Patterns *patterns = ARENA_NEW(&arena, Patterns);
    patterns->clauses = rewriting;
    read_patterns(&arena, patterns);
    LIST_PUSH(&arena, &known, patterns);
    return patterns;
}
