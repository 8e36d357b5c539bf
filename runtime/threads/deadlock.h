/* Threads that all wait for one another. */
#pragma once

#include "runtime/threads/thread.h"

/* No thread is ready. Does each wait for another, with no signal expected that could help? */
bool deadlock_is_certain(const Runtime *runtime);
/* Gets stuck, and says who waits for whom. The running thread must be one of those that wait. */
_Noreturn void deadlock_report(Runtime *runtime);
