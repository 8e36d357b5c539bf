/* The structure and the place of each term. How it reads is in text.c. */
#include "eval/trace/terms.h"

#include <inttypes.h>

#include "eval/form.h"
#include "eval/trace/text.h"
#include "support/hash.h"

#define HASH_ARENA (terms->arena)

typedef struct TermEntry {
    const void *key; /* a node, or the name of a function that is applied */
    const TracedTerm *traced;
    const TracedTerm **derived; /* its rests, by the items done; or its operation */
    UT_hash_handle hh;
} TermEntry;

static bool is_axiom(const Node *node) {
    Form form = form_of(node);
    if (form == FORM_var_addr || form == FORM_var_increment || form == FORM_fun) return true;
    return form != FORM_call && !node->parts[0] && !node->parts[1] && node->items.count == 0;
}

static TracedTerm *add(Terms *terms, TracedTerm model) {
    TracedTerm *traced = arena_copy(terms->arena, &model, sizeof model);
    term_table_add(terms->table, &traced->term);
    return traced;
}

/* Which rules are for the node, and which of its names they speak of. */
static TracedTerm *match_rules(Terms *terms, TracedTerm *traced, const Node *node) {
    Term *term = &traced->term;
    term->rules.count = term->rules.capacity = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        if (form_fits_rule(node, rule)) LIST_PUSH(terms->arena, &term->rules, rule_general(rule));
    traced->tried = form_first_rule(node);

    const Name *name = node->kind == NODE_OP1 ? node->operand->name : node->name;
    if (!name || node->kind == NODE_STRING) return traced;
    bool is_function = node->kind == NODE_CALL || node->kind == NODE_CFUN;
    term->namings[0] = (Naming){is_function ? "f" : "x", name->text};
    if (is_function) term->namings[1] = (Naming){"g", name->text};
    return traced;
}

static TermEntry *entry_for(Terms *terms, const void *key) {
    TermEntry *entry;
    HASH_FIND_PTR(terms->entries, &key, entry);
    if (entry) return entry;
    entry = ARENA_NEW(terms->arena, TermEntry);
    entry->key = key;
    HASH_ADD_PTR(terms->entries, key, entry);
    return entry;
}

static void note_if_predefined(Terms *terms, Symbol *symbol) {
    if (!symbol || symbol->declaration || symbol->kind == SYMBOL_UNKNOWN) return;
    for (uint32_t i = 0; i < terms->predefined.count; i++)
        if (terms->predefined.at[i] == symbol) return;
    LIST_PUSH(terms->arena, &terms->predefined, symbol);
}

/* Which of a node's parts its term lists, by their numbers. NULL if it has none. */
static const char *listed_parts(NodeKind kind) {
    switch (kind) {
    case NODE_OP1:
    case NODE_CEXPR:
    case NODE_CRETURN:
    case NODE_CTHROW:
    case NODE_CSWITCH:
    case NODE_CDECL: return "0";
    case NODE_SET_VAR:
    case NODE_OPSET_VAR:
    case NODE_CASE:
    case NODE_CFUN: return "1";
    case NODE_OP2:
    case NODE_CMP:
    case NODE_SET_ARRAY:
    case NODE_OPSET_ARRAY:
    case NODE_SET_DEREF:
    case NODE_OPSET_DEREF:
    case NODE_ASSERT:
    case NODE_CATCH: return "01";
    case NODE_EIF:
    case NODE_CIF:
    case NODE_CWHILE: return "012";
    case NODE_CTRY: return "12";
    default: return NULL;
    }
}

static bool has_items(NodeKind kind) {
    return kind == NODE_ESEQ || kind == NODE_CALL || kind == NODE_CBLOCK || kind == NODE_CLOCAL ||
           kind == NODE_CSWITCH || kind == NODE_CTRY || kind == NODE_CFUN || kind == NODE_PROGRAM;
}

static const Term *describe(Terms *terms, const Node *node, const Node *parent);

