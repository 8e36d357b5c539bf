#include "languages/while/eval/calculus.h"

#include "generated/while/rule_texts.h"

static const RuleSection EXPRESSIONS = {"2.1", "Expressions"};
static const RuleSection STATEMENTS = {"2.2", "Statements"};
static const RuleSection ABORTING = {"2.3", "Aborting rules"};

static const GeneralRule RULES[] = {
#define RULE_ENTRY(symbol, name, section, term, traits) \
    {name, name, &(section), traits, TEXTS_OF_##symbol},
#include "languages/while/eval/rules.def"
#undef RULE_ENTRY
};

const StageInfo WHILE_STAGES[STAGE_COUNT] = {
#define EXTENDED(name, prefix, text, has_premises) [name] = {#name, text, prefix, has_premises},
#include "languages/while/eval/terms.def"
};

bool while_rule_is_for(Rule rule, const Node *node, Stage stage) {
    static const struct {
        Stage stage;
        NodeKind kind;
    } TERMS[] = {
#define WHOLE(name) .kind = NODE_##name
#define STAGE(name) .stage = (name)
#define ANY_STAGE .stage = STAGE_COUNT
#define RULE_ENTRY(symbol, name, section, term, traits) {term},
#include "languages/while/eval/rules.def"
    };
    if (TERMS[rule].stage == STAGE_COUNT)
        return stage != WHOLE && node_is_expression(node) == (rule == RED_ERROR_EXPR);
    return TERMS[rule].stage == stage && (stage != WHOLE || TERMS[rule].kind == node->kind);
}

static const Sort SORTS[] = {
    [SORT_INTEGER] = {"integer", .description = "an integer"},
    [SORT_CLOSURE] = {"closure", .description = "a closure"},
    [SORT_OBJECT] = {"object", .description = "an object"},
    [SORT_ENVIRONMENT] = {"environment", .description = "an environment"},
    [SORT_HEAP] = {"heap", .description = "a heap"},
    [SORT_SYNTAX] = {"syntax", .description = "a piece of the program"},
    [SORT_RET] = {"ret", "a return", "ret", true, HUE_VIOLET},
    [SORT_ERR] = {"err", "an error", "err", true, HUE_PINK},
    {0},
};

// clang-format off
#define FORM(kind, written, ...) \
    {.name = (kind), .text = (written), .turnstile = ", ", .arrow = " ⇓ ", SLOTS(__VA_ARGS__)}
#define HEAPS {"H", "H"}, {"He", "He"}, {"ℓe", "le"}
#define LOCALS {"ℓc", "lc"}
#define CLOSURE LOCALS, {"x", "x"}, {"s", "s"}
#define OBJECT LOCALS, {"ℓ", "l"}
#define VALUE {"v", "v"}
#define ABORT {"r", "r"}

const SideForms WHILE_FORMS = {
    .state = FORM("state", "$, $, $, $", HEAPS, LOCALS),
    .value = FORM("value", "$, $, $, $", HEAPS, VALUE),
    .ret = FORM("ret", "$ ($, $, $, $)", ABORT, HEAPS, VALUE),
    .value_after = {
        [ALONE] = FORM("value", "($, $, $, $)", HEAPS, VALUE),
        [AFTER_LOCALS] = FORM("value", "$, ($, $, $, $)", LOCALS, HEAPS, VALUE),
        [AFTER_OPERAND] = FORM("value", "$, ($, $, $, $)", {"v₁", "v1"}, HEAPS, {"v₂", "v"}),
        [AFTER_CLOSURE] = FORM("value", "$, $, $, ($, $, $, $)", CLOSURE, HEAPS, VALUE),
        [AFTER_OBJECT] = FORM("value", "$, $, ($, $, $, $)", OBJECT, HEAPS, VALUE),
    },
    .err_after = {
        [ALONE] = FORM("err", "$", ABORT),
        [AFTER_LOCALS] = FORM("err", "$, $", LOCALS, ABORT),
        [AFTER_OPERAND] = FORM("err", "$, $", {"v₁", "v1"}, ABORT),
        [AFTER_CLOSURE] = FORM("err", "$, $, $, $", CLOSURE, ABORT),
        [AFTER_OBJECT] = FORM("err", "$, $, $", OBJECT, ABORT),
    },
};

static const char *const METAVARIABLES[] = {
    "ℓ′c", "ℓ′e", "ℓc", "ℓe", "He", "ℓ", "H", "v", "x", "f", "r", "C", "E", "o", NULL,
};

static const Glyph GLYPHS[] = {
    {U'⇓', "=>", "\\Downarrow", false}, {U'λ', "\\", "\\lambda", false},
    {U'ℓ', "l", "\\ell", false},        {U'σ', "sigma", "\\sigma", false},
    {U'²', "2", "^2", false},           {U'¬', "not ", "\\neg", false},
    {U'∖', "\\", "\\setminus", false},
    {0},
};
// clang-format on

const Calculus while_calculus = {
    RULES,
    RULE_COUNT,
    METAVARIABLES,
    SORTS,
    GLYPHS,
    .wording =
        {
            .arrow = " ⇓ ",
            .maps_to = "←",
            .state = "He and H",
            .signal = "the result",
            .normal_signal = "a normal result",
            .sample_values = "42, -1, #1",
            .sample_places = "x, o.f, #1 or l2",
            .legend =
                "`H₀, He₂, ℓ₂, ℓ₁, x + 1 ⇓ H₀, He₂, ℓ₂, 3` says: with the objects H₀, the "
                "environments He₂, the globals at ℓ₂ and the locals at ℓ₁, the term `x + 1` "
                "gives 3. A heap's subscript counts its changes.\n"
                "A rule has at most two premises. The second is about an extended term, such "
                "as `· +₁ 1`: what is left to do once the first has given its result. If that "
                "result is err or ret, it aborts, and is passed on.",
        },
};
