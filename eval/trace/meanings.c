/* What the metavariables of a rule stand for, where neither a side nor the term shows it. */
#include "eval/trace/trace.h"
#include "eval/trace/tracer.h"

void trace_mean(Machine *m, const char *metavariable, Outcome word) {
    if (tracer_wants_meanings(m->tracer))
        recorder_mean(&m->tracer->recorder, metavariable, tracer_value(m->tracer, word));
}

void trace_mean_cell(Machine *m, const char *metavariable, const Symbol *variable) {
    if (tracer_wants_meanings(m->tracer))
        recorder_mean(&m->tracer->recorder, metavariable,
                      (Value){.block = tracer_cell(m->tracer, variable)});
}

static void put_slot(Tracer *tracer, Text *text, uint32_t slot) {
    const Registers *now = &tracer->machine->now;
    Outcome word = {now->frame[slot], FLAG_NIL,
                    now->frame_shadows ? now->frame_shadows[slot] : DEFINED};
    value_describe(text, tracer_value(tracer, word));
}

/* Empties the list for its next use. */
static void mean_list(Tracer *tracer, const char *metavariable, const char *if_empty) {
    Text *list = &tracer->list;
    recorder_mean(&tracer->recorder, metavariable,
                  (Value){.text = list->length ? list->chars : if_empty});
    text_truncate(list, 0);
}

void tracer_mean_parameters(Tracer *tracer, const Nodes *parameters) {
    if (!tracer_wants_meanings(tracer)) return;
    for (uint32_t i = 0; i < parameters->count; i++)
        text_printf(&tracer->list, "%s%s", i ? ", " : "", parameters->at[i]->name->text);
    mean_list(tracer, "x₁, …, xₖ", "");
    for (uint32_t i = 0; i < parameters->count; i++) {
        text_printf(&tracer->list, "%s%s = ", i ? ", " : "", parameters->at[i]->name->text);
        put_slot(tracer, &tracer->list, parameters->at[i]->symbol->slot);
    }
    mean_list(tracer, "x₁ = v₁, …, xₖ = vₖ", "(none)");
}

void trace_library_call(Machine *m, uint32_t first_slot, uint32_t count) {
    Tracer *tracer = m->tracer;
    if (!tracer_wants_meanings(tracer)) return;
    for (uint32_t i = 0; i < count; i++) {
        if (i) text_put(&tracer->list, ", ");
        put_slot(tracer, &tracer->list, first_slot + i);
    }
    mean_list(tracer, "v₁, …, vₙ", "()");
}
