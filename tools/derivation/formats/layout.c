/* Figures are sized from the leaves down. Where one is too large, its premises are cut out, one at
 * a time, until it fits. So no figure is deeper than the page is high. */
#include "tools/derivation/formats/layout.h"

#include <string.h>

#include <stdio.h>

#include "tools/derivation/formats/notation.h"

enum {
    AXIOM_HEIGHT = 2, /* a bar and a conclusion */
    SHORTEST_TERM = 8,
    MAX_CHANGES = 12,       /* shown over one bar */
    MAX_OUTPUT_PIECES = 24, /* likewise */
    MANY_ITEMS = 64,
};

typedef struct {
    Arena *arena;
    const Derivation *derivation;
    Figure *figures; /* by the index of their node */
    Pen pen;
    size_t width, height;
    size_t name_width; /* enough for any part's name */
} Layout;

static Pen *start_phrase(Layout *layout, size_t limit) {
    pen_clear(&layout->pen);
    layout->pen.limit = limit;
    return &layout->pen;
}

static Phrase end_phrase(Layout *layout) {
    const Text *text = &layout->pen.text;
    return (Phrase){arena_copy_text(layout->arena, text->chars, text->length), layout->pen.width};
}

static size_t room_for_bar(const Layout *layout, const Figure *figure) {
    return layout->width - figure->label.width - 1;
}

/* The term is shortened before anything else is. */
static Phrase phrase_conclusion(Layout *layout, const Inference *node, size_t room) {
    size_t columns = layout->pen.style.shows_forms ? layout->width / 2 : layout->width / 3;
    const Side *out = node->concluded ? &node->out : NULL;
    for (;; columns = columns * 3 / 4) {
        notation_judgement(start_phrase(layout, room), node->term, node->in, out, columns);
        if (!layout->pen.is_cut || columns <= SHORTEST_TERM) return end_phrase(layout);
    }
}

static void add_phrase(Layout *layout, Figure *figure) {
    LIST_PUSH(layout->arena, &figure->items, ((Item){.phrase = end_phrase(layout)}));
}

/* Output that is too long for a line goes on as further notes. Gives how many bytes it shows. */
static size_t add_output(Layout *layout, Figure *figure, const Event *event, size_t *pieces) {
    size_t room = room_for_bar(layout, figure), shown = 0;
    for (; shown < event->output.size && *pieces < MAX_OUTPUT_PIECES; ++*pieces) {
        Event piece = *event;
        piece.output.bytes += shown;
        size_t left = event->output.size - shown, *size = &piece.output.size;
        for (*size = left < room ? left : room;; --*size) {
            bool splits_character = *size < left && (piece.output.bytes[*size] & 0xC0) == 0x80;
            if (splits_character && *size > 1) continue;
            notation_note(start_phrase(layout, room), &piece);
            if (!layout->pen.is_cut || *size == 1) break;
        }
        add_phrase(layout, figure);
        shown += *size;
    }
    return shown;
}

static void add_remainder(Layout *layout, Figure *figure, size_t count, const char *what) {
    if (count == 0) return;
    Pen *pen = start_phrase(layout, room_for_bar(layout, figure));
    pen_dip(pen, INK_FAINT);
    pen_printf(pen, "(%zu more %s)", count, what);
    pen_wipe(pen);
    add_phrase(layout, figure);
}

static void collect_premises(Layout *layout, Figure *figure) {
    for (const Entry *entry = figure->node->first; entry; entry = entry->next) {
        if (!entry->premise) continue;
        Item item = {&layout->figures[entry->premise->index], {NULL, layout->name_width}};
        LIST_PUSH(layout->arena, &figure->items, item);
    }
}

/* A tree shows by its shape where a call starts and where a scope ends. */
static bool is_worth_a_note(const Event *event) {
    return notation_is_note(event) && event->kind != EVENT_CALL && event->kind != EVENT_UNBIND;
}

static void collect_notes(Layout *layout, Figure *figure) {
    size_t room = room_for_bar(layout, figure), changes = 0, pieces = 0, unshown_bytes = 0;
    for (const Entry *entry = figure->node->first; entry; entry = entry->next) {
        const Event *event = entry->event;
        if (!event) continue;
        if (event->kind == EVENT_OUTPUT) {
            unshown_bytes += event->output.size - add_output(layout, figure, event, &pieces);
        } else if (is_worth_a_note(event) &&
                   (!event_is_change(event) || ++changes <= MAX_CHANGES)) {
            notation_note(start_phrase(layout, room), event);
            add_phrase(layout, figure);
        }
    }
    add_remainder(layout, figure, changes > MAX_CHANGES ? changes - MAX_CHANGES : 0, "changes");
    add_remainder(layout, figure, unshown_bytes, "bytes printed");
    if (figure->node != layout->derivation->ended_in) return;
    notation_ending(start_phrase(layout, room), &layout->derivation->finish);
    add_phrase(layout, figure);
}

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }

static size_t width_of(const Item *item) {
    return item_is_drawn(item) ? item->premise->width : item->phrase.width;
}

static size_t overhang_of(const Item *item) {
    return item_is_drawn(item) ? item->premise->overhang : 0;
}

