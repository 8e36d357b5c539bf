/* strerror and strsignal. */
#include "runtime/library/string/messages.h"

#include <string.h>

#include "runtime/library/state.h"
#include "runtime/library/table.h"

const char *message_of_error(int number, char space[MESSAGE_SIZE]) {
    return strerror_r(number, space, MESSAGE_SIZE);
}

/* The program's copy of the message for the number in the first argument. It is made once, so
 * that a loop takes no memory. */
static Outcome keep_message(Call *call, Word kept[MESSAGE_SLOTS], const char *text) {
    Word *slot = &kept[smaller(call_size(call, 0), MESSAGE_SLOTS - 1)];
    if (*slot && slot == &kept[MESSAGE_SLOTS - 1]) {
        memory_release(&call->runtime->memory, *slot, call->runtime->site);
        *slot = 0;
    }
    if (!*slot) *slot = call_new_string(call, BLOCK_LIBRARY, text, strlen(text));
    return value(*slot);
}

Outcome libc_strerror(Call *call) {
    char space[MESSAGE_SIZE];
    const char *text = message_of_error(call_int(call, 0), space);
    return keep_message(call, call->runtime->library->error_messages, text);
}

/* The GNU one, which uses the program's buffer only for an unknown number. */
Outcome libc_strerror_r(Call *call) {
    char space[MESSAGE_SIZE];
    if (message_of_error(call_int(call, 0), space) != space) return libc_strerror(call);
    Word buffer = call->at[1].word;
    if (call_size(call, 2) > 0) {
        size_t length = strnlen(space, call_size(call, 2) - 1);
        space[length] = '\0';
        access_write(call->runtime, buffer, space, length + 1);
    }
    return value(buffer);
}

Outcome libc_strsignal(Call *call) {
    return keep_message(call, call->runtime->library->signal_messages,
                        strsignal(call_int(call, 0)));
}