static void describe_subterms(Terms *terms, Term *term, const Node *node) {
    const char *listed = listed_parts(node->kind);
    if (listed) {
        const Term **parts = ARENA_ARRAY(terms->arena, const Term *, NODE_PARTS);
        for (; *listed; listed++)
            parts[term->part_count++] = describe(terms, node->parts[*listed - '0'], node);
        term->parts = parts;
    }
    if (!has_items(node->kind)) return;
    const Term **items = ARENA_ARRAY(terms->arena, const Term *, node->items.count);
    for (; term->item_count < node->items.count; term->item_count++)
        items[term->item_count] = describe(terms, node->items.at[term->item_count], node);
    term->items = items;
}

static TermKind kind_of(const Node *node, const Node *parent) {
    if (parent && parent->kind == NODE_PROGRAM) return TERM_DECLARATION;
    switch (node->kind) {
    case NODE_CWHILE: return TERM_LOOP;
    case NODE_CBLOCK: return TERM_SEQUENCE;
    case NODE_CLOCAL: return TERM_BINDINGS;
    case NODE_PROGRAM: return TERM_PROGRAM;
    default: return node_is_expression(node) ? TERM_EXPRESSION : TERM_STATEMENT;
    }
}

static Term term_without_subterms(Terms *terms, const Node *node, const Node *parent) {
    const Name *literal = node->kind == NODE_STRING ? node->name : NULL;
    bool has_constant = node->kind == NODE_CST || (node->kind == NODE_CASE && node->operand);
    const char *property = node->is_variadic ? "variadic" : NULL;
    return (Term){
        .kind = kind_of(node, parent),
        .constructor = tree_constructor_name(node->kind),
        .op = node->op ? tree_operator_name(node->op) : NULL,
        .name = node->name && !literal ? node->name->text : NULL,
        .form = trace_text_form(terms->arena, node),
        .text = trace_text_source(terms->arena, program_of(terms->table->program), node, parent),
        .sugar = trace_text_sugar(node),
        .function = terms->function,
        .is_implied = node->sugar == SUGAR_IMPLIED,
        .property = {node->kind == NODE_CWHILE ? "tests_first" : property,
                     node->tests_first || node->is_variadic},
        .constant = has_constant ? arena_printf(terms->arena, "%" PRId64, node->value) : NULL,
        .bytes = literal ? literal->text : NULL,
        .byte_count = literal ? literal->length : 0,
    };
}

static const Term *describe(Terms *terms, const Node *node, const Node *parent) {
    if (!node) return NULL;
    if (node->kind == NODE_CFUN) terms->function = node->name->text;
    TracedTerm *traced = add(terms, (TracedTerm){term_without_subterms(terms, node, parent),
                                                 .is_axiom = is_axiom(node)});
    match_rules(terms, traced, node);
    entry_for(terms, node)->traced = traced;
    note_if_predefined(terms, node->symbol);
    /* What the source does not show stands where the term around it does. */
    Span span = span_is_known(node->span) || !parent ? node->span : parent->span;
    term_table_set_start(terms->table, &traced->term.extent, span);
    describe_subterms(terms, &traced->term, node);
    term_table_set_end(terms->table, &traced->term.extent, span);
    if (node->kind == NODE_CWHILE && node->sugar == SUGAR_FOR)
        traced->term.text = trace_text_rest(terms->arena, &traced->term, node->kind);
    if (node->kind == NODE_CFUN) terms->function = NULL;
    return &traced->term;
}

void terms_init(Terms *terms, TermTable *table) {
    *terms = (Terms){table, .arena = table->arena};
    describe(terms, program_shown_tree(program_of(table->program)), NULL);
}

const TracedTerm *terms_of(Terms *terms, const Node *node) {
    return entry_for(terms, node)->traced;
}

/* The rest of a list starts at its first item. An empty rest is the list's last character. */
static void shorten(Term *rest, const Term *whole, uint32_t done) {
    rest->whole = whole;
    rest->items += done;
    rest->item_count -= done;
    rest->sugar = (Desugaring){0};
    Extent *extent = &rest->extent;
    if (rest->item_count && rest->items[0]->extent.file == extent->file) {
        extent->line = rest->items[0]->extent.line;
        extent->column = rest->items[0]->extent.column;
    } else {
        extent->line = extent->end_line;
        extent->column = extent->end_column - (extent->end_column > 1);
    }
}

