#include "tools/oracle/commands/profile.h"
#include "tools/oracle/pmc/construct.h"

bool profile_is_vague(const Finding *finding) {
    return finding->blame.confidence == CONFIDENCE_UNSURE && !finding_is_short(finding);
}

void profile_attach(json_t *record, const Finding *finding) {
    const Blame *blame = &finding->blame;
    json_t *possible = json_array();
    for (uint32_t i = 0; i < blame->possible.count; i++)
        json_array_append_new(possible, json_string(blame->possible.at[i].hypothesis->id));
    json_object_set_new(record, "profile",
                        json_pack("{sisbsbso}", "only", (int)blame->theory.only, "proven",
                                  blame->is_proven, "vague", profile_is_vague(finding), "possible",
                                  possible));
}

bool profile_detach(Arena *arena, json_t *record, Profile *profile) {
    const json_t *sent = json_object_get(record, "profile");
    if (!sent) return false;
    const json_t *reduced = json_object_get(record, "reduced");
    *profile = (Profile){.verdict = record_verdict(reduced ? reduced : record),
                         .is_at_compile_time = json_object_get(record, "compiler") != NULL,
                         .suspects = record_rules(record),
                         .is_proven = json_is_true(json_object_get(sent, "proven")),
                         .is_vague = json_is_true(json_object_get(sent, "vague"))};
    if (!record_is_unsure(record))
        profile->theory = (Theory){hypothesis_with_id(record_text(record, "cause")),
                                   (Rule)record_integer(sent, "only")};
    const json_t *ids = json_object_get(sent, "possible");
    for (size_t i = 0; i < json_array_size(ids); i++) {
        const char *id = json_string_value(json_array_get(ids, i));
        LIST_PUSH(arena, &profile->possible, ((Theory){hypothesis_with_id(id), RULE_COUNT}));
    }
    json_object_del(record, "profile");
    return true;
}

/* A reduced program needs all that is left of it. So if the mistake of one finding shows in the
 * other's program, that program is no evidence of a second fault. */
static bool shows_in(const Profile *explained, const Profile *other) {
    for (uint32_t i = 0; i < other->possible.count; i++)
        if (other->possible.at[i].hypothesis == explained->theory.hypothesis) return true;
    return false;
}

/* Is the first suspect of one among those of the other? */
static bool is_suspected_by(const Profile *one, const Profile *other) {
    for (unsigned i = 0; i < other->suspects.count; i++)
        if (rules_are_akin(one->suspects.at[0], other->suspects.at[i])) return true;
    return false;
}

static bool explains(const Profile *explained, const Profile *guess) {
    return shows_in(explained, guess) || is_suspected_by(guess, explained);
}

bool profile_same_fault(const Profile *earlier, const Profile *later) {
    const Hypothesis *earlier_mistake = earlier->theory.hypothesis,
                     *later_mistake = later->theory.hypothesis;
    if (later->is_vague && earlier->verdict == later->verdict) return true;
    /* A literal that is written out wrongly may or may not still assemble. */
    if (earlier->is_at_compile_time != later->is_at_compile_time)
        return earlier->suspects.at[0] == RULE_STR && later->suspects.at[0] == RULE_STR;
    if (earlier_mistake && later_mistake)
        return hypothesis_is_akin(earlier_mistake, later_mistake) ||
               (!later->is_proven && shows_in(earlier, later));
    if (earlier_mistake) return explains(earlier, later);
    if (later_mistake) return explains(later, earlier);
    return is_suspected_by(earlier, later) || is_suspected_by(later, earlier);
}
