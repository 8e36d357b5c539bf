/* Setting the standard descriptors aside, and putting them back. */
#include "runtime/library/stdio/originals.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/library/state.h"

/* Far enough up that the program's own descriptors get the numbers that they would natively. */
enum { FIRST_COPY = 200 };

void originals_keep(Runtime *runtime, int descriptor) {
    if (descriptor < 0 || descriptor >= STANDARD_STREAM_COUNT) return;
    Original *original = &runtime->library->originals[descriptor];
    if (original->is_touched) return;
    int error = errno;
    struct stat file = {0};
    fstat(descriptor, &file);
    /* A child may outlive the run, and its copy would keep a reader of the pipe waiting. */
    int copy = runtime->is_forked_child ? -1 : fcntl(descriptor, F_DUPFD_CLOEXEC, FIRST_COPY);
    *original = (Original){true, copy, file.st_dev, file.st_ino};
    errno = error;
}

bool originals_is_in_place(const Runtime *runtime, int descriptor) {
    const Original *original = &runtime->library->originals[descriptor];
    struct stat file;
    return !original->is_touched ||
           (fstat(descriptor, &file) == 0 && file.st_dev == original->device &&
            file.st_ino == original->inode);
}

void originals_restore(Runtime *runtime) {
    for (int descriptor = 0; descriptor < STANDARD_STREAM_COUNT; descriptor++) {
        const Original *original = &runtime->library->originals[descriptor];
        if (!original->is_touched || original->copy < 0) continue;
        dup2(original->copy, descriptor);
        close(original->copy);
    }
}
