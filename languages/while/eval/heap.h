/* Making the values that do not fit in a word, and reclaiming those that nothing reaches.
 *
 * Any of these may collect, which keeps only what the globals and the stack lead to, or may end the
 * run at `node` because the memory is spent. */
#pragma once

#include "languages/while/eval/machine.h"

/* (ℓc, λx. s) */
Closure *while_new_closure(Machine *m, const Node *lambda);
Object *while_new_object(Machine *m, const Node *node);
/* Takes the number over. */
Big *while_new_big(Machine *m, const Node *node, mp_int *number);
/* H[ℓ ← o[f ← v]], where f is the node's name. */
void while_set_field(Machine *m, const Node *node, Object *object, Val v);

/* Counts bytes against the budget. */
void while_heap_charge(Machine *m, const Node *node, size_t size);
void while_heap_free(Heap *heap);
