/* Threads that all wait for one another. */
#pragma once

#include "runtime/thread.h"

/* Does every thread wait for another, with no signal to be expected that could change that? */
bool deadlock_is_certain(const Runtime *runtime);
/* Gets stuck, and says who waits for whom. The running thread must be one of those that wait. */
_Noreturn void deadlock_report(Runtime *runtime);
