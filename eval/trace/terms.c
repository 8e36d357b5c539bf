/* The structure and the place of each term. How it reads is in text.c. */
#include "eval/trace/terms.h"

#include "eval/form.h"
#include "eval/trace/text.h"
#include "support/hash.h"
#include "support/utf8.h"

#define HASH_ARENA (terms->arena)

typedef struct TermEntry {
    const void *key; /* a node, or the name of a function that is applied */
    const Subject *subject;
    const Subject **derived; /* its rests, by the items done; or its operation */
    UT_hash_handle hh;
} TermEntry;

static bool is_axiom(const Node *node) {
    Form form = form_of(node);
    if (form == FORM_var_addr || form == FORM_var_increment || form == FORM_fun) return true;
    return form != FORM_call && !node->parts[0] && !node->parts[1] && node->items.count == 0;
}

static uint32_t column_at(Terms *terms, Position position, uint32_t offset) {
    uint32_t line_start = offset - position.line_offset, known = terms->latest.offset;
    uint32_t column = terms->latest.column;
    if (known < line_start || known > line_start + position.line_length) {
        known = line_start;
        column = 1;
    }
    const char *line = position.line_text;
    if (known <= offset)
        column += (uint32_t)utf8_count(line + (known - line_start), offset - known);
    else
        column -= (uint32_t)utf8_count(line + position.line_offset, known - offset);
    terms->latest.offset = offset;
    return terms->latest.column = column;
}

/* These two are apart so that the places are asked for in nearly the order of the source. */

static void set_start(Terms *terms, Extent *extent, Span span) {
    const Sources *sources = &terms->program->base.sources;
    Position start = sources_line(sources, span.begin);
    if (!start.source) return;
    uint32_t file = 0;
    while (sources->files.at[file] != start.source) file++;
    uint32_t column = column_at(terms, start, span.begin);
    *extent =
        (Extent){&terms->files[file], start.physical_line, column, start.physical_line, column};
}

static void set_end(Terms *terms, Extent *extent, Span span) {
    const Sources *sources = &terms->program->base.sources;
    Position end = sources_line(sources, span.end);
    if (!extent->file || !end.source ||
        end.source->text != sources_line(sources, span.begin).source->text)
        return;
    extent->end_line = end.physical_line;
    extent->end_column = column_at(terms, end, span.end);
}

static Subject *add(Terms *terms, Subject model) {
    Subject *subject = arena_copy(terms->arena, &model, sizeof model);
    subject->term.id = terms->all.count;
    LIST_PUSH(terms->arena, &terms->all, &subject->term);
    return subject;
}

