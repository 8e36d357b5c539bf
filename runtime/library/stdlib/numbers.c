/* The numeric functions of stdlib.h. */
#include <ctype.h>
#include <strings.h>

#include "runtime/library/state.h"
#include "runtime/library/table.h"
#include "runtime/library/view.h"

/* The furthest that the host reads a number: past spaces, a sign, and letters or digits. */
static size_t end_of_numeral(const View *text) {
    size_t at = 0;
    while (at < text->room && isspace(text->bytes[at])) at++;
    if (at < text->room && (text->bytes[at] == '+' || text->bytes[at] == '-')) at++;
    while (at < text->room && isalnum(text->bytes[at])) at++;
    return at;
}

/* As strtol or strtoul, on the first argument. `end_place` may be 0. */
static Outcome parse(Call *call, Word end_place, int base, bool is_signed) {
    View text = view_open(call->runtime, call->at[0].word);
    view_stop_at(&text, end_of_numeral(&text));
    const char *start = (const char *)text.bytes;
    char *end;
    Word number = is_signed ? strtol(start, &end, base) : (Word)strtoul(start, &end, base);
    bool is_valid_base = base == 0 || (base >= 2 && base <= 36);
    if (end_place && is_valid_base)
        call_store(call, end_place, text.address + (end - start), WORD_BYTES);
    return value(number);
}

Outcome libc_atol(Call *call) { return parse(call, 0, 10, true); }
Outcome libc_atoi(Call *call) { return libc_atol(call); }
Outcome libc_atoll(Call *call) { return libc_atol(call); }

Outcome libc_strtol(Call *call) { return parse(call, call->at[1].word, call_int(call, 2), true); }
Outcome libc_strtoul(Call *call) { return parse(call, call->at[1].word, call_int(call, 2), false); }
Outcome libc_strtoll(Call *call) { return libc_strtol(call); }
Outcome libc_strtoull(Call *call) { return libc_strtoul(call); }

Outcome libc_labs(Call *call) {
    Word number = call->at[0].word;
    return value(number < 0 ? word_neg(number) : number);
}

Outcome libc_abs(Call *call) { return libc_labs(call); }
Outcome libc_llabs(Call *call) { return libc_labs(call); }

Outcome libc_ffsl(Call *call) { return value(ffsl(call->at[0].word)); }
Outcome libc_ffs(Call *call) { return libc_ffsl(call); }

static void seed(Library *library, unsigned number) {
    initstate_r(number, (char *)library->generator_state, sizeof library->generator_state,
                &library->generator);
    library->is_seeded = true;
}

Outcome libc_srandom(Call *call) {
    seed(call->runtime->library, (unsigned)call_int(call, 0));
    return value(0);
}

Outcome libc_random(Call *call) {
    Library *library = call->runtime->library;
    if (!library->is_seeded) seed(library, 1);
    int32_t number;
    random_r(&library->generator, &number);
    return value(number);
}

Outcome libc_srand(Call *call) { return libc_srandom(call); }
Outcome libc_rand(Call *call) { return libc_random(call); }

Outcome libc_rand_r(Call *call) {
    unsigned state = (unsigned)call_load(call, call->at[0].word, sizeof state);
    int number = rand_r(&state);
    call_store(call, call->at[0].word, state, sizeof state);
    return value(number);
}
