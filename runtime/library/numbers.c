/* The numeric functions of stdlib.h. */
#include "runtime/library/table.h"

Outcome libc_abs(Call *call) {
    return value(call->at[0].word < 0 ? -call->at[0].word : call->at[0].word);
}
