#include "tools/derivation/interruption.h"

#include <signal.h>
#include <stddef.h>

#include "support/compiler.h"

static volatile sig_atomic_t arrived;

static void note(int number) { arrived = number; }

void interruption_watch(void) {
    static const int FATAL[] = {SIGHUP,  SIGINT,  SIGTERM, SIGALRM,
                                SIGUSR1, SIGUSR2, SIGXCPU, SIGVTALRM};
    struct sigaction noting = {.sa_handler = note, .sa_flags = SA_RESTART}, before;
    for (size_t i = 0; i < COUNT_OF(FATAL); i++)
        if (sigaction(FATAL[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(FATAL[i], &noting, NULL);
}

int interruption_signal(void) { return arrived; }