static void fill_rows(Layout *layout, Figure *figure) {
    size_t room = room_for_bar(layout, figure);
    figure->rows.count = 0;
    for (uint32_t i = 0; i < figure->items.count; i++) {
        const Item *item = &figure->items.at[i];
        size_t gap = i ? overhang_of(item - 1) + LAYOUT_GAP : 0;
        if (i == 0 || figure->rows.at[figure->rows.count - 1].width + gap + width_of(item) > room) {
            LIST_PUSH(layout->arena, &figure->rows, ((Row){.items = item, .height = 1}));
            gap = 0;
        }
        Row *row = &figure->rows.at[figure->rows.count - 1];
        row->count++;
        row->width += gap + width_of(item);
        if (!item_is_drawn(item)) continue;
        row->is_set_apart = figure->rows.count > 1;
        row->height = larger(row->height, item->premise->height);
    }
}

static void measure(Figure *figure) {
    figure->width = figure->conclusion.width;
    figure->height = AXIOM_HEIGHT;
    for (uint32_t i = 0; i < figure->rows.count; i++) {
        figure->width = larger(figure->width, figure->rows.at[i].width);
        figure->height += figure->rows.at[i].height + figure->rows.at[i].is_set_apart;
    }
    size_t reach = figure->width + 1 + figure->label.width;
    for (uint32_t i = 0; i < figure->rows.count; i++) {
        const Row *row = &figure->rows.at[i];
        size_t end = (figure->width - row->width) / 2 + row->width;
        reach = larger(reach, end + overhang_of(&row->items[row->count - 1]));
    }
    figure->overhang = reach - figure->width;
}

/* Axioms may stand over one another, as premises do in the paper. Trees would read as one tree. */
static bool stacks_trees(const Figure *figure) {
    size_t rows_with_figures = 0, tallest = 0;
    for (uint32_t i = 0; i < figure->rows.count; i++) {
        rows_with_figures += figure->rows.at[i].height >= AXIOM_HEIGHT;
        tallest = larger(tallest, figure->rows.at[i].height);
    }
    return rows_with_figures > 1 && tallest > AXIOM_HEIGHT;
}

/* The rest of a block or loop reads best as a part; after it, whatever is largest. */
static size_t gain_from_cutting(const Figure *premise) {
    if (premise->node->role == ROLE_REST && premise->height > AXIOM_HEIGHT) return SIZE_MAX;
    return (premise->width + premise->overhang) * premise->height * premise->height;
}

static bool cut_a_premise(Figure *figure) {
    Figure *best = NULL;
    for (uint32_t i = 0; i < figure->items.count; i++) {
        Figure *premise = figure->items.at[i].premise;
        if (!premise || premise->is_part) continue;
        if (figure->items.count > MANY_ITEMS) premise->is_part = true;
        if (!best || gain_from_cutting(premise) > gain_from_cutting(best)) best = premise;
    }
    if (best) best->is_part = true;
    return best != NULL;
}

static void lay_out(Layout *layout, Figure *figure) {
    pen_put_rule(start_phrase(layout, SIZE_MAX), figure->node->rule);
    figure->label = end_phrase(layout);
    figure->conclusion = phrase_conclusion(layout, figure->node, room_for_bar(layout, figure));
    collect_premises(layout, figure);
    collect_notes(layout, figure);
    bool fits;
    do {
        fill_rows(layout, figure);
        measure(figure);
        fits = figure->width + figure->overhang <= layout->width &&
               figure->height <= layout->height && !stacks_trees(figure);
    } while (!fits && cut_a_premise(figure));
}

static Phrase name_part(Layout *layout, const Figure *figure, uint32_t number) {
    bool is_latex = layout->pen.style.medium == MEDIUM_LATEX;
    Pen *pen = start_phrase(layout, SIZE_MAX);
    /* A part must not read as a rule. */
    bool is_d_taken = calculus_find_rule(pen->style.calculus, "D1", strcmp) != NULL;
    pen_printf(pen, "%c%u",
               figure->node->role == ROLE_THREAD ? 'T'
               : is_d_taken                      ? 'P'
                                                 : 'D',
               number);
    if (!is_latex) return end_phrase(layout);
    const char *name = pen->text.chars;
    return (Phrase){arena_printf(layout->arena, "\\pmcpart{%c}{%s}", *name, name + 1), pen->width};
}

Parts layout_derivation(Arena *arena, const Derivation *derivation, Style style, size_t width,
                        size_t height) {
    uint32_t count = derivation->nodes.count;
    Layout layout = {
        arena, derivation, ARENA_ARRAY(arena, Figure, count),      pen_new(arena, style),
        width, height,     (size_t)snprintf(NULL, 0, "D%u", count)};
    for (uint32_t i = count; i-- > 0;) {
        Figure *figure = &layout.figures[i];
        figure->node = derivation->nodes.at[i];
        figure->is_part = i == 0 || figure->node->role == ROLE_THREAD;
        lay_out(&layout, figure);
    }
    Parts parts = {0};
    for (Figure *figure = layout.figures; figure < layout.figures + count; figure++) {
        if (!figure->is_part) continue;
        figure->name = name_part(&layout, figure, parts.count + 1);
        LIST_PUSH(arena, &parts, figure);
    }
    return parts;
}

void layout_write_heading(const Figure *part, Outlet *outlet) {
    const Inference *node = part->node;
    outlet_put(outlet, part->name.text);
    if (node->role == ROLE_THREAD) outlet_printf(outlet, ", thread %u", node->thread);
    if (node->term->extent.file) outlet_printf(outlet, ", line %u", node->term->extent.line);
    outlet_put(outlet, ":");
}
