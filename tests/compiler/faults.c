/* The table of faults, and those that do not touch the tree. */
#include "tests/compiler/faults.h"

#include <ctype.h>
#include <stdlib.h>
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

bool faults_refuse(const Faults *faults, const Node *node) {
    const char *refused = NULL;
    if (faults->on[FAULT_INDEX_BASE_REFUSED] && node->op == S_INDEX && node->left->kind != NODE_VAR)
        refused = "an index of what is not a variable";
    if (faults->on[FAULT_BARE_RETURN_REFUSED] && node->kind == NODE_CRETURN && !node->operand)
        refused = "a return with no value";
    if (refused) fprintf(stderr, "naive-cc: error: cannot compile %s\n", refused);
    for (Children each = tree_children(node); !refused && tree_next(&each);)
        if (faults_refuse(faults, each.child)) return true;
    return refused != NULL;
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
    /* Only sscanf is sure to mind, and it takes no argument from the stack. */
    {FAULT_STACK_MISALIGNED, "call *%r11 # library, at an odd depth\n\tlea 8(%rsp), %rsp # padding",
     "push %rax; call *%r11; pop %r11\n\tlea 8(%rsp), %rsp # padding"},
    {FAULT_ARGUMENTS_LEFT, "%rsp # arguments", "%r11"},
    {FAULT_REGISTERS_SWAPPED, "call *%r11", "xchg %r8, %r9; call *%r11"},
    {FAULT_REGISTERS_SWAPPED, "push %r9", "xchg %r8, %r9; push %r9"},
    {FAULT_GLOBALS_OVERLAP, ".quad 0 # a global", ".long 0"},
    {FAULT_STRING_QUOTE, "\\042", "\""},
    /* 3 is the flag of a return, and the caller's handler is kept at -8(%rbp). */
    {FAULT_OUTER_FINALLY_SKIPPED, "# raised again",
     "; cmp $3, %rdx; jne 1f; mov -8(%rbp), %rcx; mov %rcx, %fs:pmc.handler@tpoff; leave; ret $48; "
     "1: # raised again"},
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

/* The control writes a backslash only before three octal digits, but in its own two formats. */
static void escape_in_decimal(Text assembly) {
    for (char *at = assembly.chars; (at = strchr(at, '\\')); at++) {
        if (!isdigit((unsigned char)at[1])) continue;
        int byte = (int)strtol(at + 1, NULL, 8);
        if (!isprint(byte) && !isspace(byte))
            memcpy(at + 1, arena_printf(assembly.arena, "%03d", byte), 3);
    }
}

static Text number_branches_by_function(Text assembly) {
    Text result = text_new(assembly.arena);
    int branches = 0;
    for (char *rest = assembly.chars, *line; (line = strsep(&rest, "\n"));) {
        if (strncmp(line, "user.", strlen("user.")) == 0) branches = 0;
        if (strcmp(line, "\t# if") == 0) text_printf(&result, ".Lif%d:", ++branches);
        text_printf(&result, "%s\n", line);
    }
    return result;
}

Text faults_miswrite(const Faults *faults, Text assembly) {
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        if (faults->on[slips[i].fault])
            assembly = replace_all(assembly, slips[i].right, slips[i].wrong);
    if (faults->on[FAULT_STRING_DECIMAL]) escape_in_decimal(assembly);
    return faults->on[FAULT_LABELS_REUSED] ? number_branches_by_function(assembly) : assembly;
}