static TermEntry *entry_for(Terms *terms, const void *key) {
    TermEntry *entry;
    HASH_FIND_PTR(terms->table, &key, entry);
    if (entry) return entry;
    entry = ARENA_NEW(terms->arena, TermEntry);
    entry->key = key;
    HASH_ADD_PTR(terms->table, key, entry);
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

static Term term_without_subterms(Terms *terms, const Node *node, const Node *parent) {
    const Name *literal = node->kind == NODE_STRING ? node->name : NULL;
    return (Term){
        .constructor = tree_constructor_name(node->kind),
        .op = node->op ? tree_operator_name(node->op) : NULL,
        .name = node->name && !literal ? node->name->text : NULL,
        .form = trace_text_form(terms->arena, node),
        .text = trace_text_source(terms->arena, terms->program, node, parent),
        .sugar = trace_text_sugar(node),
        .function = terms->function,
        .is_statement = !node_is_expression(node),
        .is_loop = node->kind == NODE_CWHILE,
        .is_declaration = parent && parent->kind == NODE_PROGRAM,
        .is_implied = node->sugar == SUGAR_IMPLIED,
        .has_constant = node->kind == NODE_CST || (node->kind == NODE_CASE && node->operand),
        .tests_first = node->tests_first,
        .is_variadic = node->is_variadic,
        .constant = node->value,
        .bytes = literal ? literal->text : NULL,
        .byte_count = literal ? literal->length : 0,
    };
}

static const Term *describe(Terms *terms, const Node *node, const Node *parent) {
    if (!node) return NULL;
    if (node->kind == NODE_CFUN) terms->function = node->name->text;
    Subject *subject = add(terms, (Subject){term_without_subterms(terms, node, parent),
                                            form_first_rule(node), is_axiom(node)});
    entry_for(terms, node)->subject = subject;
    note_if_predefined(terms, node->symbol);
    /* What the source does not show stands where the term around it does. */
    Span span = span_is_known(node->span) || !parent ? node->span : parent->span;
    set_start(terms, &subject->term.extent, span);
    describe_subterms(terms, &subject->term, node);
    set_end(terms, &subject->term.extent, span);
    if (node->kind == NODE_CWHILE && node->sugar == SUGAR_FOR)
        subject->term.text = trace_text_rest(terms->arena, &subject->term, node->kind);
    if (node->kind == NODE_CFUN) terms->function = NULL;
    return &subject->term;
}

void terms_init(Terms *terms, Arena *arena, const Program *program) {
    uint32_t count = program->base.sources.files.count;
    *terms = (Terms){arena, program, .files = ARENA_ARRAY(arena, SourceFile, count)};
    for (uint32_t i = 0; i < count; i++) {
        const Source *source = program->base.sources.files.at[i];
        terms->files[i] = (SourceFile){source->path, source->text, source->length};
    }
    describe(terms, program_shown_tree(program), NULL);
}

const Subject *terms_of(Terms *terms, const Node *node) { return entry_for(terms, node)->subject; }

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

static const Subject *describe_rest(Terms *terms, const Subject *whole, Node rest, uint32_t done) {
    Subject *subject = add(terms, *whole);
    if (rest.kind == NODE_CWHILE) {
        subject->term.tests_first = rest.tests_first = true;
    } else {
        rest.items = (Nodes){rest.items.at + done, rest.items.count - done, 0};
        shorten(&subject->term, &whole->term, done);
    }
    subject->tried = form_first_rule(&rest);
    subject->term.form = trace_text_form(terms->arena, &rest);
    subject->term.text = trace_text_rest(terms->arena, &subject->term, rest.kind);
    return subject;
}

static const Subject **derived_slot(Terms *terms, const Node *node, uint32_t index) {
    TermEntry *entry = entry_for(terms, node);
    if (!entry->derived)
        entry->derived = ARENA_ARRAY(terms->arena, const Subject *, node->items.count + 1);
    return &entry->derived[index];
}

const Subject *terms_rest(Terms *terms, const Node *node, uint32_t done) {
    if (node->kind == NODE_CWHILE && node->tests_first) return terms_of(terms, node);
    const Subject **rest = derived_slot(terms, node, done);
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
    return &add(terms, (Subject){term, RULE_CST, true})->term;
}

const Subject *terms_operation(Terms *terms, const Node *opset) {
    const Subject **operation = derived_slot(terms, opset, 0);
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
    return *operation = add(terms, (Subject){term, form_binary_rule(opset->op), false});
}

const Subject *terms_application(Terms *terms, const char *name, const Symbol *function) {
    TermEntry *entry = entry_for(terms, name);
    if (entry->subject) return entry->subject;
    Term term = {
        .constructor = "APPLY",
        .name = name,
        .form = arena_printf(terms->arena, "CALL(%s, …)", name),
        .text = arena_printf(terms->arena, "%s(…)", name),
        .function = name,
        .is_implied = true,
    };
    if (function) {
        set_start(terms, &term.extent, function->declaration->name_span);
        set_end(terms, &term.extent, function->declaration->name_span);
    }
    return entry->subject =
               add(terms, (Subject){term, function ? RULE_CALL : RULE_CALL_LIB, false});
}
