/* The oracle's file of settings, and its reading of a shell command, on any bytes. */
#include <string.h>

#include "tests/fuzz/fuzz.h"
#include "tools/oracle/commands/settings.h"
#include "tools/oracle/host/shell.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Arena arena = {0};
    Text bytes = text_new(&arena);
    text_append(&bytes, (const char *)data, size);
    Settings settings = settings_parse(&arena, &bytes);
    for (uint32_t i = 0; i < settings.count; i++) {
        const char *value = settings.at[i].value;
        FUZZ_REQUIRE(!strpbrk(settings.at[i].name, "=\n") && (!value || !strchr(value, '\n')));
        /* Nothing is at home in a folder that is not there. */
        if (value && !strstr(value, "python"))
            FUZZ_REQUIRE(strcmp(shell_anchor(&arena, value, "/dev/null"), value) == 0);
        if (value) shell_anchor(&arena, value, "/");
    }
    arena_free(&arena);
    return 0;
}
