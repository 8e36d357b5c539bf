/* Which names a tree uses. The trees of a reduction are not resolved, so this goes by spelling. */
#pragma once

#include "parser/program.h"

/* Does the node itself read, write or call its `name`? */
bool usage_is_use(const Node *node);
unsigned usage_count(const Node *tree, const Name *name);
/* The function of that name in a PROGRAM, or NULL. */
Node *usage_function(const Node *root, const Name *name);
bool usage_is_main(const Node *definition);

/* Replaces each VAR of that name by a copy of the expression. */
void usage_substitute(Arena *arena, Node **place, const Name *name, const Node *expression);

/* Removes the definitions that main does not need, and the locals that nothing mentions. */
void usage_sweep(Arena *arena, Node *root);

/* The printer has one way to write each literal, and a fault may need another. It writes a name as
 * it is, so each literal of a copy of the program's tree becomes a variable named by its spelling.
 */
void usage_keep_spellings(Node *node, Program *program);

/* The list with `replacement` in place of its items from `begin` up to `end`. */
Nodes nodes_splice(Arena *arena, Nodes list, uint32_t begin, uint32_t end, Nodes replacement);
