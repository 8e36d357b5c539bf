/* Values, terms and the final state, as text. */
#pragma once

#include "languages/while/eval/machine.h"

/* 42, <fun x> or #1. */
void while_show(Text *text, Val v);
/* The same, with a long integer cut short. */
void while_show_briefly(Text *text, Val v);

/* On one short line: "x + 1", or at a later stage "· +₁ 1". */
const char *while_term_text(Arena *arena, const Program *program, const Node *node, Stage stage);
/* The same in constructors: "ADD_1(CONST 1)". */
const char *while_term_form(Arena *arena, const Node *node, Stage stage);

/* What a run that ends well prints. It also lists the globals in the result. */
const char *while_answer(Machine *m, Result r);
