/* ±C, as the tools see it. */
#include "eval/language.h"

#include <string.h>

#include "eval/rule_table.h"
#include "eval/run.h"
#include "parser/dialects/dialect.h"
#include "parser/print/print_tree.h"
#include "runtime/library/library.h"

static PmcProgram *load(const PmcSource *source) {
    return (PmcProgram *)program_load(source, library_prelude());
}

static void print(const PmcProgram *program, Text *out) {
    print_tree(out, program_shown_tree(program_of(program)));
}

static bool defines_function(const PmcProgram *base, const char *name) {
    const Program *program = program_of(base);
    for (uint32_t i = 0; i < program->functions.count && !program_is_bare_snippet(program); i++)
        if (strcmp(program->functions.at[i]->name->text, name) == 0) return true;
    return false;
}

const Language pmc_language = {
    .name = "pmc",
    .title = "±C",
    .credit = "±C is N. Villani's language, and extends J. Goubault-Larrecq's C--.",
    .extensions = (const char *const[]){NULL},
    .dialects = DIALECT_NAMES,
    .takes_arguments = true,
    .handles_signals = true,
    .spelling = {.keywords = "int long char void const static if else while do for switch case "
                             "default break continue return throw try catch finally #define "
                             "#undef #include #if #ifdef #ifndef #elif #else #endif #error #line "
                             "#pragma",
                 .line_comment = "//",
                 .comment_open = "/*",
                 .comment_close = "*/",
                 .quotes = "\"'"},
    .calculus = &pmc_calculus,
    .load = load,
    .expand = program_expand,
    .print_tree = print,
    .defines_function = defines_function,
    .run = run_to_end,
};
