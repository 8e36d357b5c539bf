/* The rewritings that a pattern cannot express, mostly because they work on a whole list. */
#pragma once

#include "tools/oracle/pmc/blame/hypothesis.h"

Change digits_as_decimal, string_made_unique, string_escaped_in_decimal, items_reversed;
Change arguments_from_the_left, variable_arguments_last, arguments_reversed,
    stack_arguments_reversed, callee_first;
Change declaration_as_assignment, declaration_unseen, declarators_from_the_right,
    initialiser_after_binding;
Change initialisers_dropped, default_never_chosen, one_exception_name, later_handlers_dropped;
