/* The table of faults, and those that do not touch the tree. */
#include "tests/compiler/faults.h"

#include <ctype.h>
#include <string.h>

/* The dialects in which a fault shows, and on which programs. */
#define ALL "any,pmc,cmm,cmm-exc\tvalid"
#define PMC "any,pmc\tvalid"
#define EXCEPTIONS "any,pmc,cmm-exc\tvalid"
#define RETURN_IN_TRY "any,cmm-exc\tvalid"
#define INVALID "any,pmc,cmm,cmm-exc\tinvalid"
#define INVALID_PMC "any,pmc\tinvalid"

static const struct {
    const char *name, *columns;
} table[] = {
#define FAULT(id, name, where, rules, description) {name, rules "\t" where "\t" description},
#include "tests/compiler/faults.def"
#undef FAULT
};

static Fault fault_named(const char *name, size_t length) {
    Fault fault = 0;
    while (fault < FAULT_COUNT &&
           (strncmp(table[fault].name, name, length) != 0 || table[fault].name[length]))
        fault++;
    return fault;
}

bool faults_switch_on(Faults *faults, const char *names) {
    while (*names) {
        size_t length = strcspn(names, ",");
        Fault fault = fault_named(names, length);
        if (fault == FAULT_COUNT) return false;
        faults->on[fault] = true;
        names += length + (names[length] == ',');
    }
    return true;
}

void faults_list(FILE *stream) {
    for (Fault fault = 0; fault < FAULT_COUNT; fault++)
        fprintf(stream, "%s\t%s\n", table[fault].name, table[fault].columns);
}

bool faults_overlook(const Faults *faults, const Program *program) {
    const char *error = diagnostics_first_error(&program->base.diagnostics)->message;
    return (faults->on[FAULT_ACCEPTS_UNDECLARED] && strstr(error, "declared")) ||
           (faults->on[FAULT_ACCEPTS_STRAY_BREAK] && strstr(error, "break"));
}

static const struct {
    Fault fault;
    const char *right, *wrong;
} slips[] = {
    {FAULT_INDEX_UNSIGNED, "lea (%rax,%rcx,8)", "mov %ecx, %ecx; lea (%rax,%rcx,8)"},
    {FAULT_NEGATION_NARROW, "neg %rax", "neg %eax; cltq"},
    {FAULT_COMPLEMENT_LOGICAL, "not %rax", "or %rax, %rax; setz %al; movzbq %al, %rax"},
    {FAULT_DEREFERENCE_BYTE, "mov (%rax), %rax # *p", "movzbq (%rax), %rax"},
    {FAULT_SUBTRACTION_SWAPPED, "sub %rcx, %rax", "sub %rax, %rcx; mov %rcx, %rax"},
    {FAULT_PRODUCT_NARROW, "imul %rcx, %rax", "imul %ecx, %eax; cltq"},
    {FAULT_DIVIDEND_UNSIGNED, "cqo", "xor %edx, %edx"},
    {FAULT_SHIFT_LOGICAL, "sar %cl", "shr %cl"},
    {FAULT_LESS_UNSIGNED, "setl %al", "setb %al"},
    {FAULT_LESS_UNSIGNED, "setg %al", "seta %al"},
    {FAULT_AT_MOST_STRICT, "setle %al", "setl %al"},
    {FAULT_AT_MOST_STRICT, "setge %al", "setg %al"},
    {FAULT_COMPARISON_NARROW, "cmp %rcx, %rax; set", "cmp %ecx, %eax; set"},
    {FAULT_COMPARISON_BYTE, "; movzbq %al, %rax # 0 or 1", ""},
    {FAULT_RESULT_UNSIGNED, "cltq # an int", "mov %eax, %eax"},
    /* Few library functions mind a misaligned stack, and which do depends on the machine. */
    {FAULT_STACK_MISALIGNED, "call *%r11 # library", "movaps (%rsp), %xmm0; call *%r11"},
    {FAULT_FALLING_OFF, "xor %eax, %eax # fell off the end", ""},
    {FAULT_VA_ARG_STAYS, "addq $8, (%rax)", ""},
    {FAULT_CONDITION_NARROW, "test %rax, %rax", "test %eax, %eax"},
    {FAULT_FINALLY_LOSES_VALUE, "# raised again", "; xor %eax, %eax"},
    {FAULT_UNCAUGHT_STATUS, "mov $111, %edi", "mov $1, %edi"},
    {FAULT_CONSTANT_PUSHED, "movabs $", "pushq $"},
    {FAULT_CONSTANT_PUSHED, ", %rax # a constant", "; pop %rax"},
};

static Text replace_all(Text text, const char *right, const char *wrong) {
    Text result = text_new(text.arena);
    const char *rest = text.chars;
    for (const char *found; (found = strstr(rest, right)); rest = found + strlen(right)) {
        text_append(&result, rest, (size_t)(found - rest));
        text_put(&result, wrong);
    }
    text_put(&result, rest);
    return result;
}

Text faults_miswrite(const Faults *faults, Text assembly) {
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        if (faults->on[slips[i].fault])
            assembly = replace_all(assembly, slips[i].right, slips[i].wrong);
    return assembly;
}

bool faults_misspell(const Faults *faults, Text *out, uint8_t byte) {
    if (faults->on[FAULT_STRING_QUOTE] && byte == '"')
        text_put_char(out, '"');
    else if (faults->on[FAULT_STRING_DECIMAL] && !isprint(byte) && !isspace(byte))
        text_printf(out, "\\%03d", byte);
    else
        return false;
    return true;
}
