/* The page is page/page.html with the run inside it as data, which page/model/tape.js reads.
 *
 * The program is as in --derive json. The nodes are not: they are a flat tape of short records in
 * order of time, which is several times smaller and is what stepping needs. A page holds its own
 * reader, so the tape is no public format. */
#include "tools/derivation/formats/html.h"

#include "semantics/clauses.h"
#include "tools/derivation/formats/column.h"
#include "tools/derivation/formats/json.h"
#include "tools/derivation/formats/notation.h"
#include "tools/derivation/formats/page_calculus.h"

/* Defines PAGE_BEFORE_DATA and PAGE_AFTER_DATA. */
#include "generated/page.inc"

typedef struct {
    Json json;
    Arena *arena;
    Pen pen;
    const Calculus *calculus;
    Side latest;                  /* a record leaves its side out if it is this one again */
    LIST(const SideForm *) forms; /* those met so far */
} Tape;

/* What happened at one time: an event under a node, or else its entry or its conclusion. */
typedef struct {
    const Inference *node;
    const Event *event;
} Moment;

static void add_number(Tape *tape, uint64_t number) { emit_number(&tape->json, NULL, number); }
static void add_word(Tape *tape, Word word) { emit_word(&tape->json, NULL, word); }
static void add_string(Tape *tape, const char *string) { emit_string(&tape->json, NULL, string); }

static void add_rule(Tape *tape, const GeneralRule *rule) {
    add_number(tape, (uint64_t)(rule - tape->calculus->rules));
}

/* A mere word is a string, a mere symbol is the number of its sort, and any other is a list. */
static void add_value(Tape *tape, Value value) {
    uint64_t sort = value.sort ? (uint64_t)(value.sort - tape->calculus->sorts) + 1 : 0;
    if (!sort && !value.text && !value.block.id && !value.undefined) {
        add_word(tape, value.word);
    } else if (sort && value.sort->is_symbol && !value.text) {
        add_number(tape, sort);
    } else {
        emit_begin(&tape->json, NULL, "[");
        emit_described(&tape->json, NULL, value);
        add_number(tape, sort);
        add_word(tape, value.word);
        add_number(tape, value.block.id);
        add_number(tape, value.undefined || value.code);
        emit_end(&tape->json, "]");
    }
}

static void add_side(Tape *tape, Side side) {
    if (side_equals(side, tape->latest)) return;
    tape->latest = side;
    uint32_t form = 0;
    while (form < tape->forms.count && tape->forms.at[form] != side.form) form++;
    if (form == tape->forms.count) LIST_PUSH(tape->arena, &tape->forms, side.form);
    add_number(tape, form);
    for (uint32_t i = 0; i < side.form->slot_count; i++) add_value(tape, side.values[i]);
}

/* The root's parent is node 0, and the others count from 1. */
static void begin_record(Tape *tape, const char *kind, const Inference *node) {
    emit_begin(&tape->json, NULL, "\n[");
    add_string(tape, kind);
    add_number(tape, node ? node->index + 1 : 0);
}

static void put_entry(Tape *tape, const Inference *node) {
    begin_record(tape, "in", node->parent);
    add_number(tape, node->term->id);
    add_rule(tape, node->rule);
    add_number(tape, node->role);
    add_number(tape, node->premise);
    add_number(tape, node->thread);
    add_side(tape, node->in);
}

static void add_mapping(Tape *tape, Mapping mapping) {
    add_string(tape, mapping.key);
    add_value(tape, mapping.value);
}

static void add_making(Tape *tape, const Making *make) {
    const Storage *storage = make->block.storage;
    add_number(tape, make->block.id);
    emit_described(&tape->json, NULL, (Value){.block = make->block});
    add_string(tape, storage->name);
    add_number(tape, storage->holds);
    add_number(tape, storage->is_heap);
    add_number(tape, make->size);
    add_number(tape, make->is_undefined);
    add_word(tape, make->address);
    add_word(tape, make->first);
    add_word(tape, make->last);
    add_number(tape, make->block.type ? make->block.type->id + 1 : 0);
    if (storage->holds != HOLDS_MAP) return;
    add_number(tape, make->model.id);
    emit_begin(&tape->json, NULL, "[");
    for (size_t i = 0; i < make->mapping_count; i++) {
        emit_begin(&tape->json, NULL, "[");
        add_mapping(tape, make->mappings[i]);
        emit_end(&tape->json, "]");
    }
    emit_end(&tape->json, "]");
}

static void add_writing(Tape *tape, const Writing *write) {
    add_number(tape, write->block.id);
    add_number(tape, write->offset);
    emit_bytes(&tape->json, NULL, write->bytes, write->size);
    if (write->undefined) emit_bytes(&tape->json, NULL, write->undefined, write->size);
}

