#include "tools/common/complain.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "support/text.h"

void complain_as(const char *command) { program_invocation_short_name = (char *)command; }

bool complain(const char *format, ...) {
    Arena arena = {0};
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(&arena, format, arguments);
    va_end(arguments);
    Text line = text_new(&arena);
    text_put_visible(&line, message, strlen(message));
    fprintf(stderr, "%s: %s\n", program_invocation_short_name, line.chars);
    arena_free(&arena);
    return false;
}
