/* Mistakes made on purpose: a misreading of the tree, a slip in the assembly, or a refusal. */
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
/* Does it give up on something in this valid tree? Then it has said so. */
bool faults_refuse(const Faults *faults, const Node *node);
/* Changes a program's tree into what the compiler takes it for. */
void faults_misread(const Faults *faults, Program *program);
/* Changes correct assembly into what the compiler writes. */
Text faults_miswrite(const Faults *faults, Text assembly);
