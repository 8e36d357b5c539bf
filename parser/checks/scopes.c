#include "parser/checks/scopes.h"

#include "support/near_name.h"

static Symbol *new_symbol(Scopes *scopes, SymbolKind kind, const Name *name) {
    Program *program = scopes->program;
    Symbol *symbol = ARENA_NEW(&program->base.arena, Symbol);
    *symbol = (Symbol){.kind = kind, .name = name};
    if (kind == SYMBOL_GLOBAL) LIST_PUSH(&program->base.arena, &program->globals, symbol);
    if (kind == SYMBOL_FUNCTION) {
        symbol->index = program->functions.count;
        LIST_PUSH(&program->base.arena, &program->functions, symbol);
    }
    return symbol;
}

static Meaning *predefine(Scopes *scopes, const char *name) {
    return scopes_meaning(scopes, names_intern_string(&scopes->program->base.names, name));
}

Scopes scopes_new(Program *program, const Prelude *prelude) {
    static const char *const streams[STANDARD_STREAM_COUNT] = {"stdin", "stdout", "stderr"};
    size_t room = program->base.names.by_id.count + STANDARD_STREAM_COUNT +
                  prelude->constant_count + prelude->function_count;
    Scopes scopes = {program, prelude,
                     .meanings = ARENA_ARRAY(&program->base.arena, Meaning, room)};
    for (size_t i = 0; i < STANDARD_STREAM_COUNT; i++) {
        const Name *name = names_intern_string(&program->base.names, streams[i]);
        scopes_meaning(&scopes, name)->declared = new_symbol(&scopes, SYMBOL_GLOBAL, name);
    }
    for (size_t i = 0; i < prelude->constant_count; i++)
        predefine(&scopes, prelude->constants[i].name)->constant = &prelude->constants[i];
    for (size_t i = 0; i < prelude->function_count; i++)
        predefine(&scopes, prelude->functions[i].name)->library = &prelude->functions[i];
    scopes.name_count = program->base.names.by_id.count;
    return scopes;
}

Symbol *scopes_find(Scopes *scopes, const Name *name) {
    Meaning *meaning = scopes_meaning(scopes, name);
    if (meaning->declared) return meaning->declared;
    if (meaning->external) return meaning->external;
    meaning->external =
        new_symbol(scopes, meaning->library ? SYMBOL_LIBRARY : SYMBOL_UNKNOWN, name);
    if (meaning->library)
        meaning->external->index = (uint32_t)(meaning->library - scopes->prelude->functions);
    return meaning->external;
}

Symbol *scopes_declare(Scopes *scopes, Node *declaration, SymbolKind kind) {
    Symbol *symbol = new_symbol(scopes, kind, declaration->name);
    symbol->declaration = declaration;
    symbol->site = scopes_add_site(scopes, declaration->name_span, declaration->name);
    Meaning *meaning = scopes_meaning(scopes, declaration->name);
    LIST_PUSH(&scopes->program->base.arena, &scopes->hidings,
              ((Hiding){meaning, meaning->declared}));
    return meaning->declared = declaration->symbol = symbol;
}

void scopes_close(Scopes *scopes, uint32_t mark) {
    while (scopes->hidings.count > mark) {
        Hiding hiding = scopes->hidings.at[--scopes->hidings.count];
        hiding.meaning->declared = hiding.hidden;
    }
}

const char *scopes_suggest(const Scopes *scopes, const Name *name) {
    /* A search reads every name, so a file full of errors gets only the first few. */
    enum { MAX_SEARCHES = 50 };
    Program *program = scopes->program;
    if (program->base.diagnostics.errors + program->base.diagnostics.warnings > MAX_SEARCHES)
        return "";

    NearName near = near_name_start(name->text);
    for (uint32_t id = 0; id < scopes->name_count; id++) {
        const Meaning *meaning = &scopes->meanings[id];
        if (id != name->id && (meaning->declared || meaning->constant || meaning->library))
            near_name_offer(&near, program->base.names.by_id.at[id]->text);
    }
    return near.best ? arena_printf(&program->base.arena, "; did you mean '%s'?", near.best) : "";
}

SiteId scopes_add_site(Scopes *scopes, Span span, const Name *name) {
    Program *program = scopes->program;
    LIST_PUSH(&program->base.arena, &program->sites, ((Site){span, name ? name->text : NULL}));
    return program->sites.count - 1;
}

void scopes_add_string(Scopes *scopes, Node *string) {
    string->site = scopes_add_site(scopes, string->span, NULL);
    LIST_PUSH(&scopes->program->base.arena, &scopes->program->strings, string);
}
