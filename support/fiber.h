/* A line of C execution that can be left and taken up again, on a stack of its own. */
#pragma once

#include <stddef.h>
#include <ucontext.h>

/* A zeroed Fiber stands for the code that is already running, once that has switched away. */
typedef struct Fiber {
    ucontext_t context;
    void (*entry)(void *argument);
    void *argument;

    /* For AddressSanitizer, which must be told of each change of stack. */
    const void *bottom;
    size_t size;
    const void *deepest_frame;
    struct Fiber *resumed_by;
} Fiber;

/* The first switch to the fiber calls `entry`, which must not return. */
void fiber_init(Fiber *fiber, void *stack, size_t size, void (*entry)(void *), void *argument);
/* Returns when some fiber switches back to `from`. */
void fiber_switch(Fiber *from, Fiber *to);
/* `from` will never run again. */
_Noreturn void fiber_leave(Fiber *from, Fiber *to);
/* Call it before the fiber's stack is given back. */
void fiber_destroy(Fiber *fiber);
