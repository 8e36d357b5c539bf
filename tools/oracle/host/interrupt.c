#include "tools/oracle/host/interrupt.h"

#include <signal.h>
#include <stddef.h>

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
