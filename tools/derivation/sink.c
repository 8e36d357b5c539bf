/* Buffered writing that remembers its first failure. */
#include "tools/derivation/sink.h"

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

int sink_private_descriptor(int descriptor) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return -1;
    setrlimit(RLIMIT_NOFILE, &(struct rlimit){limit.rlim_max, limit.rlim_max});
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, FAR_DESCRIPTOR);
    setrlimit(RLIMIT_NOFILE, &limit);
    return copy >= 0 ? copy : fcntl(descriptor, F_DUPFD_CLOEXEC, NEAR_DESCRIPTOR);
}

bool sink_open(Sink *sink, const char *path) {
    int opened = path ? open(path, O_WRONLY | O_CREAT | O_TRUNC, 0666) : STDOUT_FILENO;
    *sink = (Sink){.descriptor = opened < 0 ? -1 : sink_private_descriptor(opened)};
    if (sink->descriptor < 0) sink->error = errno;
    if (path && opened >= 0) close(opened);
    if (sink->error) return false;

    struct winsize window;
    sink->is_terminal = isatty(sink->descriptor);
    sink->wants_colour = !path && caret_wants_colour(stdout);
    if (ioctl(sink->descriptor, TIOCGWINSZ, &window) == 0) sink->columns = window.ws_col;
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
void sink_flush(Sink *sink) {
    size_t size = sink->used;
    sink->used = 0;
    if (sink->error || size == 0) return;
    int programs_errno = errno;
    sigset_t ours, before;
    sigemptyset(&ours);
    sigaddset(&ours, SIGPIPE);
    sigaddset(&ours, SIGXFSZ);
    sigprocmask(SIG_BLOCK, &ours, &before);
    sink->error = write_all(sink->descriptor, sink->buffer, size);
    if (sink->error) sigtimedwait(&ours, NULL, &(struct timespec){0});
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = programs_errno;
}

void sink_write(Sink *sink, const char *bytes, size_t size) {
    while (size > 0) {
        if (sink->used == sizeof sink->buffer) sink_flush(sink);
        size_t room = sizeof sink->buffer - sink->used;
        size_t taken = size < room ? size : room;
        memcpy(sink->buffer + sink->used, bytes, taken);
        sink->used += taken;
        bytes += taken;
        size -= taken;
    }
}

void sink_put(Sink *sink, const char *string) { sink_write(sink, string, strlen(string)); }

void sink_printf(Sink *sink, const char *format, ...) {
    char piece[LONGEST_PIECE];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(piece, sizeof piece, format, arguments);
    va_end(arguments);
    assert(length >= 0 && length < LONGEST_PIECE);
    sink_write(sink, piece, (size_t)length);
}

void sink_close(Sink *sink) {
    if (close(sink->descriptor) != 0 && !sink->error) sink->error = errno;
}
