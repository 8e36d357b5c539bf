#include "languages/c0/parser/program.h"

#include "languages/c0/lexer/lexer.h"
#include "languages/c0/parser/checker.h"
#include "languages/c0/parser/header.h"
#include "languages/c0/parser/parser.h"

/* False if the file has a lexical or a syntax error. After one, each later declaration is still
 * parsed, for its own errors. */
static bool parse(Lexer *lexer, const Source *file, Parser parser) {
    parser.tokens = c0_scan(lexer, file).at;
    if (!parser.tokens) return false;
    c0_parse(&parser);
    bool is_sound = parser.root;
    while (parser.unexpected) {
        parser.tokens = c0_report_syntax_error(&parser);
        parser.unexpected = NULL;
        if (parser.tokens->kind != TOKEN_END) c0_parse(&parser);
    }
    return is_sound;
}

bool c0_read(Program *program, const PmcSource *source) {
    PmcProgram *base = &program->base;
    const Source *file;
    base->sources.takes_any_bytes = true;
    if (!program_add_file(base, source, &file)) return false;
    program->is_snippet = source->is_snippet;
    program->level = (int)source->dialect <= L4 ? (Level)source->dialect : LEVEL_ANY;
    c0_init_basic_types(program->types);
    const Source *header = c0_add_header(program, source);
    if (base->diagnostics.errors) return true;

    Lexer lexer = {&base->names, .diagnostics = &base->diagnostics};
    bool is_sound = !header || parse(&lexer, header, (Parser){program, .is_header = true});
    is_sound &= parse(&lexer, file, (Parser){program, .is_snippet = source->is_snippet});
    if (is_sound) c0_check(program);
    return true;
}
