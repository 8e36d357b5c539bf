/* The filter keeps one Level for each open node, and one for a whole chain of hand-overs. */
#include "tools/derivation/stream/filter.h"

#include <string.h>

enum { MANY_BINDINGS = 1000 };

typedef struct {
    bool is_shown; /* the chain's latest node */
    bool is_loop;
    bool has_gap;            /* some node of the chain has been hidden since one was shown */
    bool is_open;            /* some node of the chain was shown, and is not yet concluded */
    bool is_pruned;          /* nothing under it is shown either */
    const GeneralRule *owed; /* of the last node shown, once it has handed over */
    uint32_t depth;          /* the levels shown, up to this one */
    uint64_t turns;          /* the links that have ended so far */
} Level;

typedef struct Strand {
    LIST(Level) levels;
    uint64_t hidden_nodes, hidden_turns; /* since the last thing shown */
} Strand;

bool selection_is_everything(const Selection *selection) {
    return !selection->function && !selection->last_line && !selection->depth &&
           !selection->turns && !selection->statements_only && !selection->hides_flags;
}

void filter_init(Filter *filter, Selection selection, void (*tell)(void *, const Event *),
                 void *context) {
    *filter = (Filter){selection, .backlog = {.tell = tell, .context = context}};
}

void filter_free(Filter *filter) {
    backlog_free(&filter->backlog);
    arena_free(&filter->arena);
}

static Strand *running(Filter *filter) {
    while (filter->threads.count <= filter->thread)
        LIST_PUSH(&filter->arena, &filter->threads, (Strand){0});
    return &filter->threads.at[filter->thread];
}

static Level *innermost(Filter *filter) {
    Strand *strand = running(filter);
    return strand->levels.count ? &strand->levels.at[strand->levels.count - 1] : NULL;
}

/* Tells an event, after saying what was left out before it. */
static void show(Filter *filter, const Event *event) {
    Strand *strand = running(filter);
    Event omission = {EVENT_OMISSION, .omission = {strand->hidden_nodes, strand->hidden_turns}};
    if (strand->hidden_nodes) filter->backlog.tell(filter->backlog.context, &omission);
    strand->hidden_nodes = strand->hidden_turns = 0;
    backlog_tell(&filter->backlog, event);
}

static bool selects(const Filter *filter, const Term *term) {
    const Selection *selection = &filter->selection;
    Extent at = term->extent;
    if (selection->function &&
        (!term->function || strcmp(term->function, selection->function) != 0))
        return false;
    return !selection->last_line ||
           (at.file == filter->main_file && at.line >= selection->first_line &&
            at.line <= selection->last_line);
}

static bool is_folded(const Filter *filter, const Level *level) {
    uint64_t turns = filter->selection.turns;
    return turns && level->is_loop && level->turns >= turns;
}

static bool prunes(const Filter *filter, const Level *level, Side in) {
    const Selection *selection = &filter->selection;
    if (selection->hides_flags && side_is_abrupt(in)) return true;
    if (selection->depth && !level->is_open && level->depth >= selection->depth) return true;
    return is_folded(filter, level);
}

/* A machine's run is one chain, which goes in and out of calls and loops. */
static bool is_too_far(const Selection *selection, const Opening *state) {
    return (selection->depth && state->calls > selection->depth) ||
           (selection->turns && state->turn > selection->turns);
}

static void show_entry(Filter *filter, Level *level, Opening entry) {
    entry.follows_gap = level->has_gap;
    level->has_gap = false;
    if (level->is_open) {
        show(filter, &(Event){EVENT_HAND_OVER, .conclude.rule = level->owed});
        entry.role = ROLE_REST;
    } else {
        if (entry.role == ROLE_REST) entry.role = ROLE_PREMISE;
        level->depth++;
    }
    level->is_shown = level->is_open = true;
    show(filter, &(Event){EVENT_ENTER, .enter = entry});
}

/* A call is no statement, but without it a body would come from nowhere. */
static bool holds_statements(const Event *entry) {
    return entry->enter.term->kind != TERM_EXPRESSION ||
           (rule_has(entry->enter.rule, CALLS_BODY) && !side_is_abrupt(entry->enter.in));
}

