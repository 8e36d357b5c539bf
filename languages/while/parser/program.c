#include "languages/while/parser/program.h"

#include "languages/while/lexer/lexer.h"
#include "languages/while/parser/parser.h"
#include "languages/while/parser/resolve.h"

static void parse(Program *program, Tokens tokens) {
    Parser parser = {program, .tokens = tokens.at};
    while_parse(&parser);
    if (span_is_known(parser.too_deep))
        diagnostics_error(&program->base.diagnostics, parser.too_deep,
                          "this is nested too deeply; the limit is %d levels, where each `+` of a "
                          "chain is one, and about %d brackets",
                          MAX_TREE_HEIGHT, MAX_STACK_DEPTH);
    else if (!parser.root)
        while_report_syntax_error(&parser);
    program->root = parser.root;
}

static bool read_into(PmcProgram *base, const PmcSource *source, const void *context) {
    (void)context;
    Program *program = (Program *)base;
    const Source *file;
    if (!program_add_file(base, source, &file)) return false;
    program->is_snippet = source->is_snippet;
    Tokens tokens = file ? while_scan(file, &base->diagnostics) : (Tokens){0};
    if (base->diagnostics.errors == 0) parse(program, tokens);
    if (base->diagnostics.errors == 0) while_resolve(program);
    return true;
}

PmcProgram *while_load(const PmcSource *source) {
    return program_read(sizeof(Program), source, read_into, NULL);
}
