#include "tools/oracle/pmc/blame/blame.h"

#include "parser/print/print_source.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/blame/alignment.h"
#include "tools/oracle/pmc/blame/suspects.h"
#include "tools/oracle/pmc/passes/usage.h"

enum { MAX_SUSPECTS = 5, MAX_COMPILES = 50, MAX_SMALL_NODES = 150, MAX_FRAGMENT_BYTES = 48 };

/* ---- The nearest program that works */

static const char *fragment(Job *job, Program *program, const Node *node) {
    if (!node || !node_is_expression(node)) return NULL;
    Text text = text_new(job->arena);
    Node *copy = tree_copy(job->arena, node);
    usage_keep_spellings(copy, program);
    print_source(&text, copy, program->dialect);
    if (text.length > MAX_FRAGMENT_BYTES) return NULL;
    return node->kind == NODE_ESEQ ? arena_printf(job->arena, "(%s)", text.chars) : text.chars;
}

/* The reduction has made any operator that will do a sum. So where a sum loses an operand, the
 * fault is in what computes the other. */
static void add_operands_of_sum(RuleList *rules, const Node *sum, const RuleSet *used) {
    RuleSet operands = {0};
    for (Children each = tree_children(sum); tree_next(&each);)
        operands.has[construct_of(each.child)] |=
            each.child->kind == NODE_CALL || tree_size(each.child) > 1;
    suspects_add_constructs(rules, &operands, used);
}

static bool try_detour(Job *job, const Sample *sample, Trigger trigger, bool must_mean_same,
                       const RuleSet *used, Blame *blame) {
    const Detour *detour = trigger.detour;
    Program *program = sample->subject.program;
    Rewriter rewriter = rewriter_run(job->arena, program, detour->clauses, trigger.only);
    const char *works = fragment(job, program, rewriter.after);
    Sample other = {
        subject_variant(job, &sample->subject, rewriter_source(&rewriter), program->dialect),
        {.verdict = VERDICT_NONE}};
    if (!must_mean_same || sample_means(job, &other.subject, &sample->judgement.expected))
        other = sample_try(job, other.subject);
    if (other.judgement.verdict != VERDICT_AGREE) {
        subject_free(&other.subject);
        return false;
    }
    bool is_weak = !detour[1].id && !sample->judgement.is_at_compile_time &&
                   suspects_is_usual(trigger.only) &&
                   rule_section(trigger.only) != SECTION_EXCEPTIONS &&
                   !sample_means(job, &other.subject, &sample->judgement.expected);
    if (!detour->is_by_construct) trigger.only = ANY_CONSTRUCT;
    blame->nearest =
        (Nearest){trigger, other, is_weak, fragment(job, program, rewriter.before), works};
    if (detour->rules) {
        RuleList named = rules_parse(detour->rules);
        suspects_add(&blame->rules, &named, used);
        return true;
    }
    if (rewriter.sites.has[RULE_ADD] && !detour->is_by_construct)
        add_operands_of_sum(&blame->rules, rewriter.before, used);
    suspects_add_constructs(&blame->rules, &rewriter.sites, used);
    return true;
}

static bool only_ends_wrongly(const Judgement *fault) {
    return !fault->is_at_compile_time &&
           behaviour_same_text(&fault->expected.behaviour.output, &fault->actual.output);
}

/* Where the rule is to come from the construct, each construct is tried alone, the rarest first.
 * To leave out one that the result depends on may only hide the fault, so the others go before. */
static void find_nearest(Job *job, const Sample *sample, const RuleSet *used, Blame *blame) {
    unsigned last_compile = job->compiles + MAX_COMPILES;
    for (const Detour *detour = detours; detour->id; detour++) {
        if (detour->is_about_ending && !only_ends_wrongly(&sample->judgement)) continue;
        RuleSet sites =
            rewriter_run(job->arena, sample->subject.program, detour->clauses, ANY_CONSTRUCT).sites;
        RuleList constructs = suspects_rank(&sites);
        if (detour->rules && constructs.count > 0) constructs = (RuleList){{ANY_CONSTRUCT}, 1};
        bool is_last = !detour[1].id;
        for (int is_careful = is_last; is_careful >= 0; is_careful--)
            for (unsigned i = 0;
                 i < constructs.count && !(is_careful && suspects_is_usual(constructs.at[i])); i++)
                if (job->compiles >= last_compile || job_is_late(job) ||
                    try_detour(job, sample, (Trigger){detour, constructs.at[i]}, is_careful, used,
                               blame))
                    return;
    }
}

/* ---- The cause */

bool blame_has_witness(Job *job, const Hypothesis *hypothesis, Construct only) {
    Sample witness = sample_try(job, subject_from_text(job, "p", hypothesis->witness));
    bool is_borne_out = hypothesis_reproduces(job, hypothesis, only, &witness);
    subject_free(&witness.subject);
    return is_borne_out;
}