/* It may turn out to be the last, which is shown for the sake of its transition. */
static void keep_state(Filter *filter, const Opening *state) {
    size_t size = side_size(state->in);
    if (size > filter->room_size)
        filter->room = arena_alloc(&filter->arena, filter->room_size += size);
    filter->hidden_state = *state;
    filter->hidden_state.in = side_copy_to(filter->room, state->in);
}

static void enter(Filter *filter, const Event *event) {
    Strand *strand = running(filter);
    const Level *around = innermost(filter);
    if (event->enter.role != ROLE_REST) {
        Level level = {.is_pruned = around && around->is_pruned,
                       .depth = around ? around->depth : 0};
        LIST_PUSH(&filter->arena, &strand->levels, level);
    }
    Level *level = innermost(filter);
    const Term *term = event->enter.term;
    level->is_loop = term->kind == TERM_LOOP && !side_is_state(event->enter.in);
    level->is_shown = false;
    level->is_pruned = level->is_pruned || prunes(filter, level, event->enter.in);
    bool is_skipped = filter->selection.statements_only && !holds_statements(event);
    if (!around || (!is_skipped && !level->is_pruned && selects(filter, term) &&
                    !is_too_far(&filter->selection, &event->enter))) {
        show_entry(filter, level, event->enter);
        return;
    }
    if (side_is_state(event->enter.in)) keep_state(filter, &event->enter);
    level->has_gap = true;
    strand->hidden_nodes += !is_skipped;
}

static void hand_over(Filter *filter, Level *level, const GeneralRule *rule) {
    if (level->is_shown) level->owed = rule;
    if (!rule_has(rule, ENDS_LINK)) return;
    if (level->is_open && is_folded(filter, level)) running(filter)->hidden_turns++;
    level->turns++;
}

/* The node where the run stopped is shown, whatever the selection. The frames of a hidden runaway
 * recursion are not. */
static void show_last(Filter *filter, Level *level, Opening last) {
    if (running(filter)->hidden_nodes) running(filter)->hidden_nodes--;
    if (filter->backlog.untold_marks > MANY_BINDINGS) backlog_drop(&filter->backlog);
    show_entry(filter, level, last);
}

static void conclude(Filter *filter, Level *level, Event event) {
    if (!level->is_shown && filter->hidden_state.term)
        show_last(filter, level, filter->hidden_state);
    if (!level->is_shown) event.conclude.rule = level->owed;
    if (level->is_open) show(filter, &event);
    running(filter)->levels.count--;
}

static void finish(Filter *filter, const Event *event) {
    Level *level = innermost(filter);
    if (level && !level->is_shown && event->finish.open)
        show_last(filter, level, *event->finish.open);
    show(filter, event);
}

static void add_to_level(Filter *filter, Level *level, const Event *event) {
    switch (event->kind) {
    case EVENT_HAND_OVER: hand_over(filter, level, event->conclude.rule); break;
    case EVENT_CONCLUDE: conclude(filter, level, *event); break;
    case EVENT_NARROW:
    case EVENT_MEANING:
        if (level->is_shown) filter->backlog.tell(filter->backlog.context, event);
        break;
    case EVENT_CONDITION:
    case EVENT_LABEL:
        if (level->is_shown) show(filter, event);
        break;
    case EVENT_OUTPUT: filter->backlog.tell(filter->backlog.context, event); break;
    default:
        if (level->is_shown && event->is_setup)
            backlog_tell(&filter->backlog, event);
        else if (level->is_shown || !event_is_change(event))
            show(filter, event);
        else
            backlog_hold(&filter->backlog, event);
        break;
    }
}

void filter_add(Filter *filter, const Event *event) {
    Level *level = innermost(filter);
    if (event->kind == EVENT_START) filter->main_file = event->start.files;
    if (event->kind == EVENT_ENTER)
        enter(filter, event);
    else if (event->kind == EVENT_FINISH)
        finish(filter, event);
    else if (level)
        add_to_level(filter, level, event);
    else
        show(filter, event);
    if (event->kind == EVENT_SWITCH) filter->thread = event->thread;
    if (event->kind == EVENT_ABANDON) running(filter)->levels.count = 0;
}
