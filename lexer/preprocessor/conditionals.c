#include "lexer/preprocessor/conditionals.h"

#include <string.h>

#include "lexer/preprocessor/budget.h"
#include "lexer/preprocessor/condition.h"
#include "lexer/preprocessor/definitions.h"
#include "lexer/preprocessor/directives.h"
#include "lexer/preprocessor/files.h"
#include "lexer/preprocessor/macro.h"

static bool test(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    const char *name = directive.spelling->text;
    if (!strstr(name, "def")) return condition_holds(pp, operands);
    if (!definitions_expect_name(pp, directive, *operands)) return false;
    directives_expect_end(pp, directive, operands + 1);
    bool is_defined = macro_named(pp, *operands) != NULL;
    return strstr(name, "ndef") ? !is_defined : is_defined;
}

static void begin_group(Conditional *conditional, bool is_taken) {
    conditional->is_skipping = !is_taken;
    conditional->is_decided |= is_taken;
}

void conditionals_if(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    if (pp->conditionals.count == MAX_CONDITIONAL_DEPTH)
        budget_refuse(pp, directive.span, "#if is nested too deeply; the limit is %d",
                      MAX_CONDITIONAL_DEPTH);
    bool is_skipped = conditionals_are_skipping(pp);
    Conditional conditional = {directive, .is_within_skipped = is_skipped,
                               .is_decided = is_skipped};
    begin_group(&conditional, !is_skipped && test(pp, directive, operands));
    LIST_PUSH(&pp->arena, &pp->conditionals, conditional);
}

/* The conditional that a directive belongs to, or NULL. */
static Conditional *innermost(Preprocessor *pp, Lexeme directive) {
    if (pp->conditionals.count > files_top(pp)->outer_conditionals)
        return &pp->conditionals.at[pp->conditionals.count - 1];
    diagnostics_error(pp->diagnostics, directive.span, "#%s without #if", directive.spelling->text);
    return NULL;
}

static Conditional *continued(Preprocessor *pp, Lexeme directive) {
    Conditional *conditional = innermost(pp, directive);
    if (conditional && conditional->has_else) {
        diagnostics_error(pp->diagnostics, directive.span, "#%s after #else",
                          directive.spelling->text);
        diagnostics_note(pp->diagnostics, conditional->directive.span,
                         "the conditional began here");
    }
    return conditional;
}

void conditionals_elif(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    Conditional *conditional = continued(pp, directive);
    if (conditional)
        begin_group(conditional, !conditional->is_decided && test(pp, directive, operands));
}

void conditionals_else(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    Conditional *conditional = continued(pp, directive);
    if (!conditional) return;
    if (!conditional->is_within_skipped) directives_expect_end(pp, directive, operands);
    conditional->has_else = true;
    begin_group(conditional, !conditional->is_decided);
}

void conditionals_endif(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    const Conditional *conditional = innermost(pp, directive);
    if (!conditional) return;
    if (!conditional->is_within_skipped) directives_expect_end(pp, directive, operands);
    pp->conditionals.count--;
}

void conditionals_end_file(Preprocessor *pp) {
    while (pp->conditionals.count > files_top(pp)->outer_conditionals) {
        Lexeme directive = pp->conditionals.at[--pp->conditionals.count].directive;
        diagnostics_error(pp->diagnostics, directive.span, "this #%s has no #endif",
                          directive.spelling->text);
    }
}
