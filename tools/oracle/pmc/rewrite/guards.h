/* The conditions by which a clause picks its nodes, where a pattern cannot. */
#pragma once

#include "tools/oracle/pmc/rewrite/clause.h"

Guard is_large_constant, is_large_operand, is_high_character, is_octal_constant, is_oddly_spelt,
    is_string, is_odd_string;
Guard has_used_value, is_sequence, is_condition, is_untested_condition;
Guard indexes_a_call, indexes_an_expression, has_computed_index, is_computed_store,
    has_operand_with_effect, has_computed_operand;

Guard is_call, is_own_call, is_library_call, is_scanning_call, prints_several_values,
    is_other_library_call, is_indirect_call, calls_a_later_function;
Guard has_two_arguments, has_stack_arguments, has_stack_parameters, has_argument_with_effect,
    has_computed_argument;
Guard gives_library_int, gives_library_long, gives_library_pointer, may_fall_off;

Guard has_initialiser, has_two_declarators, is_initialised_global, has_assembler_name,
    has_no_spare_local, has_adjacent_globals;
Guard hides_a_local, hides_a_global, hides_any_variable, binds_a_globals_name,
    is_parameter_like_a_global;
Guard names_a_local_with_namesake, names_a_handlers_namesake;

Guard is_inner_loop, is_breakable, is_inner_breakable, breaks_loop, breaks_switch,
    continues_from_switch;
Guard is_switch_subject, is_case_body, is_default;

Guard is_finally, has_finally, is_handler_before_finally, has_two_handlers, is_thrown_value,
    throws_computed_value, names_an_exception;
Guard is_busy_in_finally, jumps_in_finally, jumps_in_handler, is_try_in_handler, is_try_in_try,
    leaves_try, throws_out_of_main, has_no_return_in_body;

Guard is_printed_otherwise, can_be_left_out;

/* What the name of a variable starts with, if it is there only to take up room. */
#define SPARE "spare"

/* x86-64 passes so many arguments in registers. */
enum { REGISTER_ARGUMENTS = 6 };
