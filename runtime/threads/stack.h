/* The host memory of a thread's stack. It is only reserved: a page costs nothing until used. */
#pragma once

#include "runtime/runtime.h"

/* Room for options->max_depth calls, or as much as the host allows. False if that is too little. */
bool stack_map(Stack *stack, const PmcOptions *options, bool is_first_thread);
void stack_unmap(Stack stack);
