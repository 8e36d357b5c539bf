#include "tools/oracle/pmc/blame/evidence.h"

#include <stdlib.h>
#include <string.h>

#include "tools/oracle/pmc/blame/guards.h"
#include "tools/oracle/pmc/blame/witness.h"
#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/pmc/suite/suite.h"

enum { MAX_NEAR_MISSES = 30, MAX_FORERUNNERS = 6, PROBED_RULES = 4, PROBES_PER_RULE = 3 };

typedef struct {
    Rule rule;
    double suspicion;
} Suspect;

static void add_rules_of_tree(RuleSet *set, const Node *node) {
    RuleList rules = construct_rules(construct_of(node));
    bool has_one = false;
    for (unsigned i = 0; i < rules.count; i++) has_one |= set->has[rules.at[i]];
    if (!has_one) set->has[rules.at[0]] = true;
    for (Children each = tree_children(node); tree_next(&each);) add_rules_of_tree(set, each.child);
}

RuleSet evidence_rules_used(Job *job, const Subject *subject, bool as_written) {
    Arena arena = {0};
    RuleSet used = reference_run(job, &arena, subject, (Mode){.counts_rules = true}).rules;
    if (as_written) add_rules_of_tree(&used, subject->program->root);
    arena_free(&arena);
    return used;
}

/* A rule that nearly every program needs is seldom broken in a compiler that gets anywhere, and
 * compiled code has nothing that corresponds to passing a flag on. */
static double prior(Rule rule, const RuleSet *written) {
    if (rule_is_flag_rule(rule)) return 0.05;
    switch (rule) {
    case RULE_FUN:
    case RULE_STR:
    case RULE_EXPR:
    case RULE_BLOCK_0:
    case RULE_BLOCK_1:
    case RULE_LOCAL_0: return 0.1;
    case RULE_PROG:
    case RULE_VAR: return 0.2;
    case RULE_CST:
    case RULE_RETURN_SOME:
    case RULE_VAR_SET:
    case RULE_LOCAL_1:
    case RULE_DECL_NONE: return 0.3;
    case RULE_CALL_LIB:
    case RULE_NEG:
    case RULE_WHILE_FALSE: return 0.4;
    case RULE_CALL: return written->has[RULE_CALL] ? 0.6 : 0.1; /* else only main is called */
    case RULE_THROW:
    case RULE_SEQ: return 0.6;
    default: return 1;
    }
}

/* A reduction makes literals plain, so an odd one that is left is needed. In a run, a large
 * constant mostly serves to show that an operator is narrow. */
static void weigh_literals(const Spot *spot, bool is_in_build, Suspect *suspects, size_t count) {
    for (size_t i = 0; i < count; i++)
        if ((suspects[i].rule == RULE_STR && is_odd_string(spot)) ||
            (suspects[i].rule == RULE_CST &&
             (is_oddly_spelt(spot) || (is_in_build && is_large_constant(spot)))))
            suspects[i].suspicion = 2;
    for (Children each = tree_children(spot->node); tree_next(&each);)
        weigh_literals(&(Spot){each.child, spot, spot->program}, is_in_build, suspects, count);
}

static RuleSet rules_used_earlier(Job *job, const Sample *earlier, bool as_written) {
    Subject subject =
        subject_variant(job, &earlier->subject, earlier->subject.source, job->options->dialect);
    RuleSet used = evidence_rules_used(job, &subject, as_written);
    subject_free(&subject);
    return used;
}

/* The last programs that a reduction rejected are nearly the faulty one, so a rule that they all
 * use is not enough to bring the fault out. */
static void weigh_near_misses(Inquiry *inquiry, bool as_written, Suspect *suspects, size_t count) {
    unsigned uses[RULE_COUNT] = {0}, total = 0;
    for (uint32_t i = inquiry->history.count; i-- > 0 && total < MAX_NEAR_MISSES;) {
        const Sample *sample = &inquiry->history.at[i];
        if (sample->judgement.verdict != VERDICT_AGREE || job_is_late(inquiry->job)) continue;
        RuleSet used = rules_used_earlier(inquiry->job, sample, as_written);
        for (Rule rule = 0; rule < RULE_COUNT; rule++) uses[rule] += used.has[rule];
        total++;
    }
    for (size_t i = 0; i < count; i++)
        suspects[i].suspicion *= 1 - uses[suspects[i].rule] / (total + 1.0) * 0.8;
}

