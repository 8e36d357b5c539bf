/* assert, va_start and va_arg: written as calls, but constructors of their own. */
#pragma once

#include "parser/checks/scopes.h"

bool builtin_is_named(const Name *name);
/* The arguments are resolved already. A misused one is reported, and may stay a CALL. */
void builtin_rewrite_call(Scopes *scopes, Node *call, bool is_in_variadic_function);
