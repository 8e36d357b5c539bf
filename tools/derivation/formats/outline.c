/* A line is the source's line number, a bar for each open node, and then one of:
 *
 *     ┌ x + 1                                a node is entered
 *     │ CST  nil, 0 ⊢ 1 ⇒ nil, 1             an axiom, entered and concluded
 *     ├ BLOCK_1, then { y = 2; }             its last premise follows, at the same depth
 *     └ ADD  nil, 0 ⊢ x + 1 ⇒ nil, 3         a node is concluded
 *
 * A machine's run has no bars, and a line for each state, after the transition that led to it. */
#include "tools/derivation/formats/outline.h"

#include <string.h>

#include "tools/derivation/formats/notation.h"

/* Past this many bars the indentation starts again, and a number says how deep it is. */
enum { MAX_BARS = 20 };
/* In columns: the least that a term is given, and what is kept for the two sides around it. */
enum { SHORTEST_TERM = 24, SIDES_WIDTH = 20 };

static const char BARS[] = "│ │ │ │ │ │ │ │ │ │ │ │ │ │ │ │ │ │ │ │ ";

/* Space for a copy of a side, which the nodes at one depth use in turn. */
typedef struct {
    void *bytes;
    size_t size;
} Room;

typedef struct OpenPlaces {
    LIST(Place) places;
    LIST(Room) rooms;
} OpenPlaces;

static OpenPlaces *running(Outline *outline) {
    while (outline->threads.count <= outline->thread)
        LIST_PUSH(outline->arena, &outline->threads, (OpenPlaces){0});
    return &outline->threads.at[outline->thread];
}

static Side keep_side(Arena *arena, OpenPlaces *open, Side side) {
    if (open->places.count == open->rooms.count) LIST_PUSH(arena, &open->rooms, (Room){0});
    Room *room = &open->rooms.at[open->places.count];
    size_t size = side_size(side);
    if (size > room->size) {
        room->size += size;
        room->bytes = arena_alloc(arena, room->size);
    }
    return side_copy_to(room->bytes, side);
}

static void enter(Outline *outline, OpenPlaces *open, const Opening *entry) {
    Place place = {entry->term, entry->rule, .thread = outline->thread, .is_axiom = entry->is_axiom,
                   .is_state = side_is_state(entry->in)};
    if (entry->role == ROLE_REST) place.handed_by = open->places.at[--open->places.count].rule;
    place.in = keep_side(outline->arena, open, entry->in);
    place.depth = place.is_state ? entry->calls : open->places.count;
    LIST_PUSH(outline->arena, &open->places, place);
}

Place outline_follow(Outline *outline, const Event *event) {
    if (event->kind == EVENT_SWITCH) outline->thread = event->thread;
    OpenPlaces *open = running(outline);
    if (event->kind == EVENT_ENTER) enter(outline, open, &event->enter);
    if (open->places.count == 0) return (Place){.thread = outline->thread};

    Place *place = &open->places.at[open->places.count - 1];
    if (event->kind == EVENT_NARROW || event->kind == EVENT_HAND_OVER ||
        event->kind == EVENT_CONCLUDE)
        place->rule = event->conclude.rule;
    if (event->kind == EVENT_FINISH && event->finish.open) place->rule = event->finish.open->rule;
    if (event->kind == EVENT_CONCLUDE) open->places.count--;
    if (event->kind == EVENT_ABANDON) open->places.count = 0;
    return *place;
}

static bool has_line(Place place, const Event *event) {
    switch (event->kind) {
    case EVENT_ENTER: return !place.is_axiom;
    case EVENT_CONCLUDE:
    case EVENT_SPAWN:
    case EVENT_SWITCH:
    case EVENT_ABANDON: return true;
    case EVENT_FINISH: return place.term || event->finish.ending.outcome == PMC_STUCK;
    default: return notation_is_note(event);
    }
}

static void put_margin(Pen *pen, uint32_t line, uint32_t depth, const char *corner) {
    pen_dip(pen, INK_FAINT);
    pen_printf(pen, line ? "%4u " : "     ", line);
    if (depth >= MAX_BARS) pen_printf(pen, "[%u] ", depth / MAX_BARS * MAX_BARS);
    pen_put(pen, &BARS[(MAX_BARS - depth % MAX_BARS) * strlen("│ ")]);
    pen_put(pen, corner);
    pen_wipe(pen);
}

