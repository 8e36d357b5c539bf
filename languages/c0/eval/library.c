#include "languages/c0/eval/library.h"

#include <string.h>

#include "languages/c0/eval/trace/trace.h"

/* X(name, types, result). The types are the result's and then the parameters': i for int, which an
 * fpt is, b for bool, d for struct dub*, and v for void. */
// clang-format off
#define PRIMITIVES(X) \
    X(fadd, "iii", of_float(float_of(a) + float_of(b))) \
    X(fsub, "iii", of_float(float_of(a) - float_of(b))) \
    X(fmul, "iii", of_float(float_of(a) * float_of(b))) \
    X(fdiv, "iii", of_float(float_of(a) / float_of(b))) \
    X(fless, "bii", float_of(a) < float_of(b)) \
    X(itof, "ii", of_float((float)int_of(a))) \
    X(ftoi, "ii", truncated(float_of(a))) \
    X(dadd, "ddd", of_double(c0_double_of(a) + c0_double_of(b))) \
    X(dsub, "ddd", of_double(c0_double_of(a) - c0_double_of(b))) \
    X(dmul, "ddd", of_double(c0_double_of(a) * c0_double_of(b))) \
    X(ddiv, "ddd", of_double(c0_double_of(a) / c0_double_of(b))) \
    X(dless, "bdd", c0_double_of(a) < c0_double_of(b)) \
    X(itod, "di", of_double((float)int_of(a))) \
    X(dtoi, "id", truncated(c0_double_of(a))) \
    X(print_fpt, "vi", print(m, "%g\n", (double)float_of(a))) \
    X(print_dub, "vd", print(m, "%g\n", c0_double_of(a))) \
    X(print_int, "vi", print(m, "%d\n", int_of(a))) \
    X(print_hex, "vi", print(m, "0x%08X\n", (unsigned)a))

enum {
    NO_PRIMITIVE,
#define AS_NUMBER(name, types, result) PRIMITIVE_##name,
    PRIMITIVES(AS_NUMBER)
};

static const struct {
    char name[sizeof "print_fpt"], types[sizeof "iii"];
} SIGNATURES[] = {
#define AS_SIGNATURE(name, types, result) [PRIMITIVE_##name] = {#name, types},
    PRIMITIVES(AS_SIGNATURE)
};
// clang-format on

typedef union {
    uint32_t bits;
    float number;
} Single;

typedef union {
    Val bits;
    double number;
} Double;

static float float_of(Val v) { return (Single){.bits = (uint32_t)v}.number; }
static Val of_float(float number) { return (Single){.number = number}.bits; }
double c0_double_of(Val v) { return (Double){.bits = v}.number; }
static Val of_double(double number) { return (Double){.number = number}.bits; }

/* As x86-64 does it, NaN included. */
static Val truncated(double number) {
    return of_int(number > -2147483649.0 && number < 2147483648.0 ? (int32_t)number : INT32_MIN);
}

PRINTF_LIKE(2, 3) static Val print(Machine *m, const char *format, ...) {
    char line[32];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    fputs(line, m->options->errors);
    c0_trace_print(m, line);
    return 0;
}

static char letter_of(const Program *program, const Type *type) {
    if (type->kind == TYPE_POINTER && type->element == program->forgeable) return 'd';
    return (char)(type->kind <= TYPE_VOID ? "ibv"[type->kind] : '?');
}

/* The course's printing functions return 0, so a header may say that they give an int. */
uint32_t c0_find_primitive(const Program *program, const Function *function) {
    uint32_t found = COUNT_OF(SIGNATURES) - 1, count = function->parameters.count;
    while (found && strcmp(SIGNATURES[found].name, function->name->text) != 0) found--;
    const char *types = SIGNATURES[found].types;
    char result = letter_of(program, function->result);
    bool fits =
        strlen(types) == count + 1 && (result == *types || (result == 'i' && *types == 'v'));
    for (uint32_t i = 0; fits && i < count; i++)
        fits = letter_of(program, function->parameters.at[i].type) == types[i + 1];
    return fits ? found : NO_PRIMITIVE;
}

Val c0_call_primitive(Machine *m, uint32_t primitive, const Val *arguments) {
    Val a = arguments[0], b = arguments[1];
    switch (primitive) {
#define AS_CASE(name, types, result) \
    case PRIMITIVE_##name: return result;
        PRIMITIVES(AS_CASE)
    default: UNREACHABLE();
    }
}
