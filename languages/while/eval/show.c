#include "languages/while/eval/show.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "languages/while/eval/integers.h"
#include "languages/while/parser/print.h"
#include "languages/while/parser/resolve.h"
#include "semantics/terms.h"

enum { LONGEST_BRIEF = 40, FORM_DEPTH = 3 };

void while_show(Text *text, Val v) {
    if (is_small(v))
        text_printf(text, "%" PRId64, small_value(v));
    else if (v.cell->kind == CELL_INTEGER)
        text_put(text, while_decimal(text->arena, v.big));
    else if (v.cell->kind == CELL_CLOSURE)
        text_printf(text, "<fun %s>", v.closure->lambda->name->text);
    else
        text_printf(text, "#%" PRIu64, v.object->number);
}

void while_show_briefly(Text *text, Val v) {
    size_t end = text->length + LONGEST_BRIEF;
    while_show(text, v);
    if (text->length <= end) return;
    text_truncate(text, end);
    text_put(text, "…");
}

static void put_source(Text *text, const Program *program, const Node *node, bool in_brackets) {
    size_t length;
    const char *source = sources_text(&program->base.sources, node->span, &length);
    in_brackets &= !node->is_parenthesised;
    if (in_brackets) text_put(text, "(");
    term_put_source(text, &while_language.spelling, source, length);
    if (in_brackets) text_put(text, ")");
}

static const char *kept(Arena *arena, Text *text) {
    const char *copy = term_keep_text(arena, text);
    arena_free(text->arena);
    return copy;
}

const char *while_term_text(Arena *arena, const Program *program, const Node *node, Stage stage) {
    Arena scratch = {.on_exhausted = arena->on_exhausted};
    Text text = text_new(&scratch);
    if (stage == WHOLE) put_source(&text, program, node, false);
    for (const char *at = WHILE_STAGES[stage].text; at && *at; at++) {
        if (*at == '#') {
            text_put(&text, node->name->text);
        } else if (*at == '$' || *at == '%') {
            put_source(&text, program, node->parts[at[1] - '1'], *at == '%');
            at++;
        } else {
            text_put_char(&text, *at);
        }
    }
    return kept(arena, &text);
}

const char *while_term_form(Arena *arena, const Node *node, Stage stage) {
    Arena scratch = {.on_exhausted = arena->on_exhausted};
    Text text = text_new(&scratch);
    if (stage == WHOLE) {
        while_print_form(&text, node, FORM_DEPTH);
        return kept(arena, &text);
    }
    text_put(&text, WHILE_STAGES[stage].constructor);
    size_t bare = text.length;
    for (const char *at = WHILE_STAGES[stage].text; (at = strpbrk(at, "#$%")); at++) {
        text_put(&text, text.length == bare ? "(" : ", ");
        if (*at == '#')
            text_put(&text, node->name->text);
        else
            while_print_form(&text, node->parts[at[1] - '1'], FORM_DEPTH - 1);
    }
    if (text.length > bare) text_put(&text, ")");
    return kept(arena, &text);
}

typedef LIST(Object *) Objects;

static int by_name(const void *a, const void *b) {
    return strcmp(((const Field *)a)->name->text, ((const Field *)b)->name->text);
}

static int by_number(const void *left, const void *right) {
    const Object *a = *(Object *const *)left, *b = *(Object *const *)right;
    return (a->number > b->number) - (a->number < b->number);
}

/* The run is over, so the collector's mark is free to use. */
static void reach(Arena *arena, Objects *objects, Val v) {
    if (!is_cell(v, CELL_OBJECT) || v.cell->is_marked) return;
    v.cell->is_marked = true;
    LIST_PUSH_LARGE(arena, objects, v.object);
}

static void put_globals(Machine *m, Text *text, Objects *objects) {
    Arena *arena = text->arena;
    const Names *names = &m->program->base.names;
    Field *set = ARENA_ARRAY(arena, Field, names->by_id.count + 1);
    size_t count = 0;
    for (uint32_t i = 0; i < names->by_id.count; i++) {
        Field global = {names->by_id.at[i], m->globals[global_slot(names->by_id.at[i])]};
        bool is_constant = strchr("-0123456789", *global.name->text);
        if (global.value.bits && !is_constant) set[count++] = global;
    }
    qsort(set, count, sizeof *set, by_name);

    PmcGlobal *listed = ARENA_ARRAY(arena, PmcGlobal, count + 1);
    for (size_t i = 0; i < count; i++) {
        text_printf(text, "%s = ", set[i].name->text);
        size_t start = text->length;
        while_show(text, set[i].value);
        listed[i] = (PmcGlobal){set[i].name->text,
                                arena_copy_text(arena, text->chars + start, text->length - start)};
        text_put(text, "\n");
        reach(arena, objects, set[i].value);
    }
    m->report->result.globals = listed;
}

static void put_objects(Text *text, Objects objects) {
    for (uint32_t i = 0; i < objects.count; i++)
        for (uint32_t k = 0; k < objects.at[i]->count; k++)
            reach(text->arena, &objects, objects.at[i]->fields[k].value);
    if (objects.count) qsort(objects.at, objects.count, sizeof *objects.at, by_number);
    for (uint32_t i = 0; i < objects.count; i++) {
        Object *object = objects.at[i];
        if (object->count) qsort(object->fields, object->count, sizeof(Field), by_name);
        text_printf(text, "#%" PRIu64 " = {", object->number);
        for (uint32_t k = 0; k < object->count; k++) {
            text_printf(text, "%s%s = ", k ? ", " : "", object->fields[k].name->text);
            while_show(text, object->fields[k].value);
        }
        text_put(text, "}\n");
    }
}

const char *while_answer(Machine *m, Result r) {
    Text text = text_new(&m->report->arena);
    Objects objects = {0};
    put_globals(m, &text, &objects);
    if (r.kind == RET) reach(text.arena, &objects, r.v);
    put_objects(&text, objects);
    if (r.kind != RET) return text.chars;
    text_put(&text, "return ");
    while_show(&text, r.v);
    text_put(&text, "\n");
    return text.chars;
}
