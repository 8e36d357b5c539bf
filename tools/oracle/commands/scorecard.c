#include "tools/oracle/commands/scorecard.h"

#include "tools/oracle/pmc/construct.h"
static Rule own_rule(const Trial *trial) { return trial->test->rules.at[0]; }

/* Of a failure that could not be examined, nothing more is known than what it aims at. */
static Rule culprit(const Trial *trial) {
    RuleList suspects = record_rules(trial->record);
    return suspects.count > 0 ? suspects.at[0] : own_rule(trial);
}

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
        rules_append(&by_ease, culprit(trial));
        if (!card.scores[culprit(trial)].failure) card.scores[culprit(trial)].failure = trial;
        if (culprit(trial) != own_rule(trial) && !own->blocked) own->blocked = trial;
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
    if (standing == STANDING_BLOCKED) text_printf(out, "  by %s", rule_id(culprit(score->blocked)));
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
            json_set_text(row, "blocked_by", rule_id(culprit(score->blocked)));
        json_array_append_new(rows, row);
    }
    return rows;
}