static const TracedTerm *describe_rest(Terms *terms, const TracedTerm *whole, Node rest,
                                       uint32_t done) {
    TracedTerm *traced = add(terms, *whole);
    if (rest.kind == NODE_CWHILE) {
        traced->term.property.holds = rest.tests_first = true;
    } else {
        rest.items = (Nodes){rest.items.at + done, rest.items.count - done, 0};
        shorten(&traced->term, &whole->term, done);
    }
    match_rules(terms, traced, &rest);
    traced->term.form = trace_text_form(terms->arena, &rest);
    traced->term.text = trace_text_rest(terms->arena, &traced->term, rest.kind);
    return traced;
}

static const TracedTerm **derived_slot(Terms *terms, const Node *node, uint32_t index) {
    TermEntry *entry = entry_for(terms, node);
    if (!entry->derived)
        entry->derived = ARENA_ARRAY(terms->arena, const TracedTerm *, node->items.count + 1);
    return &entry->derived[index];
}

const TracedTerm *terms_rest(Terms *terms, const Node *node, uint32_t done) {
    if (node->kind == NODE_CWHILE && node->tests_first) return terms_of(terms, node);
    const TracedTerm **rest = derived_slot(terms, node, done);
    if (!*rest) *rest = describe_rest(terms, terms_of(terms, node), *node, done);
    return *rest;
}

/* Its value differs from one judgement to the next, so it has a name and no constant. */
static const Term *add_operand(Terms *terms, const Term *opset, const char *name) {
    Term term = {.constructor = "CST",
                 .name = name,
                 .form = arena_printf(terms->arena, "CST %s", name),
                 .text = name,
                 .function = opset->function,
                 .extent = opset->extent,
                 .is_implied = true};
    TracedTerm *operand = add(terms, (TracedTerm){term, .is_axiom = true});
    return &match_rules(terms, operand, &(Node){.kind = NODE_CST})->term;
}

const TracedTerm *terms_operation(Terms *terms, const Node *opset) {
    const TracedTerm **operation = derived_slot(terms, opset, 0);
    if (*operation) return *operation;
    const Term *whole = &terms_of(terms, opset)->term;
    const Term **parts = ARENA_ARRAY(terms->arena, const Term *, 2);
    parts[0] = add_operand(terms, whole, "old");
    parts[1] = add_operand(terms, whole, "rhs");
    Term term = {
        .constructor = "OP2",
        .op = whole->op,
        .form = arena_printf(terms->arena, "OP2(%s, CST old, CST rhs)", whole->op),
        .text = arena_printf(terms->arena, "old %s rhs", tree_operator_symbol(opset->op)),
        .function = whole->function,
        .extent = whole->extent,
        .is_implied = true,
        .parts = parts,
        .part_count = 2,
    };
    return *operation = match_rules(terms, add(terms, (TracedTerm){.term = term}),
                                    &(Node){.kind = NODE_OP2, .op = opset->op});
}

const TracedTerm *terms_application(Terms *terms, const char *name, const Symbol *function) {
    TermEntry *entry = entry_for(terms, name);
    if (entry->traced) return entry->traced;
    Term term = {
        .constructor = "APPLY",
        .name = name,
        .form = arena_printf(terms->arena, "CALL(%s, …)", name),
        .text = arena_printf(terms->arena, "%s(…)", name),
        .function = name,
        .namings = {{"f", name}, {"g", name}},
        .is_implied = true,
    };
    if (function) {
        term_table_set_start(terms->table, &term.extent, function->declaration->name_span);
        term_table_set_end(terms->table, &term.extent, function->declaration->name_span);
    }
    return entry->traced =
               add(terms, (TracedTerm){term, function ? RULE_CALL : RULE_CALL_LIB, false});
}
