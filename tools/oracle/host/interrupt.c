#include "tools/oracle/host/interrupt.h"

#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "support/compiler.h"

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

void interrupt_hold(void) {
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(interrupts); i++) sigaddset(&held, interrupts[i]);
    struct sigaction hangup;
    sigaction(SIGHUP, NULL, &hangup);
    if (hangup.sa_handler == SIG_IGN) sigdelset(&held, SIGHUP); /* under nohup */
    sigprocmask(SIG_BLOCK, &held, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGCHLD, SIG_DFL); /* if our parent ignored it, no status could be waited for */
}

int interrupt_pending(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(interrupts); i++)
        if (sigismember(&pending, interrupts[i])) return interrupts[i];
    return 0;
}

void interrupt_release(void) {
    for (int number = 1; number <= SIGSYS; number++) signal(number, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

/* A pipe that is ready takes PIPE_BUF bytes without blocking. */
bool interrupt_write(const char *bytes, size_t length) {
    enum { PATIENCE_MILLISECONDS = 200 };
    while (length > 0) {
        bool is_stalled =
            poll(&(struct pollfd){STDOUT_FILENO, POLLOUT, 0}, 1, PATIENCE_MILLISECONDS) == 0;
        errno = EINTR;
        if (is_stalled && interrupt_pending()) return false;
        ssize_t written =
            is_stalled ? 0 : write(STDOUT_FILENO, bytes, length < PIPE_BUF ? length : PIPE_BUF);
        if (written < 0) return false;
        bytes += written;
        length -= (size_t)written;
    }
    return true;
}
