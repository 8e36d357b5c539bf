/* The page is page/page.html with the run inside it as data, which page/tape.js reads.
 *
 * The program is as in --derive json. The nodes are not: they are a flat tape of short records in
 * order of time, which is several times smaller and is what stepping needs. A page holds its own
 * reader, so the tape is no public format. */
#include "tools/derivation/formats/html.h"

#include <inttypes.h>
#include <string.h>

#include "tools/derivation/formats/json.h"
#include "tools/derivation/formats/notation.h"

/* Defines PAGE_BEFORE_DATA and PAGE_AFTER_DATA. */
#include "generated/page.inc"

typedef struct {
    Outlet *outlet;
    Pen pen;
    Side latest; /* a record leaves its side out if it is this one again */
} Tape;

/* What happened at one time: an event under a node, or else its entry or its conclusion. */
typedef struct {
    const Inference *node;
    const Event *event;
} Moment;

/* Each of these appends one element to a list that has begun. */

static void add_number(Outlet *outlet, uint64_t number) {
    outlet_printf(outlet, ",%" PRIu64, number);
}

static void add_word(Outlet *outlet, Word word) { outlet_printf(outlet, ",\"%" PRId64 "\"", word); }

static void add_string(Outlet *outlet, const char *string) {
    outlet_put(outlet, ",");
    json_write_string(outlet, string ? string : "", string ? strlen(string) : 0);
}

static void add_bytes(Outlet *outlet, const void *bytes, size_t size) {
    outlet_put(outlet, ",");
    json_write_bytes(outlet, bytes, size);
}

static void add_described(Tape *tape, Value value) {
    Text *draft = pen_draft(&tape->pen);
    value_describe(draft, value);
    add_string(tape->outlet, draft->chars);
}

static bool is_same_side(Side a, Side b) {
    return a.flag == b.flag && a.exception == b.exception && a.value.word == b.value.word &&
           a.value.block.id == b.value.block.id && a.value.undefined == b.value.undefined;
}

static void add_side(Tape *tape, Side side) {
    if (is_same_side(side, tape->latest)) return;
    tape->latest = side;
    add_number(tape->outlet, side.flag);
    add_string(tape->outlet, side_flag_name(side));
    add_word(tape->outlet, side.value.word);
    if (!side.value.block.id && !side.value.undefined) return;
    add_described(tape, side.value);
    add_number(tape->outlet, side.value.undefined);
}

static void begin_record(Tape *tape, const char *kind, const Inference *node) {
    outlet_printf(tape->outlet, "[\"%s\",%" PRId64, kind, node ? (int64_t)node->index : -1);
}

static void put_entry(Tape *tape, const Inference *node) {
    begin_record(tape, "in", node->parent);
    add_number(tape->outlet, node->term->id);
    add_number(tape->outlet, node->rule);
    add_number(tape->outlet, node->role);
    add_number(tape->outlet, node->thread);
    add_side(tape, node->in);
}

static void add_making(Tape *tape, const Making *make) {
    add_number(tape->outlet, make->block.id);
    add_described(tape, (Value){.block = make->block});
    add_string(tape->outlet, make->kind);
    add_number(tape->outlet, make->size);
    add_word(tape->outlet, make->address);
    add_number(tape->outlet, make->is_undefined);
}

static void add_writing(Outlet *outlet, const Writing *write) {
    add_number(outlet, write->block.id);
    add_number(outlet, write->offset);
    add_bytes(outlet, write->bytes, write->size);
    if (write->undefined) add_bytes(outlet, write->undefined, write->size);
}

static void add_details(Tape *tape, const Event *event) {
    Outlet *outlet = tape->outlet;
    switch (event->kind) {
    case EVENT_MAKE: add_making(tape, &event->make); break;
    case EVENT_WRITE: add_writing(outlet, &event->write); break;
    case EVENT_FREE: add_number(outlet, event->freed.id); break;
    case EVENT_CALL: add_string(outlet, event->function); break;
    case EVENT_BIND:
        add_number(outlet, event->binding.cell.id);
        add_string(outlet, event->binding.name);
        add_number(outlet, event->binding.is_global);
        add_number(outlet, event->binding.is_predefined);
        break;
    case EVENT_OUTPUT:
        add_number(outlet, (uint64_t)event->output.descriptor);
        add_bytes(outlet, event->output.bytes, event->output.size);
        break;
    default: break;
    }
}