/* It gives just what was seen, its trigger is gone from the program that works, and the compiler
 * makes it in a second program too. */
static bool is_cause(Job *job, const Sample *sample, const Sample *nearest,
                     const Hypothesis *hypothesis, Construct only) {
    return !job_is_late(job) && hypothesis_reproduces(job, hypothesis, only, sample) &&
           !hypothesis_alters(job, hypothesis, only, &nearest->subject,
                              &nearest->judgement.expected) &&
           blame_has_witness(job, hypothesis, only);
}

/* The constructs whose rewriting makes a difference to the sample. */
static RuleSet sites_that_matter(Job *job, const Sample *sample, const Hypothesis *hypothesis) {
    RuleSet sites =
        rewriter_run(job->arena, sample->subject.program, hypothesis->clauses, ANY_CONSTRUCT).sites;
    for (Construct each = 0; each < RULE_COUNT; each++)
        sites.has[each] =
            sites.has[each] &&
            hypothesis_alters(job, hypothesis, each, &sample->subject, &sample->judgement.expected);
    return sites;
}

static void state_cause(Job *job, const Sample *sample, const Hypothesis *hypothesis,
                        const RuleSet *used, Blame *blame) {
    RuleList rules = {0};
    if (hypothesis->rules) {
        RuleList named = rules_parse(hypothesis->rules);
        suspects_add(&rules, &named, used);
    } else {
        RuleSet sites = sites_that_matter(job, sample, hypothesis);
        suspects_add_constructs(&rules, &sites, used);
    }
    if (rules.count > 0) blame->rules = rules;
    blame->sentence = arena_printf(job->arena, "the compiler %s", hypothesis->sentence);
    blame->confidence = "sure";
    blame->cause = hypothesis->id;
    blame->family = hypothesis->family ? hypothesis->family : hypothesis->id;
}

/* A compiler may make a mistake for one operator only, which is tried when no whole one fits. */
static const Hypothesis *find_cause(Job *job, const Sample *sample, const Sample *nearest) {
    static const Hypothesis misaligned = {
        "stack-misaligned", "calls the library with a stack that is not aligned on 16 bytes",
        "CALL_LIB", .family = NULL};
    if (sample->judgement.is_at_compile_time) return NULL;
    if (alignment_cures(job, sample)) return &misaligned;
    for (const Hypothesis *each = hypotheses; each->id; each++)
        if (is_cause(job, sample, nearest, each, ANY_CONSTRUCT)) return each;
    const Hypothesis *narrowest = NULL;
    for (const Hypothesis *each = hypotheses; each->id; each++) {
        RuleSet sites =
            each->clauses[0].operators ? sites_that_matter(job, sample, each) : (RuleSet){0};
        for (Construct only = 0; only < RULE_COUNT; only++)
            if (sites.has[only] && is_cause(job, sample, nearest, each, only)) narrowest = each;
    }
    return narrowest;
}

/* ---- The blame */

static Blame blame_invalid(const Sample *sample) {
    bool accepts = sample->judgement.verdict == VERDICT_ACCEPTS_INVALID;
    return (Blame){{{suspects_of_error(sample->subject.program)}, 1},
                   accepts ? "the compiler does not refuse a program that no rule gives a meaning"
                           : "no rule gives the program a meaning, so the compiler should refuse "
                             "it with a message",
                   .confidence = "sure"};
}

Blame blame_fault(Job *job, const Sample *sample) {
    if (!subject_is_valid(&sample->subject)) return blame_invalid(sample);
    Blame blame = {
        .confidence = "unsure",
        .sentence = "no small change made the compiler agree, so the suspect rule is only a guess"};
    RuleSet used = suspects_used(job, &sample->subject);
    find_nearest(job, sample, &used, &blame);
    const Detour *detour = blame.nearest.trigger.detour;
    if (detour) {
        /* In a large program, a detour changes too much at once to point at one rule. */
        bool is_telling =
            !blame.nearest.is_weak && tree_size(sample->subject.program->root) <= MAX_SMALL_NODES;
        blame.confidence = is_telling ? "likely" : "unsure";
        blame.sentence = arena_printf(
            job->arena, "the fault goes away when %s%s", detour->sentence,
            is_telling ? "" : "; but that changes much, so the suspect rule is only a guess");
        const Hypothesis *cause = find_cause(job, sample, &blame.nearest.sample);
        if (cause) state_cause(job, sample, cause, &used, &blame);
    } else {
        blame.rules = suspects_rank(&used);
    }
    if (blame.rules.count > MAX_SUSPECTS) blame.rules.count = MAX_SUSPECTS;
    return blame;
}
