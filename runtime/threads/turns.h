/* The queues in which threads stand until their turn. A thread is in at most one. The running one
 * is in none, and nor is one that only another thread or a signal can wake. */
#pragma once

#include "runtime/threads/thread.h"

/* Puts a thread at the back of the line, wherever it stood. */
void turns_make_ready(Scheduler *scheduler, Thread *thread);
/* Sets a thread aside until its wait may be over. */
void turns_block(Scheduler *scheduler, Thread *thread);
void turns_remove(Thread *thread);

/* Makes ready the threads whose time, input, child or signal has come. */
void turns_gather(Scheduler *scheduler);
/* Takes the first in line, and sleeps until there is one. In a deadlock it gives the oldest thread,
 * still blocked, which then reports it. */
Thread *turns_next(Runtime *runtime);

/* Has what it waits for happened? Its deadline does not count. */
bool turns_is_satisfied(Wait *wait);
/* By the virtual clock. */
bool turns_is_due(const Scheduler *scheduler, const Wait *wait);
/* Sleeps in the host, with no other thread running, until the real deadline or a signal. */
void turns_sleep_out(const Scheduler *scheduler, const Deadline *deadline);
