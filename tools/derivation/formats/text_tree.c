/* Painting the figures of a layout, line by line and each line from left to right. */
#include "tools/derivation/formats/text_tree.h"

#include "tools/derivation/formats/column.h"
#include "tools/derivation/formats/layout.h"

enum { TALLEST_PART = 32 };

static void paint_phrase(Pen *line, size_t column, Phrase phrase) {
    pen_move_to(line, column);
    text_put(&line->text, phrase.text);
    line->width += phrase.width;
}

static void paint_figure(Pen *lines, size_t column, const Figure *figure);

/* The items stand on the row's last line. */
static void paint_row(Pen *lines, size_t column, const Row *row) {
    for (const Item *item = row->items; item < row->items + row->count; item++) {
        if (item_is_drawn(item)) {
            paint_figure(lines + row->height - item->premise->height, column, item->premise);
            column += item->premise->width + item->premise->overhang + LAYOUT_GAP;
        } else {
            paint_phrase(lines + row->height - 1, column, item_phrase(item));
            column += item->phrase.width + LAYOUT_GAP;
        }
    }
}

static void paint_figure(Pen *lines, size_t column, const Figure *figure) {
    for (uint32_t i = 0; i < figure->rows.count; i++) {
        const Row *row = &figure->rows.at[i];
        lines += row->is_set_apart;
        paint_row(lines, column + (figure->width - row->width) / 2, row);
        lines += row->height;
    }
    pen_move_to(lines, column);
    for (size_t i = 0; i < figure->width; i++) pen_put(lines, figure->node->concluded ? "─" : "┄");
    paint_phrase(lines, column + figure->width + 1, figure->label);
    paint_phrase(lines + 1, column + (figure->width - figure->conclusion.width) / 2,
                 figure->conclusion);
}

static void write_part(const Figure *part, Style style, Outlet *outlet) {
    Arena arena = {0};
    Pen *lines = ARENA_ARRAY(&arena, Pen, part->height);
    for (size_t i = 0; i < part->height; i++) lines[i] = pen_new(&arena, style);
    paint_figure(lines, 0, part);
    for (size_t i = 0; i < part->height; i++) {
        outlet_put(outlet, lines[i].text.chars);
        outlet_put(outlet, "\n");
    }
    arena_free(&arena);
}

void text_tree_write(const Derivation *derivation, Style style, size_t width, Outlet *outlet) {
    if (column_suits(derivation)) {
        column_write(derivation, style, width, "", "\n", outlet);
        return;
    }
    Arena arena = {0};
    Parts parts = layout_derivation(&arena, derivation, style, width, TALLEST_PART);
    for (uint32_t i = 0; i < parts.count; i++) {
        if (i > 0) outlet_put(outlet, "\n");
        if (parts.count > 1) {
            layout_write_heading(parts.at[i], outlet);
            outlet_put(outlet, "\n");
        }
        write_part(parts.at[i], style, outlet);
    }
    arena_free(&arena);
}
