/* The conditions by which a hypothesis picks its nodes, where a pattern cannot. */
#pragma once

#include "tools/oracle/pmc/blame/hypothesis.h"

Guard is_large_constant, is_large_operand, is_high_character, is_octal_constant, is_oddly_spelt,
    is_string, is_odd_string;
Guard is_comparison, is_increment, is_division_in_operand, is_sequence, is_condition,
    is_deep_expression;
Guard is_used_assignment, is_used_element_store, is_used_pointer_store;

Guard is_call, is_own_call, is_library_call, is_indirect_call, is_nested_call, is_call_in_operand;
Guard is_recursive_call, has_two_arguments, has_stack_arguments, is_long_library_call,
    has_computed_argument;
Guard gives_library_int, gives_library_long, may_give_no_value;

Guard is_global, is_in_frame, has_initialiser, has_two_declarators, is_initialised_global,
    has_assembler_name;
Guard hides_a_local, hides_a_global, hides_any_variable;
Guard binds_a_globals_name, is_parameter_like_a_global;

Guard is_branch, is_loop, is_inner_loop, is_breakable, is_inner_breakable, breaks_loop,
    breaks_switch, continues_from_switch;
Guard is_switch_subject, is_case_body, is_default;

Guard is_try, is_finally, is_handler, is_handler_before_finally, has_two_handlers;
Guard is_thrown_value, names_an_exception;

/* x86-64 passes so many arguments in registers. */
enum { REGISTER_ARGUMENTS = 6 };
