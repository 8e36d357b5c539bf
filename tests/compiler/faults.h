/* Mistakes made on purpose. Most are a misreading of the tree or a slip in the assembly, and are
 * kept here; the code generator asks only about those that change its shape. */
#pragma once

#include "parser/program.h"
#include "support/text.h"

typedef enum {
#define FAULT(id, name, where, rules, description) FAULT_##id,
#include "tests/compiler/faults.def"
#undef FAULT
    FAULT_COUNT
} Fault;

typedef struct {
    bool on[FAULT_COUNT];
} Faults;

/* Switches on a list such as "store-order,shift-logical". False if a name is unknown. */
bool faults_switch_on(Faults *faults, const char *names);
/* A line for each: name, rules, dialects, "valid" or "invalid" programs, description; with tabs. */
void faults_list(FILE *stream);

/* Does the compiler fail to see what is wrong with this invalid program? */
bool faults_overlook(const Faults *faults, const Program *program);
/* Changes a tree into what the compiler takes it for. */
void faults_misread(const Faults *faults, Arena *arena, const Sources *sources, Node *node);
/* Changes correct assembly into what the compiler writes. */
Text faults_miswrite(const Faults *faults, Text assembly);
/* Spells a byte inside a .string, or gives false if the compiler gets this one right. */
bool faults_misspell(const Faults *faults, Text *out, uint8_t byte);
