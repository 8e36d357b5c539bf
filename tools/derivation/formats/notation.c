/* The words and symbols of a derivation. ρ and μ are too large to write in each judgement, so they
 * are left out of it, and each change to them is a note of its own. */
#include "tools/derivation/formats/notation.h"

#include <inttypes.h>

enum { MAX_SHOWN_BYTES = 24 };

void notation_value(Pen *pen, Value value) {
    value_describe(pen_draft(pen), value);
    pen_put(pen, pen->draft.chars);
}

static void put_side(Pen *pen, Side side) {
    if (side.flag != FLAG_IS_NIL) pen_dip(pen, INK_FLAG);
    pen_put(pen, side_flag_name(side));
    if (side.flag != FLAG_IS_NIL) pen_wipe(pen);
    pen_put(pen, ", ");
    notation_value(pen, side.value);
}

void notation_term(Pen *pen, const Term *term, size_t columns) {
    pen_put_within(pen, pen->style.shows_forms ? term->form : term->text, columns);
}

void notation_judgement(Pen *pen, const Term *term, Side in, const Side *out, size_t columns) {
    if (term->is_declaration) {
        pen_put(pen, "⊢ ");
        notation_term(pen, term, columns);
        return;
    }
    put_side(pen, in);
    pen_put(pen, " ⊢ ");
    notation_term(pen, term, columns);
    pen_put(pen, " ⇒ ");
    if (out)
        put_side(pen, *out);
    else
        pen_put(pen, "?");
}

/* A variable's cell comes and goes with its binding, which says enough. */
static bool is_cell(BlockName block) { return block.label[0] == '&'; }

bool notation_is_note(const Event *event) {
    if (event->is_setup) return false;
    switch (event->kind) {
    case EVENT_CONDITION:
    case EVENT_OMISSION: return true;
    case EVENT_MAKE: return !is_cell(event->make.block);
    case EVENT_FREE: return !is_cell(event->freed);
    case EVENT_RETURN: return false;
    default: return event_is_change(event);
    }
}

static void put_address(Pen *pen, BlockName block, size_t offset) {
    notation_value(pen, (Value){.block = block, .offset = (int64_t)offset});
}

static void put_write(Pen *pen, const Writing *write) {
    pen_put(pen, "μ[");
    put_address(pen, write->block, write->offset);
    pen_put(pen, " ↦ ");
    if (write->size == WORD_BYTES) {
        notation_value(pen, write->word);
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
    case EVENT_MAKE:
        pen_put(pen, "new ");
        put_address(pen, event->make.block, 0);
        if (event->make.size) pen_printf(pen, " of %zu bytes", event->make.size);
        break;
    case EVENT_WRITE: put_write(pen, &event->write); break;
    case EVENT_FREE:
        put_address(pen, event->freed, 0);
        pen_put(pen, " is freed");
        break;
    case EVENT_BIND:
        pen_printf(pen, "ρ[%s ↦ ", event->binding.name);
        put_address(pen, event->binding.cell, 0);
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
    if (event->kind == EVENT_CONDITION) {
        pen_put(pen, event->condition);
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
    const char *message = finish->message ? finish->message : "";
    pen_dip(pen, INK_FAILURE);
    if (finish->is_replaced)
        pen_put(pen, "exec replaces the program");
    else if (finish->outcome == PMC_STUCK)
        pen_printf(pen, "✗ stuck: %s%s", finish->premise ? "needs " : "",
                   finish->premise ? finish->premise : message);
    else if (finish->outcome == PMC_BUDGET)
        pen_printf(pen, "✗ out of budget: %s", message);
    else if (finish->outcome == PMC_SIGNAL)
        pen_printf(pen, "✗ killed by a signal: %s", message);
    else
        pen_printf(pen, "the run ends with status %d", finish->status);
    pen_wipe(pen);
}