static size_t room_for_term(const Pen *pen, size_t width, size_t overhead) {
    size_t taken = pen->width + overhead;
    return width > taken + SHORTEST_TERM ? width - taken : SHORTEST_TERM;
}

static void put_rule_id(Pen *pen, const GeneralRule *rule) {
    pen_dip(pen, INK_RULE);
    pen_put(pen, rule->id);
    pen_wipe(pen);
}

static void put_entry(Pen *pen, Place place, size_t width) {
    const Term *term = place.term;
    bool is_rest = place.handed_by != NULL;
    put_margin(pen, term->extent.line, place.depth, is_rest ? "├ " : "┌ ");
    if (is_rest) {
        put_rule_id(pen, place.handed_by);
        pen_put(pen, ", then ");
    }
    bool explains = term->sugar.source && !is_rest && term->kind != TERM_LOOP;
    size_t reserved =
        explains ? strlen(term->sugar.source) + strlen(term->sugar.tree) + strlen("  ( is )") : 0;
    notation_term(pen, term, room_for_term(pen, width, reserved));
    if (!explains) return;
    pen_dip(pen, INK_FAINT);
    pen_printf(pen, "  (%s is %s)", term->sugar.source, term->sugar.tree);
    pen_wipe(pen);
}

static void put_inference(Pen *pen, Place place, const char *corner, const Side *out,
                          size_t width) {
    put_margin(pen, place.term->extent.line, place.depth, place.is_axiom ? "" : corner);
    put_rule_id(pen, place.rule);
    pen_put(pen, "  ");
    notation_judgement(pen, place.term, place.in, out, room_for_term(pen, width, SIDES_WIDTH));
}

static void put_note_margin(Pen *pen, Place place) {
    put_margin(pen, 0, place.depth + (place.term && !place.is_axiom), "");
}

static void put_machine_line(Pen *pen, Place place, const Event *event, size_t width) {
    bool is_entry = event->kind == EVENT_ENTER, is_end = event->kind == EVENT_CONCLUDE;
    put_margin(pen, is_entry || is_end ? place.term->extent.line : 0, 0, "");
    notation_transition(pen,
                        is_entry ? place.handed_by
                        : is_end ? place.rule
                                 : NULL,
                        is_entry && event->enter.follows_gap);
    if (is_entry)
        notation_judgement(pen, place.term, event->enter.in, NULL, width / 2);
    else if (is_end)
        notation_filled(pen, event->conclude.out.form->text, event->conclude.out.values);
    else if (event->kind == EVENT_FINISH)
        notation_ending(pen, &event->finish);
    else
        notation_note(pen, event);
}

static void put_line(Pen *pen, Place place, const Event *event, size_t width) {
    switch (event->kind) {
    case EVENT_ENTER: put_entry(pen, place, width); break;
    case EVENT_CONCLUDE: put_inference(pen, place, "└ ", &event->conclude.out, width); break;
    case EVENT_FINISH:
        if (place.term) put_inference(pen, place, "└ ", NULL, width);
        pen_put(pen, "  ");
        notation_ending(pen, &event->finish);
        break;
    case EVENT_SWITCH: pen_printf(pen, "════ thread %u", event->thread); break;
    case EVENT_ABANDON: pen_printf(pen, "════ thread %u ends", place.thread); break;
    case EVENT_SPAWN:
        put_note_margin(pen, place);
        pen_printf(pen, "new thread %u", event->thread);
        break;
    default:
        put_note_margin(pen, place);
        notation_note(pen, event);
        break;
    }
}

static void write_line(const Pen *pen, Outlet *outlet) {
    outlet_write(outlet, pen->text.chars, pen->text.length);
    outlet_put(outlet, "\n");
}

void outline_write(Pen *pen, Place place, const Event *event, size_t width, Outlet *outlet) {
    if (has_line(place, event)) {
        pen_clear(pen);
        (place.is_state ? put_machine_line : put_line)(pen, place, event, width);
        write_line(pen, outlet);
    }
    for (const char *line = outline_answer(event); line && *line; line += *line == '\n') {
        size_t length = strcspn(line, "\n");
        pen_clear(pen);
        pen_printf(pen, "%.*s", (int)length, line);
        write_line(pen, outlet);
        line += length;
    }
}
