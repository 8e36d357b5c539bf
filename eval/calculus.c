/* ±C as data, for the tools. */
#include "eval/calculus.h"

#include <string.h>

#include "generated/pmc/rule_texts.h"
#include "runtime/outcome.h"

static const RuleSection SECTION_TABLE[] = {
#define SECTION_ROW(id, number, title) {number, title},
    SECTIONS(SECTION_ROW)
#undef SECTION_ROW
};

static const GeneralRule RULES[] = {
#define RULE_ENTRY(id, name, section, trees, traits) \
    {#id, name, &SECTION_TABLE[SECTION_##section], traits, TEXTS_OF_##id},
#include "eval/rules.def"
#undef RULE_ENTRY
};

const Sort FLAG_SORTS[] = {
    [FLAG_NIL] = {"nil", "the flag nil", "nil", true, HUE_NONE},
    [FLAG_BRK] = {"brk", "the flag brk", "brk", true, HUE_ORANGE},
    [FLAG_CNT] = {"cnt", "the flag cnt", "cnt", true, HUE_TEAL},
    [FLAG_RET] = {"ret", "the flag ret", "ret", true, HUE_VIOLET},
    [FLAG_EXCEPTION] = {"exception", "an exception", "E", true, HUE_PINK},
    {0},
};

const SideForm FLAG_AND_VALUE = {
    .text = "$, $", .turnstile = " ⊢ ", .arrow = " ⇒ ", SLOTS({"χ", "flag"}, {"v", "value"})};
const SideForm DECLARING = {.text = "", .turnstile = "⊢ ", SLOTS({"χ", "flag"}, {"v", "value"})};

// clang-format off
static const char *const METAVARIABLES[] = {
    "x₁ = v₁, …, xₖ = vₖ", "v₁, …, vₙ", "x₁, …, xₖ",
    "χ", "v", "x", "f", "g", "k", "u", "w", "a", "E", NULL,
};

static const Glyph GLYPHS[] = {
    {U'⊢', "|-", "\\vdash", false},    {U'⇒', "=>", "\\Rightarrow", true},
    {U'ρ', "rho", "\\rho", false},     {U'μ', "mu", "\\mu", false},
    {U'χ', "chi", "\\chi", false},     {U'π', "pi", "\\pi", false},
    {U'⊤', "T", "\\top", false},       {U'⊥', "F", "\\bot", false},
    {U'↑', "^", "\\uparrow", false},   {U'↓', "v", "\\downarrow", false},
    {U'•', ".", "\\bullet", false},    {U'⊕', "^", "\\oplus", false},
    {U'⁶', "6", "^6", false},          {U'⁴', "4", "^4", false},
    {0},
};
// clang-format on

const Calculus pmc_calculus = {
    RULES,
    RULE_COUNT,
    METAVARIABLES,
    FLAG_SORTS,
    GLYPHS,
    .wording =
        {
            .arrow = " ⇒ ",
            .maps_to = "↦",
            .environment = "ρ",
            .state = "ρ and μ",
            .signal = "the flag",
            .normal_signal = "the flag nil",
            .sample_values = "42, &x, heap#1+8",
            .sample_places = "x, &x, *p, a[2] or heap#1",
            .legend =
                "`nil, 0 ⊢ x + 1 ⇒ nil, 3` says: with the flag nil and the previous value 0, the "
                "term `x + 1` gives the flag nil and the value 3. Its premises stand over its "
                "bar, in the order in which they run. The environment ρ and the memory μ have "
                "their own pane.\n"
                "Control flow is the flag: brk, cnt, ret or an exception. While it is raised, "
                "every term passes it on and does nothing.",
        },
};

Rule rule_with_id(const char *id) {
    const GeneralRule *rule = calculus_find_rule(&pmc_calculus, id, strcmp);
    return rule ? rule_of(rule) : RULE_COUNT;
}

Section rule_section(Rule rule) { return (Section)(RULES[rule].section - SECTION_TABLE); }
const char *section_number(Section section) { return SECTION_TABLE[section].number; }
const char *section_title(Section section) { return SECTION_TABLE[section].title; }
