#include "tools/derivation/formats/column.h"

#include "tools/derivation/formats/notation.h"

typedef struct {
    Pen pen;
    size_t width;
    const char *before, *after;
    Outlet *outlet;
} Column;

/* With a NULL rule, the line is only indented as the states are. */
static Pen *start_line(Column *column, const GeneralRule *rule, bool follows_gap) {
    pen_clear(&column->pen);
    notation_transition(&column->pen, rule, follows_gap);
    if (column->width > column->pen.width) column->pen.limit = column->width;
    return &column->pen;
}

static void end_line(const Column *column) {
    outlet_put(column->outlet, column->before);
    outlet_put(column->outlet, column->pen.text.chars);
    outlet_put(column->outlet, column->after);
}

/* One that is too long has what follows its term on a second line. */
static void write_state(Column *column, const Inference *node) {
    const GeneralRule *rule = node->parent ? node->parent->rule : NULL;
    Pen *pen = start_line(column, rule, node->follows_gap);
    notation_judgement(pen, node->term, node->in, NULL, column->width / 2);
    if (pen->is_cut) {
        const Value *rest = notation_subject(start_line(column, rule, node->follows_gap),
                                             node->term, node->in, SIZE_MAX);
        end_line(column);
        pen_put(start_line(column, NULL, false), "  ");
        notation_filled(pen, node->in.form->context, rest);
    }
    end_line(column);
}

void column_write(const Derivation *derivation, Style style, size_t width, const char *before,
                  const char *after, Outlet *outlet) {
    Arena arena = {0};
    Column column = {pen_new(&arena, style), width, before, after, outlet};
    const Inference *node = NULL;
    for (uint32_t i = 0; i < derivation->nodes.count; i++) {
        node = derivation->nodes.at[i];
        write_state(&column, node);
        for (const Entry *entry = node->first; entry; entry = entry->next) {
            if (!entry->event || !notation_is_note(entry->event)) continue;
            notation_note(start_line(&column, NULL, false), entry->event);
            end_line(&column);
        }
    }
    if (node && node->concluded)
        notation_filled(start_line(&column, node->rule, false), node->out.form->text,
                        node->out.values);
    else
        notation_ending(start_line(&column, NULL, false), &derivation->finish);
    end_line(&column);
    arena_free(&arena);
}
