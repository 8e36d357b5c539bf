/* How a term reads, on one short line. The time that each takes does not depend on the term. */
#pragma once

#include "parser/program.h"
#include "semantics/terms.h"

const char *trace_text_form(Arena *arena, const Node *node);
const char *trace_text_source(Arena *arena, const Program *program, const Node *node,
                              const Node *parent);
/* For what is left of a list or a loop, from the texts of its subterms. */
const char *trace_text_rest(Arena *arena, const Term *rest, NodeKind kind);
Desugaring trace_text_sugar(const Node *node);
