/* The functions that a program may declare with no body. They are matched by name alone. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "languages/prev23/eval/trace/trace.h"

typedef struct {
    Machine *m;
    const Node *call;
    Word first; /* of the arguments, or 0 */
} Request;

static void print(Machine *m, char byte) {
    if (!m->tracer || !prev23_trace_output(m, byte)) putc_unlocked(byte, m->options->output);
}

static Word put_char(Request r) {
    print(r.m, (char)r.first);
    return 0;
}

static Word put_int(Request r) {
    char digits[sizeof "-9223372036854775808"];
    snprintf(digits, sizeof digits, "%" PRId64, r.first);
    for (const char *at = digits; *at; at++) print(r.m, *at);
    return 0;
}

static Word put_string(Request r) {
    for (Word a = r.first, cell; (cell = prev23_load(r.m, EX12_EXTERNAL, r.call, a));
         a += WORD_BYTES)
        print(r.m, (char)cell);
    return 0;
}

static Word get_char(Request r) {
    int byte = getc_unlocked(r.m->options->input);
    return byte == EOF ? -1 : byte;
}

/* White space, a sign and digits. It gives 0 for no digits, and leaves what follows them. */
static Word get_int(Request r) {
    FILE *input = r.m->options->input;
    int byte;
    while (isspace(byte = getc_unlocked(input))) continue;
    bool is_negative = byte == '-';
    if (byte == '-' || byte == '+') byte = getc_unlocked(input);
    Word n = 0;
    for (; isdigit(byte); byte = getc_unlocked(input)) n = word_add(word_mul(n, 10), byte - '0');
    ungetc(byte, input);
    return is_negative ? word_neg(n) : n;
}

static Word end_run(Request r) { prev23_exit(r.m, r.call->items.count ? r.first : 1); }

static Word require(Request r) {
    if (!r.first)
        prev23_stuck(r.m, EX12_EXTERNAL, r.call, "host", "the argument of assert is true",
                     "the assertion failed");
    return 0;
}

static const struct {
    char name[sizeof "putString"];
    uint32_t arguments; /* at least */
    Word (*answer)(Request r);
} EXTERNALS[] = {
    {"putChar", 1, put_char}, {"getChar", 0, get_char},     {"putInt", 1, put_int},
    {"getInt", 0, get_int},   {"putString", 1, put_string}, {"exit", 0, end_run},
    {"assert", 1, require},
};

Word prev23_call_external(Machine *m, const Node *call, const Word *arguments) {
    const char *name = call->name->text;
    uint32_t count = call->items.count;
    for (size_t i = 0; i < COUNT_OF(EXTERNALS); i++) {
        if (strcmp(name, EXTERNALS[i].name) != 0) continue;
        if (count >= EXTERNALS[i].arguments)
            return EXTERNALS[i].answer((Request){m, call, count ? arguments[0] : 0});
        prev23_stuck(m, EX12_EXTERNAL, call, "host", NULL,
                     "the external function '%s' needs an argument", name);
    }
    prev23_stuck(m, EX12_EXTERNAL, call, "host",
                 arena_printf(&m->report->arena, "the host has %s", name),
                 "'%s' has no body, and is none of the external functions putChar, getChar, "
                 "putInt, getInt, putString, exit and assert",
                 name);
}
