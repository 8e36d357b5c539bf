/* The rewritings that a pattern cannot express, mostly because they work on a whole list. */
#pragma once

#include "tools/oracle/pmc/rewrite/clause.h"

Change digits_as_decimal, string_made_unique, string_escaped_in_decimal, items_reversed;
Change arguments_from_the_left, variable_arguments_last, arguments_reversed,
    stack_arguments_reversed, callee_first;
Change declaration_as_assignment, declaration_unseen, declarators_from_the_right,
    initialiser_after_binding;
Change initialisers_dropped, default_never_chosen, one_exception_name, later_handlers_dropped;

/* Those of the detours. */
Change unchanged, spelling_forgotten, constant_in_pieces, string_made_plain, renamed, return_added,
    spare_locals_added, spare_globals_added;
Change operands_in_variables, value_in_variable, wide_result_unused, stack_arguments_dropped,
    finally_dropped, left_out;
