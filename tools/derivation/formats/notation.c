/* The words and symbols of a derivation. What is too large to write in each judgement is left out
 * of it, and each change to that is a note of its own. */
#include "tools/derivation/formats/notation.h"

#include <inttypes.h>
#include <string.h>

enum { MAX_SHOWN_BYTES = 24, MAX_SHOWN_MAPPINGS = 12 };

void notation_value(Pen *pen, Value value) {
    value_describe(pen_draft(pen), value);
    pen_put(pen, pen->draft.chars);
}

const Value *notation_filled(Pen *pen, const char *text, const Value *values) {
    while (text && *text) {
        size_t length = strcspn(text, "$");
        pen_printf(pen, "%.*s", (int)length, text);
        if (!text[length]) break;
        text += length + 1;
        if (value_is_abrupt(*values)) pen_dip(pen, INK_ABRUPT);
        notation_value(pen, *values);
        if (value_is_abrupt(*values++)) pen_wipe(pen);
    }
    return values;
}

void notation_term(Pen *pen, const Term *term, size_t columns) {
    pen_put_within(pen, pen->style.shows_forms ? term->form : term->text, columns);
}

const Value *notation_subject(Pen *pen, const Term *term, Side in, size_t columns) {
    const Value *rest = notation_filled(pen, in.form->text, in.values);
    if (!in.form->turnstile) return rest;
    pen_put(pen, in.form->turnstile);
    notation_term(pen, term, columns);
    return rest;
}

void notation_transition(Pen *pen, const GeneralRule *rule, bool follows_gap) {
    const Calculus *calculus = pen->style.calculus;
    size_t longest = 0, start = pen->width;
    for (uint32_t i = 0; i < calculus->rule_count; i++)
        if (strlen(calculus->rules[i].id) > longest) longest = strlen(calculus->rules[i].id);
    if (rule) pen_put(pen, follows_gap ? "→*" : "→ ");
    if (rule && !follows_gap) {
        pen_dip(pen, INK_RULE);
        pen_put(pen, rule->id);
        pen_wipe(pen);
    }
    pen_move_to(pen, start + longest + strlen("->  "));
}

void notation_judgement(Pen *pen, const Term *term, Side in, const Side *out, size_t columns) {
    notation_filled(pen, in.form->context, notation_subject(pen, term, in, columns));
    if (!in.form->arrow) return;
    pen_put(pen, in.form->arrow);
    if (out)
        notation_filled(pen, out->form->text, out->values);
    else
        pen_put(pen, "?");
}

/* A variable's cell comes and goes with its binding, which says enough. */
static bool is_cell(BlockName block) { return block.storage->holds == HOLDS_VARIABLE; }

bool notation_is_note(const Event *event) {
    if (event->is_setup) return false;
    switch (event->kind) {
    case EVENT_CONDITION:
    case EVENT_LABEL:
    case EVENT_OMISSION: return true;
    case EVENT_MAKE: return !is_cell(event->make.block);
    case EVENT_FREE: return !is_cell(event->freed);
    case EVENT_SCOPE:
    case EVENT_RETURN:
    case EVENT_POP: return false;
    default: return event_is_change(event);
    }
}

static void put_address(Pen *pen, BlockName block, size_t offset) {
    notation_value(pen, (Value){.block = block, .offset = (int64_t)offset});
}

static void put_maps_to(Pen *pen) { pen_printf(pen, " %s ", pen->style.calculus->wording.maps_to); }

/* "μ[heap#1+8", for the caller to go on with. */
static void put_place(Pen *pen, BlockName block, size_t offset) {
    pen_printf(pen, "%s[", block.storage->home);
    put_address(pen, block, offset);
}

void notation_mappings(Pen *pen, const Mapping *mappings, size_t count, size_t most) {
    for (size_t i = 0; i < count && i < most; i++) {
        pen_printf(pen, "%s%s", i ? ", " : "", mappings[i].key);
        put_maps_to(pen);
        notation_value(pen, mappings[i].value);
    }
    if (count > most) pen_put(pen, ", …");
}

/* "He[ℓ₂ ← ℓ₁[x ← 1]]", or with no model "H[#1 ← {}]". */
static void put_new_map(Pen *pen, const Making *make) {
    put_place(pen, make->block, 0);
    put_maps_to(pen);
    if (make->model.id) put_address(pen, make->model, 0);
    pen_put(pen, make->model.id ? "[" : "{");
    notation_mappings(pen, make->mappings, make->mapping_count, MAX_SHOWN_MAPPINGS);
    pen_put(pen, make->model.id ? "]]" : "}]");
}

static void put_making(Pen *pen, const Making *make) {
    if (make->block.storage->holds == HOLDS_MAP) {
        put_new_map(pen, make);
        return;
    }
    pen_put(pen, "new ");
    put_address(pen, make->block, 0);
    if (make->block.type)
        pen_printf(pen, " of the type %s", make->block.type->name);
    else if (make->size)
        pen_printf(pen, " of %zu bytes", make->size);
}

