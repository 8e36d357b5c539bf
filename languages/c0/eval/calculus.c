#include "languages/c0/eval/calculus.h"

#include "generated/c0/rule_texts.h"

static const RuleSection EXPRESSIONS = {"1", "Expressions"};
static const RuleSection STATEMENTS = {"2", "Statements"};
static const RuleSection FUNCTIONS = {"3", "Functions"};
static const RuleSection HEAP = {"4", "The heap"};

static const GeneralRule RULES[] = {
#define RULE_ENTRY(symbol, name, section, kind, stage, traits) \
    {name, name, &(section), traits, TEXTS_OF_##symbol},
#include "languages/c0/eval/rules.def"
#undef RULE_ENTRY
};

bool c0_rule_is_for(Rule rule, const Node *node, Stage stage) {
    static const struct {
        NodeKind kind;
        Stage stage;
    } STATES[] = {
#define RULE_ENTRY(symbol, name, section, kind, stage, traits) {NODE_##kind, stage},
#include "languages/c0/eval/rules.def"
    };
    if (STATES[rule].kind != node->kind || STATES[rule].stage != stage) return false;
    if (rule == CALL || rule == CALL_NONE) return (rule == CALL) == (node->count > 0);
    if (rule == CALL_ENTER || rule == CALL_LIBRARY)
        return (rule == CALL_LIBRARY) == node->function->is_in_header;
    if (rule == BINOP_ARITH || rule == UPDATE_ARITH)
        return node->op == OP_DIV || node->op == OP_MOD || node->op == OP_SHL || node->op == OP_SHR;
    if (rule == LOAD_NULL || rule == STORE_NULL || rule == UPDATE_NULL || rule == FIELD_NULL)
        return !node_is_address(node->parts[0]);
    return true;
}

static const Sort SORTS[] = {
    [SORT_INT] = {"int", .description = "an int"},
    [SORT_BOOL] = {"bool", .description = "a bool"},
    [SORT_ADDRESS] = {"address", .description = "an address"},
    [SORT_NOTHING] = {"nothing", .description = "no value"},
    [SORT_PART] = {"part", .description = "a part of the state"},
    [SORT_EXCEPTION] = {"exception", "an exception", NULL, true, HUE_PINK},
    {0},
};

// clang-format off
#define STATE(...) SLOTS({"S", "S"}, {"η", "eta"}, __VA_ARGS__), .is_state = true

const StateForms C0_FORMS = {
    .expression = {"expression", "$; $", " ⊢ ", " ▷ $", STATE({"K", "K"})},
    .statement = {"statement", "$; $", " ⊢ ", " ▶ $", STATE({"K", "K"})},
    .value = {"value", "$; $ ⊢ $", NULL, " ▷ $", STATE({"v", "v"}, {"K", "K"})},
    .nop = {"nop", "$; $ ⊢ nop", NULL, " ▶ $", STATE({"K", "K"})},
    .result = {"result", "value($)", SLOTS({"v", "v"})},
    .exception = {"exception", "exception($)", SLOTS({"E", "E"})},
};

static const char *const METAVARIABLES[] = {"v", "x", "f", "⊕", "⊖", NULL};

static const Glyph GLYPHS[] = {
    {U'⊢', "|-", "\\vdash", false},          {U'η', "eta", "\\eta", false},
    {U'▷', "|>", "\\triangleright", false},  {U'▶', "|>>", "\\triangleright\\!\\!\\triangleright", false},
    {U'⟨', "<", "\\langle", false},          {U'⟩', ">", "\\rangle", false},
    {U'⊕', "op", "\\oplus", false},          {U'⊖', "op ", "\\ominus", false},
    {U'τ', "t", "\\tau", false},             {U'⟶', "-->", "\\longrightarrow", true},
    {0},
};
// clang-format on

const Calculus c0_calculus = {
    RULES,
    RULE_COUNT,
    METAVARIABLES,
    SORTS,
    GLYPHS,
    .wording =
        {
            .arrow = " ⟶ ",
            .maps_to = "↦",
            .state = "K, η and H",
            .signal = "the state",
            .normal_signal = "a state that is not final",
            .sample_values = "42, true, #1",
            .sample_places = "x, *p, p->f, a[2] or #1",
            .legend =
                "`⟨·⟩; [x ↦ 2] ⊢ x + 1 ▷ return(_)` is a state of the machine: with the variables "
                "η = [x ↦ 2], it evaluates `x + 1`, and will pass the value to the continuation "
                "K = `return(_)`. A statement has ▶ in place of ▷.\n"
                "K is a list of frames, the next first, and _ is the hole for the value. Before "
                "the semicolon is the stack S, where ⟨f⟩ stands for the η and the K that f will "
                "go on with. Each line is one transition. #1 is the first address of the heap.",
        },
};
