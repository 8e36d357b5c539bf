#include "tools/oracle/commands/scorecard.h"

#include "tools/oracle/pmc/construct.h"
#include <string.h>

static Rule own_rule(const Trial *trial) { return trial->test->rules.at[0]; }

static bool is_valid_failure(const Trial *trial) {
    return record_is_fault(trial->record) && !trial->test->is_invalid;
}

/* ---- Attributing failures */

static bool is_unbuilt(const Trial *trial) {
    return is_valid_failure(trial) && json_object_get(trial->record, "compiler");
}

/* The rules and features that the compiler has got right at least once, and the constructs that it
 * has at least built. */
static Needs proven_needs(Trials trials) {
    Needs proven = {0};
    for (const Trial *trial = trials.at; trial < trials.at + trials.count; trial++) {
        bool agrees = record_verdict(trial->record) == VERDICT_AGREE;
        if (agrees) proven.features |= trial->needs.features;
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            proven.rules.has[rule] |= agrees && trial->needs.rules.has[rule];
            proven.constructs.has[rule] |= !is_unbuilt(trial) && trial->needs.constructs.has[rule];
        }
    }
    return proven;
}

static bool is_aimed_at(const Trial *trial, Rule construct) {
    RuleList rules = construct_rules(construct);
    return rules_contains(&rules, own_rule(trial));
}

/* Of several, the one that the program is about. */
static Rule lacking_construct(const Trial *trial, const Needs *proven) {
    Rule lacking = RULE_COUNT;
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (trial->needs.constructs.has[rule] && !proven->constructs.has[rule] &&
            (lacking == RULE_COUNT || is_aimed_at(trial, rule)))
            lacking = rule;
    return lacking;
}

/* Any symptom of a failed build shows in a compiler that lacks a construct altogether. */
static const char *trusted_cause(const Trial *trial) {
    bool is_trusted = trial->lacking == RULE_COUNT && !record_is_unsure(trial->record);
    return is_trusted ? record_text(trial->record, "cause") : NULL;
}

/* The same mistake is behind both; or the later needs what has never worked since the earlier. */
static bool explains(const Trial *earlier, const Trial *later, const Needs *proven) {
    if (earlier->lacking != RULE_COUNT) return later->needs.constructs.has[earlier->lacking];
    const char *cause = trusted_cause(later);
    if (cause && trusted_cause(earlier)) return strcmp(cause, trusted_cause(earlier)) == 0;
    Features missing = earlier->needs.features & ~proven->features;
    return (later->needs.rules.has[earlier->culprit] && !proven->rules.has[earlier->culprit]) ||
           (missing && (later->needs.features & missing) == missing);
}

static Rule culprit_of(const Trial *trial) {
    RuleList suspects = record_rules(trial->record);
    if (trusted_cause(trial))
        return rules_contains(&suspects, own_rule(trial)) ? own_rule(trial) : suspects.at[0];
    if (trial->explained_by) return trial->explained_by->culprit;
    bool lacks_another = trial->lacking != RULE_COUNT && !is_aimed_at(trial, trial->lacking);
    return lacks_another ? trial->lacking : own_rule(trial);
}

static const char *explanation_without_cause(const Trial *trial) {
    if (trial->explained_by) return "the program needs a rule that failed before";
    if (trial->lacking != RULE_COUNT)
        return "the compiler has built no program of the suite that has this construct";
    return "no mistake that we know accounts for this, so the suspect is only a guess: the rule "
           "that the program aims at";
}

static void amend_record(const Trial *trial) {
    RuleList rules = {{trial->culprit}, 1}, suspects = record_rules(trial->record);
    if (trusted_cause(trial)) {
        for (unsigned i = 0; i < suspects.count; i++) rules_append(&rules, suspects.at[i]);
    } else if (!trial->test->is_invalid) {
        for (uint32_t i = 0; i < trial->test->rules.count; i++)
            rules_append(&rules, trial->test->rules.at[i]);
        Confidence confidence =
            trial->lacking == RULE_COUNT ? CONFIDENCE_UNSURE : CONFIDENCE_LIKELY;
        json_object_del(trial->record, "cause");
        json_set_text(trial->record, "explanation", explanation_without_cause(trial));
        json_set_text(trial->record, "confidence", blame_confidence_name(confidence));
    }
    record_set_rules(trial->record, &rules);
    if (trial->explained_by)
        json_object_set(trial->record, "explained_by",
                        json_object_get(trial->explained_by->record, "file"));
}