const BlockType *notation_word_address(Pen *pen, BlockName block, size_t offset) {
    Text *draft = pen_draft(pen);
    value_describe(draft, (Value){.block = block});
    const BlockType *type = block_type_find(block.type, offset, draft);
    if (type)
        pen_put(pen, draft->chars);
    else
        put_address(pen, block, offset);
    return type;
}

void notation_word(Pen *pen, const BlockType *type, Value word) {
    if (type && !word.undefined) word.text = block_type_read(type->kind, word.word, pen_draft(pen));
    if (word.text)
        pen_put(pen, word.text);
    else
        notation_value(pen, word);
}

static void put_write(Pen *pen, const Writing *write) {
    pen_printf(pen, "%s[", write->block.storage->home);
    const BlockType *type = notation_word_address(pen, write->block, write->offset);
    put_maps_to(pen);
    if (write->size == WORD_BYTES) {
        notation_word(pen, type, write->word);
    } else if (write->size > MAX_SHOWN_BYTES || write->undefined) {
        pen_printf(pen, "%zu bytes", write->size);
    } else {
        Text *draft = pen_draft(pen);
        text_put(draft, "bytes ");
        text_put_quoted(draft, (const char *)write->bytes, write->size);
        pen_put(pen, draft->chars);
    }
    pen_put(pen, "]");
}

static void put_change(Pen *pen, const Event *event) {
    switch (event->kind) {
    case EVENT_MAKE: put_making(pen, &event->make); break;
    case EVENT_WRITE: put_write(pen, &event->write); break;
    case EVENT_PUT:
        put_place(pen, event->put.block, 0);
        if (*event->put.mapping.key != '[') pen_put(pen, ".");
        notation_mappings(pen, &event->put.mapping, 1, 1);
        pen_put(pen, "]");
        break;
    case EVENT_REMOVE:
        put_address(pen, event->put.block, 0);
        pen_printf(pen, ".%s is removed", event->put.mapping.key);
        break;
    case EVENT_PUSH: pen_printf(pen, "push %s", event->note.text); break;
    case EVENT_FREE:
        put_address(pen, event->freed, 0);
        pen_put(pen, " is freed");
        break;
    case EVENT_BIND:
        pen_printf(pen, "%s[%s %s ", pen->style.calculus->wording.environment, event->binding.name,
                   pen->style.calculus->wording.maps_to);
        put_address(pen, event->binding.block, 0);
        pen_put(pen, "]");
        break;
    case EVENT_UNBIND: pen_printf(pen, "%s ends", event->binding.name); break;
    default: pen_printf(pen, "enter %s", event->function); break;
    }
}

static void put_output(Pen *pen, const Event *event) {
    Text *draft = pen_draft(pen);
    text_put(draft, event->output.descriptor == 1 ? "prints " : "prints on stderr ");
    text_put_quoted(draft, event->output.bytes, event->output.size);
    pen_put(pen, draft->chars);
}

static void put_omission(Pen *pen, uint64_t nodes, uint64_t turns) {
    if (turns)
        pen_printf(pen, "(%" PRIu64 " more turn%s)", turns, turns == 1 ? "" : "s");
    else
        pen_printf(pen, "(%" PRIu64 " hidden)", nodes);
}

void notation_note(Pen *pen, const Event *event) {
    if (event->kind == EVENT_CONDITION || event->kind == EVENT_LABEL) {
        pen_put(pen, event->note.text);
        return;
    }
    if (event->kind == EVENT_OMISSION) {
        pen_dip(pen, INK_FAINT);
        put_omission(pen, event->omission.nodes, event->omission.turns);
    } else if (event->kind == EVENT_OUTPUT) {
        pen_dip(pen, INK_OUTPUT);
        put_output(pen, event);
    } else {
        pen_dip(pen, INK_CHANGE);
        put_change(pen, event);
    }
    pen_wipe(pen);
}

void notation_ending(Pen *pen, const Finish *finish) {
    const Ending *ending = &finish->ending;
    const char *message = ending->message ? ending->message : "";
    pen_dip(pen, INK_FAILURE);
    if (finish->is_replaced)
        pen_put(pen, "exec replaces the program");
    else if (ending->outcome == PMC_STUCK)
        pen_printf(pen, "✗ stuck: %s%s", ending->premise ? "needs " : "",
                   ending->premise ? ending->premise : message);
    else if (ending->outcome == PMC_BUDGET)
        pen_printf(pen, "✗ out of budget: %s", message);
    else if (ending->outcome == PMC_SIGNAL)
        pen_printf(pen, "✗ killed by a signal: %s", message);
    else
        pen_printf(pen, "the run ends with status %d", ending->status);
    pen_wipe(pen);
}