static void add_details(Tape *tape, const Event *event) {
    switch (event->kind) {
    case EVENT_CONDITION: add_number(tape, event->note.is_reason); break;
    case EVENT_MEANING: add_mapping(tape, event->meaning); break;
    case EVENT_MAKE: add_making(tape, &event->make); break;
    case EVENT_WRITE: add_writing(tape, &event->write); break;
    case EVENT_PUT:
    case EVENT_REMOVE:
        add_number(tape, event->put.block.id);
        add_mapping(tape, event->put.mapping);
        break;
    case EVENT_FREE: add_number(tape, event->freed.id); break;
    case EVENT_CALL: add_string(tape, event->function); break;
    case EVENT_PUSH: add_string(tape, event->note.text); break;
    case EVENT_BIND:
    case EVENT_SCOPE:
        add_number(tape, event->binding.block.id);
        add_string(tape, event->binding.name);
        add_number(tape, event->binding.is_global);
        add_number(tape, event->binding.is_predefined);
        break;
    case EVENT_OUTPUT:
        add_number(tape, (uint64_t)event->output.descriptor);
        emit_bytes(&tape->json, NULL, event->output.bytes, event->output.size);
        break;
    default: break;
    }
}

/* A note has the words that the other formats use for it, or none if they leave it out. */
static void put_note(Tape *tape, const Inference *node, const Event *event) {
    begin_record(tape, event_name(event), node);
    pen_clear(&tape->pen);
    if (notation_is_note(event)) notation_note(&tape->pen, event);
    add_string(tape, tape->pen.text.chars);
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

static void put_tape(Tape *tape, const Derivation *derivation) {
    const Moment *moments = moments_of(tape->arena, derivation);
    emit_begin(&tape->json, "tape", "[");
    for (uint64_t time = 1; time <= derivation->clock; time++) {
        const Inference *node = moments[time].node;
        if (moments[time].event) {
            put_note(tape, node, moments[time].event);
        } else if (time == node->entered) {
            put_entry(tape, node);
        } else {
            begin_record(tape, "out", node);
            add_side(tape, node->out);
        }
        emit_end(&tape->json, "]");
    }
    emit_end(&tape->json, "]");
    emit_begin(&tape->json, "forms", "[");
    for (uint32_t i = 0; i < tape->forms.count; i++) page_put_form(&tape->json, tape->forms.at[i]);
    emit_end(&tape->json, "]");
}

/* What the page needs of each term beyond its JSON: its kind, its rules and its names. */
static void put_term_traits(Tape *tape, const Finish *finish) {
    Json *json = &tape->json;
    emit_begin(json, "traits", "[");
    for (uint32_t i = 0; i < finish->term_count; i++) {
        const Term *term = finish->terms[i];
        emit_begin(json, NULL, "[");
        add_number(tape, term->kind);
        emit_begin(json, NULL, "[");
        for (uint32_t k = 0; k < term->rules.count; k++) add_rule(tape, term->rules.at[k]);
        emit_end(json, "]");
        emit_begin(json, NULL, "{");
        for (size_t k = 0; k < MAX_NAMINGS; k++)
            emit_string(json, term->namings[k].metavariable, term->namings[k].name);
        emit_end(json, "}]");
    }
    emit_end(json, "]");
}

static void put_ending(Tape *tape, const Derivation *derivation) {
    const Ending *ending = &derivation->finish.ending;
    const Inference *last = derivation->ended_in;
    uint32_t otherwise = column_suits(derivation) ? derivation->nodes.count - 1 : 0;
    emit_number(&tape->json, "endedIn", last ? last->index : otherwise);
    emit_string(&tape->json, "failedPremise", ending->premise);
    if (!last || !ending->clause) return;
    int clause =
        clauses_find(clauses_above(tape->arena, tape->calculus, last->rule), ending->clause);
    if (clause >= 0) emit_number(&tape->json, "failedClause", (uint64_t)clause);
}

void html_write(const Derivation *derivation, Outlet *outlet) {
    const Language *language = derivation->start.program->language;
    Arena arena = {0};
    Tape tape = {{.outlet = outlet, .scratch = text_new(&arena)},
                 &arena,
                 pen_new(&arena, (Style){MEDIUM_UNICODE, .calculus = language->calculus}),
                 .calculus = language->calculus};
    outlet_write(outlet, (const char *)PAGE_BEFORE_DATA, sizeof PAGE_BEFORE_DATA);
    emit_begin(&tape.json, NULL, "{");
    json_put_program(&tape.json, derivation);
    emit_boolean(&tape.json, "hidesExpressions", derivation->hides_expressions);
    put_ending(&tape, derivation);
    page_put_calculus(&tape.json, &arena, language);
    put_term_traits(&tape, &derivation->finish);
    put_tape(&tape, derivation);
    emit_end(&tape.json, "}");
    outlet_write(outlet, (const char *)PAGE_AFTER_DATA, sizeof PAGE_AFTER_DATA);
    arena_free(&arena);
}
