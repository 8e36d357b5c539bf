#include "parser/checks/builtins.h"

#include <string.h>

#include "parser/refuse.h"
#include "parser/tree/build.h"

bool builtin_is_named(const Name *name) {
    return strcmp(name->text, "assert") == 0 || strcmp(name->text, "va_start") == 0 ||
           strcmp(name->text, "va_arg") == 0;
}

/* As in any call, a missing argument is 0, and surplus ones are evaluated, the last first. */
static Node *asserted(Program *program, const Node *call) {
    Nodes arguments = call->items, reversed = NO_NODES;
    if (arguments.count == 1) return arguments.at[0];
    diagnostics_warning(&program->base.diagnostics, call->name_span,
                        "'assert' takes 1 argument, but is given %u", arguments.count);
    if (arguments.count == 0) return build_cst(&program->base.arena, 0);
    for (uint32_t i = arguments.count; i-- > 0;)
        LIST_PUSH(&program->base.arena, &reversed, arguments.at[i]);
    return build_sequence(&program->base.arena, reversed);
}

static void make_assert(Scopes *scopes, Node *call) {
    Program *program = scopes->program;
    Position position = sources_line(&program->base.sources, call->span.begin);
    const char *place = arena_printf(&program->base.arena, "%s:%u",
                                     position.source ? position.path : "", position.line);
    Node *message =
        build_string(&program->base.arena, names_intern_string(&program->base.names, place));
    message->sugar = SUGAR_IMPLIED;
    scopes_add_string(scopes, build_over(message, call->span));

    call->operand = asserted(program, call);
    call->message = message;
    call->kind = NODE_ASSERT;
    call->name = NULL;
    call->symbol = NULL;
    call->items = NO_NODES;
}

static void make_variadic_access(Program *program, Node *call, bool is_variadic) {
    const char *builtin = call->name->text;
    if (!is_variadic)
        REFUSE(program, call->name_span, "'%s' belongs in a function with '...'", builtin);
    if (call->items.count != 1) {
        REFUSE(program, call->name_span, "'%s' takes one variable, as in %s(ap), but is given %u",
               builtin, builtin, call->items.count);
        return;
    }
    const Node *cursor = call->items.at[0];
    if (cursor->kind != NODE_VAR || symbol_is_function(cursor->symbol)) {
        REFUSE(program, cursor->span, "the argument of '%s' must be a variable", builtin);
        return;
    }
    call->kind = strcmp(builtin, "va_start") == 0 ? NODE_VA_START : NODE_VA_ARG;
    call->name = cursor->name;
    call->name_span = cursor->name_span;
    call->symbol = cursor->symbol;
    call->items = NO_NODES;
}

void builtin_rewrite_call(Scopes *scopes, Node *call, bool is_in_variadic_function) {
    if (strcmp(call->name->text, "assert") == 0)
        make_assert(scopes, call);
    else
        make_variadic_access(scopes->program, call, is_in_variadic_function);
}