void scorecard_attribute(Trials trials) {
    Needs proven = proven_needs(trials);
    for (Trial *trial = trials.at; trial < trials.at + trials.count; trial++) {
        if (!record_is_fault(trial->record)) continue;
        trial->lacking = lacking_construct(trial, &proven);
        for (const Trial *earlier = trials.at; earlier < trial && !trial->explained_by; earlier++)
            if (is_valid_failure(earlier) && !earlier->explained_by &&
                explains(earlier, trial, &proven))
                trial->explained_by = earlier;
        trial->culprit = culprit_of(trial);
        amend_record(trial);
    }
}

/* ---- Scores */

typedef enum { STANDING_PASS, STANDING_FAIL, STANDING_BLOCKED, STANDING_UNTESTED } Standing;

static const char *const standing_names[] = {"pass", "fail", "blocked", "untested"};

typedef struct {
    unsigned passed, total;
    const Trial *failure; /* the first that is this rule's fault */
    const Trial *blocked; /* the first of its own programs that fails by another rule's */
} Score;

typedef struct {
    Score scores[RULE_COUNT];
    RuleList order; /* by section, with sections and rules in the order of their easiest program */
} Scorecard;

static Scorecard tally(Trials trials) {
    Scorecard card = {0};
    RuleList by_ease = {0};
    for (const Trial *trial = trials.at; trial < trials.at + trials.count; trial++) {
        Score *own = &card.scores[own_rule(trial)];
        rules_append(&by_ease, own_rule(trial));
        own->total++;
        own->passed += record_verdict(trial->record) == VERDICT_AGREE;
        if (!record_is_fault(trial->record)) continue;
        rules_append(&by_ease, trial->culprit);
        if (!card.scores[trial->culprit].failure) card.scores[trial->culprit].failure = trial;
        if (trial->culprit != own_rule(trial) && !own->blocked) own->blocked = trial;
    }
    for (unsigned first = 0; first < by_ease.count; first++)
        for (unsigned i = first; i < by_ease.count; i++)
            if (rule_section(by_ease.at[i]) == rule_section(by_ease.at[first]))
                rules_append(&card.order, by_ease.at[i]);
    return card;
}

static Standing standing_of(const Score *score) {
    if (score->failure) return STANDING_FAIL;
    if (score->blocked) return STANDING_BLOCKED;
    return score->passed ? STANDING_PASS : STANDING_UNTESTED;
}

static void put_section(Text *out, const Scorecard *card, Section section) {
    unsigned passed = 0, total = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (rule_section(rule) != section) continue;
        passed += card->scores[rule].passed;
        total += card->scores[rule].total;
    }
    text_printf(out, "§%-5s%-32s %2u/%u\n", section_number(section), section_title(section), passed,
                total);
}

static void put_rule(Text *out, Rule rule, const Score *score) {
    Standing standing = standing_of(score);
    text_printf(out, "      %-22s %-9s %2u/%u", rule_id(rule),
                standing == STANDING_FAIL ? "FAIL" : standing_names[standing], score->passed,
                score->total);
    if (standing == STANDING_FAIL) text_printf(out, "  %s", score->failure->test->name);
    if (standing == STANDING_BLOCKED) text_printf(out, "  by %s", rule_id(score->blocked->culprit));
    text_put_char(out, '\n');
}

void scorecard_put_text(Text *out, Trials trials) {
    Scorecard card = tally(trials);
    unsigned counts[COUNT_OF(standing_names)] = {0};
    for (unsigned i = 0; i < card.order.count; i++) {
        Rule rule = card.order.at[i];
        if (i == 0 || rule_section(rule) != rule_section(card.order.at[i - 1]))
            put_section(out, &card, rule_section(rule));
        put_rule(out, rule, &card.scores[rule]);
        counts[standing_of(&card.scores[rule])]++;
    }
    text_printf(out, "\n%u rules: %u pass, %u fail, %u blocked by a failing one\n",
                card.order.count, counts[STANDING_PASS], counts[STANDING_FAIL],
                counts[STANDING_BLOCKED]);
}

json_t *scorecard_json(Trials trials) {
    Scorecard card = tally(trials);
    json_t *rows = json_array();
    for (unsigned i = 0; i < card.order.count; i++) {
        Rule rule = card.order.at[i];
        const Score *score = &card.scores[rule];
        json_t *row = json_pack("{sssssssisi}", "rule", rule_id(rule), "section",
                                section_number(rule_section(rule)), "status",
                                standing_names[standing_of(score)], "passed", (int)score->passed,
                                "total", (int)score->total);
        if (standing_of(score) == STANDING_BLOCKED)
            json_set_text(row, "blocked_by", rule_id(score->blocked->culprit));
        json_array_append_new(rows, row);
    }
    return rows;
}