static bool has_rule_like(const RuleSet *set, Rule model) {
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (set->has[rule] && rule_section(rule) == rule_section(model)) return true;
    return false;
}

/* The last ones that it accepted had the same fault, so what they did without is not needed. */
static void weigh_forerunners(Inquiry *inquiry, const Judgement *fault, Suspect *suspects,
                              size_t count) {
    bool is_spare[RULE_COUNT] = {0};
    for (uint32_t i = inquiry->history.count, total = 0; i-- > 0 && total < MAX_FORERUNNERS;) {
        const Sample *sample = &inquiry->history.at[i];
        if (!judge_same_fault(&sample->judgement, fault) || job_is_late(inquiry->job)) continue;
        RuleSet used = rules_used_earlier(inquiry->job, sample, fault->is_at_compile_time);
        for (Rule rule = 0; rule < RULE_COUNT; rule++)
            is_spare[rule] |= !has_rule_like(&used, rule);
        total++;
    }
    for (size_t i = 0; i < count; i++)
        if (is_spare[suspects[i].rule]) suspects[i].suspicion *= 0.1;
}

static bool fails_probe(Job *job, const SuiteCase *probe) {
    Sample sample = witness_try(job, probe->source);
    subject_free(&sample.subject);
    return verdict_is_fault(sample.judgement.verdict);
}

static void weigh_probes(Job *job, Suspect *suspects, size_t count) {
    SuiteCases cases = suite_cases(job->arena, job->options->dialect, job->options->without);
    for (size_t i = 0; i < count && i < PROBED_RULES; i++) {
        unsigned tried = 0, failed = 0;
        for (uint32_t j = 0; j < cases.count && tried < PROBES_PER_RULE && !job_is_late(job); j++) {
            if (cases.at[j].is_invalid || cases.at[j].rules.at[0] != suspects[i].rule) continue;
            tried++;
            failed += fails_probe(job, &cases.at[j]);
        }
        if (failed) suspects[i].suspicion *= 2 + 2.0 * failed / tried;
    }
}

static int by_suspicion(const void *a, const void *b) {
    const Suspect *first = a, *second = b;
    if (first->suspicion != second->suspicion) return first->suspicion > second->suspicion ? -1 : 1;
    return (first->rule < second->rule) - (first->rule > second->rule);
}

RuleList evidence_rank(Inquiry *inquiry, const Sample *sample, const RuleSet *used, bool probes) {
    Suspect suspects[RULE_COUNT];
    size_t count = 0;
    RuleSet written = {0};
    add_rules_of_tree(&written, sample->subject.program->root);
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (used->has[rule]) suspects[count++] = (Suspect){rule, prior(rule, &written)};
    const Program *program = sample->subject.program;
    weigh_literals(&(Spot){program->root, NULL, program}, sample->judgement.is_at_compile_time,
                   suspects, count);
    weigh_forerunners(inquiry, &sample->judgement, suspects, count);
    weigh_near_misses(inquiry, sample->judgement.is_at_compile_time, suspects, count);
    qsort(suspects, count, sizeof *suspects, by_suspicion);
    if (probes) weigh_probes(inquiry->job, suspects, count);
    qsort(suspects, count, sizeof *suspects, by_suspicion);

    RuleList ranking = {0};
    for (size_t i = 0; i < count; i++) rules_append(&ranking, suspects[i].rule);
    return ranking;
}

static const Node *innermost(const Node *node, Span span) {
    for (Children each = tree_children(node); tree_next(&each);)
        if (each.child->span.begin <= span.begin && span.end <= each.child->span.end)
            return innermost(each.child, span);
    return node;
}

Rule evidence_rule_of_error(const Program *program) {
    Span span = diagnostics_first_error(&program->base.diagnostics)->span;
    if (!program->root || !span_is_known(span)) return RULE_PROG;
    return construct_of(innermost(program->root, span));
}