/* A note has the words that the other formats use for it, or none if they leave it out. */
static void put_note(Tape *tape, const Inference *node, const Event *event) {
    static const char *const KINDS[] = {
        [EVENT_CONDITION] = "condition", [EVENT_OMISSION] = "omission", [EVENT_MAKE] = "make",
        [EVENT_WRITE] = "write",         [EVENT_FREE] = "free",         [EVENT_BIND] = "bind",
        [EVENT_UNBIND] = "unbind",       [EVENT_CALL] = "call",         [EVENT_RETURN] = "return",
        [EVENT_OUTPUT] = "output",
    };
    begin_record(tape, KINDS[event->kind], node);
    pen_clear(&tape->pen);
    if (notation_is_note(event)) notation_note(&tape->pen, event);
    add_string(tape->outlet, tape->pen.text.chars);
    add_details(tape, event);
}

/* Indexed by time. The tree is not in that order if there are threads. */
static const Moment *moments_of(Arena *arena, const Derivation *derivation) {
    Moment *moments = ARENA_ARRAY(arena, Moment, derivation->clock + 1);
    for (uint32_t i = 0; i < derivation->nodes.count; i++) {
        const Inference *node = derivation->nodes.at[i];
        moments[node->entered].node = moments[node->concluded].node = node;
        for (const Entry *entry = node->first; entry; entry = entry->next)
            if (entry->event) moments[entry->time] = (Moment){node, entry->event};
    }
    return moments;
}

static void put_tape(const Derivation *derivation, Outlet *outlet) {
    Arena arena = {0};
    Tape tape = {outlet, pen_new(&arena, (Style){.medium = MEDIUM_UNICODE}), {0}};
    const Moment *moments = moments_of(&arena, derivation);
    for (uint64_t time = 1; time <= derivation->clock; time++) {
        const Inference *node = moments[time].node;
        if (moments[time].event) {
            put_note(&tape, node, moments[time].event);
        } else if (time == node->entered) {
            put_entry(&tape, node);
        } else {
            begin_record(&tape, "out", node);
            add_side(&tape, node->out);
        }
        outlet_put(outlet, time < derivation->clock ? "],\n" : "]");
    }
    arena_free(&arena);
}

static void put_rules(Outlet *outlet) {
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        RuleText text = rule_text(rule);
        outlet_printf(outlet, "%s[\"%s\"", rule ? ",\n" : "", rule_id(rule));
        add_string(outlet, rule_name(rule));
        add_string(outlet, section_number(rule_section(rule)));
        add_string(outlet, section_title(rule_section(rule)));
        add_string(outlet, text.premises);
        add_string(outlet, text.conclusion);
        add_string(outlet, text.prose);
        outlet_put(outlet, "]");
    }
}

void html_write(const Derivation *derivation, Outlet *outlet) {
    const Inference *last = derivation->ended_in;
    outlet_write(outlet, (const char *)PAGE_BEFORE_DATA, sizeof PAGE_BEFORE_DATA);
    outlet_put(outlet, "{\"program\":");
    json_write_program(derivation, outlet);
    outlet_printf(outlet, ",\"ending\":[%" PRIu32, last ? last->index : 0);
    add_string(outlet, derivation->finish.premise);
    outlet_put(outlet, "],\n\"rules\":[");
    put_rules(outlet);
    outlet_put(outlet, "],\n\"tape\":[");
    put_tape(derivation, outlet);
    outlet_put(outlet, "]}");
    outlet_write(outlet, (const char *)PAGE_AFTER_DATA, sizeof PAGE_AFTER_DATA);
}
