/* Files and folders, by name. */
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/library/system/system.h"

Outcome libc_access(Call *call) { return value(access(call->at[0].text, call_int(call, 1))); }
Outcome libc_unlink(Call *call) { return value(unlink(call->at[0].text)); }
Outcome libc_rmdir(Call *call) { return value(rmdir(call->at[0].text)); }
Outcome libc_link(Call *call) { return value(link(call->at[0].text, call->at[1].text)); }
Outcome libc_symlink(Call *call) { return value(symlink(call->at[0].text, call->at[1].text)); }

Outcome libc_mkdir(Call *call) { return value(mkdir(call->at[0].text, (mode_t)call_int(call, 1))); }
Outcome libc_chmod(Call *call) { return value(chmod(call->at[0].text, (mode_t)call_int(call, 1))); }

/* The host goes back afterwards, since its own paths, such as that of --result, may be relative. */
Outcome libc_chdir(Call *call) {
    System *state = system_of(call);
    char folder[PATH_MAX];
    if (!state->first_folder && getcwd(folder, sizeof folder))
        state->first_folder = arena_copy_text(call->runtime->arena, folder, strlen(folder));
    return value(chdir(call->at[0].text));
}

/* With no buffer, glibc takes one from malloc: of that size, or just large enough for size 0. */
Outcome libc_getcwd(Call *call) {
    Word buffer = call->at[0].word;
    size_t size = call_size(call, 1);
    if (buffer && size == 0) return system_null(EINVAL);
    if (buffer) access_writable(call->runtime, buffer, size);

    char folder[PATH_MAX];
    if (!getcwd(folder, sizeof folder)) return value(0);
    size_t needed = strlen(folder) + 1;
    if (size == 0) size = needed;
    if (size < needed) return system_null(ERANGE);
    if (!buffer) buffer = access_allocate(call->runtime, BLOCK_HEAP, size, DEFINED);
    if (!buffer) return system_null(ENOMEM);
    access_write(call->runtime, buffer, folder, needed);
    return value(buffer);
}
