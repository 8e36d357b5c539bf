#include "languages/prev23/eval/calculus.h"

#include "generated/prev23/rule_texts.h"

static const RuleSection TYPING = {"3.2", "Type system"};
static const RuleSection RUNNING = {"3.5", "Operational semantics"};

static const GeneralRule RULES[] = {
#define RULE_ENTRY(symbol, id, judgement, traits) \
    {id, id, (judgement) <= OFTYPE ? &TYPING : &RUNNING, traits, TEXTS_OF_##symbol},
#include "languages/prev23/eval/rules.def"
#undef RULE_ENTRY
};

const Judgement PREV23_JUDGEMENTS[RULE_COUNT] = {
#define RULE_ENTRY(symbol, id, judgement, traits) judgement,
#include "languages/prev23/eval/rules.def"
#undef RULE_ENTRY
};

static const Sort SORTS[] = {
    [SORT_TYPE] = {"type", .description = "a type"},
    [SORT_MEMORY] = {"memory", .description = "a memory"},
    [SORT_UNDEF] = {"undef", "no value", .is_symbol = true},
    [SORT_FALSE] = {"false", "false", "false", .is_symbol = true},
    [SORT_TRUE] = {"true", "true", "true", .is_symbol = true},
    {0},
};

// clang-format off
#define INPUT(function, after, ...) \
    [function] = {#function, "", "⟦", "⟧" #function after, " = ", __VA_ARGS__}

const SideForm PREV23_INPUTS[] = {
    INPUT(ISTYPE, "", .slot_count = 0),
    INPUT(OFTYPE, "", .slot_count = 0),
    INPUT(ADDR, "($)", SLOTS({"M", "M"})),
    INPUT(EXPR, "($)", SLOTS({"M", "M"})),
    INPUT(STMT, "($)", SLOTS({"M", "M"})),
};
const SideForm PREV23_TYPE_RESULT = {"type", "$", SLOTS({"τ", "type"})};
const SideForm PREV23_RUN_RESULT = {"result", "$, $", SLOTS({"n", "n"}, {"M′", "M"})};

static const char *const METAVARIABLES[] = {"M‴", "op", "M", "τ", "n", "a", "x", "f", NULL};

static const Glyph GLYPHS[] = {
    {U'⟦', "[[", "[\\![", false},  {U'⟧', "]]", "]\\!]", false},
    {U'τ', "tau", "\\tau", false}, {U'‴', "'''", "'''", false},
    {0},
};
// clang-format on

const Calculus prev23_calculus = {
    RULES,
    RULE_COUNT,
    METAVARIABLES,
    SORTS,
    GLYPHS,
    .wording =
        {
            .arrow = " = ",
            .maps_to = "↦",
            .environment = "addr",
            .state = "M",
            .signal = "the result",
            .normal_signal = "a result",
            .sample_values = "42, true, &x, heap#1+8, ptr(int)",
            .sample_places = "x, &x, *p, a[2].next or heap#1",
            .legend = "`⟦x + 1⟧EXPR(M₂) = 3, M₂` says: in the memory M₂, the expression `x + 1` "
                      "gives 3 and leaves M₂. ADDR gives the address of an lvalue, and STMT runs a "
                      "statement. A memory's subscript counts its changes.\n"
                      "`⟦x + 1⟧OFTYPE = int` says that the phrase has the type int, and "
                      "`⟦^int⟧ISTYPE = ptr(int)` that it describes that type.",
            .value_comes_first = true,
        },
};
