#include "semantics/clauses.h"

#include <ctype.h>
#include <string.h>

#include "support/utf8.h"

static const char ELLIPSIS[] = "\n…\n", EQUALS[] = " = ";

static bool is_in_a_word(char c) { return isalnum((unsigned char)c) || c == '_' || c == '\''; }

static size_t decorations_length(const char *text) {
    static const char DECORATIONS[] = "₀₁₂₃₄₅₆₇₈₉ₑᵢₐₙₖ′″";
    size_t length = 0;
    for (size_t size; text[length]; length += size) {
        size = utf8_step(text + length, strlen(text + length));
        if (!memmem(DECORATIONS, sizeof DECORATIONS, text + length, size)) break;
    }
    return length;
}

/* 0 if none starts there. */
static size_t metavariable_length(const Calculus *calculus, const char *text) {
    for (const char *const *stem = calculus->metavariables; *stem; stem++) {
        size_t length = strlen(*stem);
        if (strncmp(text, *stem, length) != 0) continue;
        length += decorations_length(text + length);
        if (!is_in_a_word(text[length])) return length;
    }
    return 0;
}

static Formula formula_of(Arena *arena, const Calculus *calculus, const char *chars, size_t size) {
    const char *text = arena_copy_text(arena, chars, size), *plain = text;
    Formula formula = {0};
    for (const char *at = text; *at;) {
        size_t length = at > text && is_in_a_word(at[-1]) ? 0 : metavariable_length(calculus, at);
        if (!length) {
            at++;
            continue;
        }
        LIST_PUSH(arena, &formula, arena_copy_text(arena, plain, (size_t)(at - plain)));
        LIST_PUSH(arena, &formula, arena_copy_text(arena, at, length));
        plain = at += length;
    }
    LIST_PUSH(arena, &formula, plain);
    return formula;
}

static const Sort *sort_asked_for(const Calculus *calculus, const char *text, size_t length) {
    for (const Sort *sort = calculus->sorts; sort->name; sort++)
        if (sort->pattern && strlen(sort->pattern) == length &&
            !memcmp(sort->pattern, text, length))
            return sort;
    return NULL;
}

/* Up to the next comma that is in no brackets. */
static size_t item_length(const char *text) {
    size_t length = 0;
    for (int depth = 0; text[length] && (depth > 0 || text[length] != ','); length++)
        depth += (strchr("([{", text[length]) != NULL) - (strchr(")]}", text[length]) != NULL);
    return length;
}

static Clause judgement_of(Arena *arena, const Calculus *calculus, const char *text) {
    const char *arrow = calculus->wording.arrow, *rest = NULL;
    for (const char *at = text; (at = strstr(at, arrow));) rest = at += strlen(arrow);
    Clause clause = {text, .is_premise = rest != NULL};
    while (rest && *rest) {
        size_t length = item_length(rest);
        Result result = {formula_of(arena, calculus, rest, length),
                         sort_asked_for(calculus, rest, length)};
        LIST_PUSH(arena, &clause.results, result);
        rest += length + strspn(rest + length, ", ");
    }
    return clause;
}

static bool mentions(Formula formula, const char *metavariable) {
    for (uint32_t i = 1; i < formula.count; i += 2)
        if (strcmp(formula.at[i], metavariable) == 0) return true;
    return false;
}

/* `v = 0` is a test if v has come up before, and else a definition. */
static void read_condition(Arena *arena, const Calculus *calculus, Clause *clause, Formula before) {
    const char *text = clause->text, *equals = strstr(text, EQUALS);
    Formula left = formula_of(arena, calculus, text, equals ? (size_t)(equals - text) : 0);
    if (equals && left.count > 1 && !*left.at[0] && !*left.at[left.count - 1] &&
        !mentions(before, left.at[1])) {
        clause->defined = left;
        clause->is_by_cases = strstr(text, " if ") != NULL;
        text = equals + strlen(EQUALS);
    }
    clause->formula = formula_of(arena, calculus, text, strlen(text));
}

static size_t clause_length(const char *text) {
    size_t length = strcspn(text, "\n");
    if (strncmp(text + length, ELLIPSIS, strlen(ELLIPSIS)) != 0) return length;
    length += strlen(ELLIPSIS);
    return length + strcspn(text + length, "\n");
}

Clauses clauses_above(Arena *arena, const Calculus *calculus, const GeneralRule *rule) {
    Clauses clauses = {0};
    for (const char *line = rule->clauses; *line;) {
        size_t length = clause_length(line);
        Clause clause = judgement_of(arena, calculus, arena_copy_text(arena, line, length));
        if (!clause.is_premise)
            read_condition(
                arena, calculus, &clause,
                formula_of(arena, calculus, rule->clauses, (size_t)(line - rule->clauses)));
        LIST_PUSH(arena, &clauses, clause);
        line += length + (line[length] == '\n');
    }
    return clauses;
}

Clause clause_below(Arena *arena, const Calculus *calculus, const GeneralRule *rule) {
    return judgement_of(arena, calculus, rule->conclusion);
}

int clauses_find(Clauses clauses, const char *quotation) {
    for (uint32_t i = 0; i < clauses.count; i++)
        if (!clauses.at[i].is_premise && strstr(clauses.at[i].text, quotation)) return (int)i;
    return -1;
}
