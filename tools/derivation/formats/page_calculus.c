#include "tools/derivation/formats/page_calculus.h"

#include "semantics/clauses.h"

static void put_formula(Json *json, const char *key, Formula formula) {
    emit_begin(json, key, "[");
    for (uint32_t i = 0; i < formula.count; i++) emit_string(json, NULL, formula.at[i]);
    emit_end(json, "]");
}

static void put_clause(Json *json, const char *key, const Clause *clause) {
    emit_begin(json, key, "{");
    emit_string(json, "text", clause->text);
    emit_if_true(json, "isPremise", clause->is_premise);
    emit_if_true(json, "isByCases", clause->is_by_cases);
    put_formula(json, "defined", clause->defined);
    put_formula(json, "formula", clause->formula);
    emit_begin(json, "results", "[");
    for (uint32_t i = 0; i < clause->results.count; i++) {
        const Result *result = &clause->results.at[i];
        emit_begin(json, NULL, "{");
        put_formula(json, "formula", result->formula);
        if (result->sort) emit_string(json, "sort", result->sort->name);
        emit_end(json, "}");
    }
    emit_end(json, "]}");
}

static void put_rule(Json *json, Arena *arena, const Calculus *calculus, const GeneralRule *rule) {
    emit_begin(json, NULL, "\n{");
    emit_string(json, "id", rule->id);
    emit_string(json, "name", rule->name);
    emit_string(json, "section",
                arena_printf(arena, "§%s %s", rule->section->number, rule->section->title));
    emit_string(json, "prose", rule->prose);
    emit_if_true(json, "propagates", rule_has(rule, PROPAGATES));
    emit_if_true(json, "startsNormal", rule_has(rule, STARTS_NORMAL));
    emit_if_true(json, "endsLink", rule_has(rule, ENDS_LINK));
    emit_if_true(json, "calls", rule_has(rule, CALLS_BODY | CALLS_HOST));
    emit_if_true(json, "givesValue", rule_has(rule, GIVES_VALUE));
    Clauses clauses = clauses_above(arena, calculus, rule);
    emit_begin(json, "clauses", "[");
    for (uint32_t i = 0; i < clauses.count; i++) put_clause(json, NULL, &clauses.at[i]);
    emit_end(json, "]");
    Clause conclusion = clause_below(arena, calculus, rule);
    put_clause(json, "conclusion", &conclusion);
    emit_end(json, "}");
}

static void put_sort(Json *json, const Sort *sort) {
    static const char *const HUES[] = {[HUE_NONE] = "",
                                       [HUE_ORANGE] = "orange",
                                       [HUE_TEAL] = "teal",
                                       [HUE_VIOLET] = "violet",
                                       [HUE_PINK] = "pink"};
    emit_begin(json, NULL, "{");
    emit_string(json, "name", sort->name);
    emit_string(json, "description", sort->description);
    emit_boolean(json, "isSymbol", sort->is_symbol);
    emit_string(json, "hue", HUES[sort->abrupt]);
    emit_end(json, "}");
}

static void put_spelling(Json *json, const Spelling *spelling) {
    emit_begin(json, "spelling", "{");
    emit_string(json, "keywords", spelling->keywords);
    emit_string(json, "lineComment", spelling->line_comment);
    emit_string(json, "commentOpen", spelling->comment_open);
    emit_string(json, "commentClose", spelling->comment_close);
    emit_boolean(json, "commentsNest", spelling->comments_nest);
    emit_string(json, "quotes", spelling->quotes);
    emit_end(json, "}");
}

void page_put_calculus(Json *json, Arena *arena, const Language *language) {
    const Calculus *calculus = language->calculus;
    emit_begin(json, "calculus", "{");
    emit_string(json, "title", language->title);
    emit_string(json, "credit", language->credit);
    if (language->dialects) emit_string(json, "usualDialect", language->dialects[0]);
    put_spelling(json, &language->spelling);
    emit_string(json, "state", calculus->wording.state);
    emit_string(json, "signal", calculus->wording.signal);
    emit_string(json, "normalSignal", calculus->wording.normal_signal);
    emit_string(json, "sampleValues", calculus->wording.sample_values);
    emit_string(json, "legend", calculus->wording.legend);
    emit_if_true(json, "valueComesFirst", calculus->wording.value_comes_first);
    emit_begin(json, "sorts", "[");
    for (const Sort *sort = calculus->sorts; sort->name; sort++) put_sort(json, sort);
    emit_end(json, "]");
    emit_begin(json, "rules", "[");
    for (uint32_t i = 0; i < calculus->rule_count; i++)
        put_rule(json, arena, calculus, &calculus->rules[i]);
    emit_end(json, "]}");
}

void page_put_form(Json *json, const SideForm *form) {
    emit_begin(json, NULL, "{");
    emit_string(json, "text", form->text);
    emit_string(json, "turnstile", form->turnstile);
    emit_string(json, "context", form->context);
    emit_string(json, "arrow", form->arrow);
    emit_if_true(json, "isState", form->is_state);
    emit_begin(json, "metavariables", "[");
    for (uint32_t i = 0; i < form->slot_count; i++)
        emit_string(json, NULL, form->slots[i].metavariable);
    emit_end(json, "]}");
}
