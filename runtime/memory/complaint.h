/* The words in which a forbidden use of memory is reported. Each function ends the run as stuck. */
#pragma once

#include "runtime/runtime.h"

/* An address as a reader would name it: NULL, &x, heap#2+8, "text", or else its number. */
const char *complaint_name_address(Runtime *runtime, Word address);

/* `size` bytes at `address` are not all in dom μ. `verb` is "read" or "write". */
_Noreturn void complain_of_access(Runtime *runtime, Word address, size_t size, const char *verb);
_Noreturn void complain_of_literal_write(Runtime *runtime, Word address);
_Noreturn void complain_of_unended_string(Runtime *runtime, Word address);
/* `address` is not the start of the live block that was `wanted`. */
_Noreturn void complain_of_block(Runtime *runtime, Word address, const char *wanted);
_Noreturn void complain_of_undefined_word(Runtime *runtime, Outcome word, const char *use);
_Noreturn void complain_of_undefined_byte(Runtime *runtime, Word address, Shadow shadow);
