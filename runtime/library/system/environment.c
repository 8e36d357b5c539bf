/* The environment. A run has its own copy, so the host's never points into μ, and never changes. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "runtime/library/system/system.h"

static System *with_environment(const Call *call) {
    System *state = system_of(call);
    for (char **entry = environ; !state->has_environment && entry && *entry; entry++)
        LIST_PUSH(call->runtime->arena, &state->environment, (Variable){.inherited = *entry});
    state->has_environment = true;
    return state;
}

static const char *text_of(const Call *call, const Variable *variable) {
    return variable->inherited ? variable->inherited : call_string(call, variable->address, NULL);
}

static Variable *find(const Call *call, const char *name, size_t length) {
    System *state = with_environment(call);
    for (uint32_t i = 0; i < state->environment.count && length > 0; i++) {
        const char *text = text_of(call, &state->environment.at[i]);
        if (strncmp(text, name, length) == 0 && text[length] == '=')
            return &state->environment.at[i];
    }
    return NULL;
}

const char *environment_value(const Call *call, const char *name) {
    const Variable *variable = find(call, name, strlen(name));
    return variable ? text_of(call, variable) + strlen(name) + 1 : NULL;
}

char **environment_for_host(const Call *call) {
    System *state = with_environment(call);
    char **entries = ARENA_ARRAY(&state->scratch, char *, state->environment.count + 1);
    for (uint32_t i = 0; i < state->environment.count; i++)
        entries[i] = (char *)text_of(call, &state->environment.at[i]);
    return entries;
}

Outcome libc_getenv(Call *call) {
    Variable *variable = find(call, call->at[0].text, call->at[0].length);
    if (!variable) return value(0);
    if (variable->inherited) {
        const char *text = variable->inherited;
        Word copy = call_new_string(call, BLOCK_LIBRARY, text, strlen(text));
        if (!copy) return value(0);
        *variable = (Variable){.address = copy};
    }
    return value(variable->address + (Word)call->at[0].length + 1);
}

/* `old` is the variable of the same name, or NULL. */
static Outcome put(const Call *call, Variable *old, Word address) {
    Variable variable = {.address = address};
    if (old)
        *old = variable;
    else
        LIST_PUSH(call->runtime->arena, &system_of(call)->environment, variable);
    return value(0);
}

static bool is_name(const Argument *name) { return name->length > 0 && !strchr(name->text, '='); }

Outcome libc_unsetenv(Call *call) {
    if (!is_name(&call->at[0])) return system_failure(EINVAL);
    System *state = with_environment(call);
    for (Variable *old; (old = find(call, call->at[0].text, call->at[0].length));) {
        const Variable *last = &state->environment.at[--state->environment.count];
        memmove(old, old + 1, (size_t)(last - old) * sizeof *old);
    }
    return value(0);
}

/* The string itself becomes part of the environment. Without a '=', glibc removes the name. */
Outcome libc_putenv(Call *call) {
    const char *text = call->at[0].text, *equals = strchr(text, '=');
    if (equals) return put(call, find(call, text, (size_t)(equals - text)), call->at[0].word);
    libc_unsetenv(call);
    return value(0);
}

Outcome libc_setenv(Call *call) {
    const Argument *name = &call->at[0], *text = &call->at[1];
    if (!is_name(name)) return system_failure(EINVAL);
    Variable *old = find(call, name->text, name->length);
    if (old && !call_int(call, 2)) return value(0);

    Runtime *runtime = call->runtime;
    Word entry = access_allocate(runtime, BLOCK_LIBRARY, name->length + text->length + 2, DEFINED);
    if (!entry) return system_failure(ENOMEM);
    access_copy(runtime, entry, name->word, name->length);
    call_store(call, entry + (Word)name->length, '=', 1);
    access_copy(runtime, entry + (Word)name->length + 1, text->word, text->length);
    return put(call, old, entry);
}
