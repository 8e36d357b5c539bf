/* Running a tree that was built in C, which can be one that no source text makes. */
#pragma once

#include "eval/rule_table.h"
#include "parser/program.h"
#include "parser/tree/build.h"

/* Makes the statement, with the program's arena and names, the whole of a snippet. */
void hand_built_adopt(Program *program, Node *statement);

/* Runs a program in the fast, the strict and the traced build, and requires that each gives
 * `expected`, as a snippet's value or else as the exit status, and that `rule` is concluded. */
void assert_derives(const Program *program, Rule rule, Word expected);

/* CMP(op, left, right) as it stands, where build_binary would desugar it. */
Node *hand_built_comparison(Arena *arena, Operator op, Node *left, Node *right);
/* CWHILE(condition, body, Some step, false) */
Node *hand_built_do_with_step(Arena *arena, Node *condition, Node *body, Node *step);
