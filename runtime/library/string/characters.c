/* ctype.h, in the C locale. A test gives glibc's bit for its class, such as 2048, and not 1. */
#include <ctype.h>
#include <limits.h>

#include "runtime/library/table.h"

static bool is_in_table(int code) { return code >= SCHAR_MIN && code <= UCHAR_MAX; }

/* Beyond its table, glibc reads whatever lies there. */
static Outcome classify(Call *call, int class_bit) {
    int code = call_int(call, 0);
    if (!is_in_table(code) && call->runtime->memory.strict)
        ending_stuck(call->runtime, "-128 ≤ c ≤ 255",
                     "%s is given %d, which is no character; take one byte with & BYTE", call->name,
                     code);
    return value(isascii(code) ? (*__ctype_b_loc())[code] & class_bit : 0);
}

Outcome libc_isalnum(Call *call) { return classify(call, _ISalnum); }
Outcome libc_isalpha(Call *call) { return classify(call, _ISalpha); }
Outcome libc_isblank(Call *call) { return classify(call, _ISblank); }
Outcome libc_iscntrl(Call *call) { return classify(call, _IScntrl); }
Outcome libc_isdigit(Call *call) { return classify(call, _ISdigit); }
Outcome libc_isgraph(Call *call) { return classify(call, _ISgraph); }
Outcome libc_islower(Call *call) { return classify(call, _ISlower); }
Outcome libc_isprint(Call *call) { return classify(call, _ISprint); }
Outcome libc_ispunct(Call *call) { return classify(call, _ISpunct); }
Outcome libc_isspace(Call *call) { return classify(call, _ISspace); }
Outcome libc_isupper(Call *call) { return classify(call, _ISupper); }
Outcome libc_isxdigit(Call *call) { return classify(call, _ISxdigit); }

Outcome libc_isascii(Call *call) { return value(isascii(call_int(call, 0))); }
Outcome libc_toascii(Call *call) { return value(toascii(call_int(call, 0))); }

/* Moves a letter from the alphabet that starts at `from` to the one that starts at `to`. */
static Outcome change_case(int code, int from, int to) {
    if (code >= from && code <= from + ('z' - 'a')) return value(code - from + to);
    return value(is_in_table(code) && code != EOF ? (uint8_t)code : code);
}

Outcome libc_tolower(Call *call) { return change_case(call_int(call, 0), 'A', 'a'); }
Outcome libc_toupper(Call *call) { return change_case(call_int(call, 0), 'a', 'A'); }
