/* How judgements, side conditions and changes read, in every format that is meant for the eye. */
#pragma once

#include "semantics/events.h"
#include "tools/derivation/formats/pen.h"

void notation_value(Pen *pen, Value value);
/* &a[2].next if the block's type has a word there, and then it gives that word's type. Else &a+40
 * and NULL. */
const BlockType *notation_word_address(Pen *pen, BlockName block, size_t offset);
/* `type` may be NULL. */
void notation_word(Pen *pen, const BlockType *type, Value word);
/* A text of a SideForm. Gives the first value that it has no place for. */
const Value *notation_filled(Pen *pen, const char *text, const Value *values);
/* A judgement up to the end of its term. Gives the values that are left for its context. */
const Value *notation_subject(Pen *pen, const Term *term, Side in, size_t columns);
/* "→ rule", or "→*" after hidden states, in a column of one width. With no rule it is blank. */
void notation_transition(Pen *pen, const GeneralRule *rule, bool follows_gap);
void notation_term(Pen *pen, const Term *term, size_t columns);
/* "nil, 0 ⊢ x + 1 ⇒ nil, 3", with the term within so many columns. `out` is NULL if unknown. */
void notation_judgement(Pen *pen, const Term *term, Side in, const Side *out, size_t columns);
/* "f ↦ 1, g ↦ 2", and an ellipsis after the most that are to be shown. */
void notation_mappings(Pen *pen, const Mapping *mappings, size_t count, size_t most);
/* Is this a side condition, an omission or a change that a reader wants to see? */
bool notation_is_note(const Event *event);
void notation_note(Pen *pen, const Event *event);
/* Why the run ended inside a node: "✗ stuck: needs 0 ≠ 0", "the run ends with status 3". */
void notation_ending(Pen *pen, const Finish *finish);
