/* Buffered writing that remembers its first failure. */
#include "tools/derivation/outlet.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include "support/caret.h"

/* Programs that close "every" descriptor stop at 256 or 1024. */
enum { FAR_DESCRIPTOR = 2000, NEAR_DESCRIPTOR = 20, LONGEST_PIECE = 256 };

int outlet_private_descriptor(int descriptor) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return -1;
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_max, limit.rlim_max});
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, FAR_DESCRIPTOR);
    setrlimit(RLIMIT_NOFILE, &limit);
    return copy >= 0 ? copy : fcntl(descriptor, F_DUPFD_CLOEXEC, NEAR_DESCRIPTOR);
}

bool outlet_open(Outlet *outlet, const char *path) {
    int opened = path ? open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666) : STDOUT_FILENO;
    *outlet = (Outlet){.descriptor = opened < 0 ? -1 : outlet_private_descriptor(opened)};
    if (outlet->descriptor < 0) outlet->error = errno;
    if (path && opened >= 0) close(opened);
    if (outlet->error) return false;

    struct winsize window;
    outlet->is_terminal = isatty(outlet->descriptor);
    outlet->wants_colour = !path && caret_wants_colour(stdout);
    if (ioctl(outlet->descriptor, TIOCGWINSZ, &window) == 0) outlet->columns = window.ws_col;
    return true;
}

/* Gives 0 or an errno. */
static int write_all(int descriptor, const char *bytes, size_t size) {
    while (size > 0) {
        ssize_t written = write(descriptor, bytes, size);
        if (written >= 0) {
            bytes += written;
            size -= (size_t)written;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){descriptor, POLLOUT, 0}, 1, -1);
        } else if (errno != EINTR) {
            return errno;
        }
    }
    return 0;
}

/* A closed pipe, or a file at its size limit, also raises a signal. That one is ours to take. */
void outlet_flush(Outlet *outlet) {
    size_t size = outlet->used;
    outlet->used = 0;
    if (outlet->error || size == 0) return;
    int programs_errno = errno;
    sigset_t ours, before;
    sigemptyset(&ours);
    sigaddset(&ours, SIGPIPE);
    sigaddset(&ours, SIGXFSZ);
    sigprocmask(SIG_BLOCK, &ours, &before);
    outlet->error = write_all(outlet->descriptor, outlet->buffer, size);
    if (outlet->error) sigtimedwait(&ours, NULL, &(struct timespec){0});
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = programs_errno;
}

void outlet_write(Outlet *outlet, const char *bytes, size_t size) {
    while (size > 0) {
        if (outlet->used == sizeof outlet->buffer) outlet_flush(outlet);
        size_t room = sizeof outlet->buffer - outlet->used;
        size_t taken = size < room ? size : room;
        memcpy(outlet->buffer + outlet->used, bytes, taken);
        outlet->used += taken;
        bytes += taken;
        size -= taken;
    }
}

void outlet_put(Outlet *outlet, const char *string) {
    outlet_write(outlet, string, strlen(string));
}

void outlet_printf(Outlet *outlet, const char *format, ...) {
    char piece[LONGEST_PIECE];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    assert(length >= 0 && length < LONGEST_PIECE);
    outlet_write(outlet, piece, (size_t)length);
}

void outlet_close(Outlet *outlet) {
    if (close(outlet->descriptor) != 0 && !outlet->error) outlet->error = errno;
}
