/* Fibers on ucontext. swapcontext is spelled as getcontext and setcontext, since AddressSanitizer
 * intercepts it to print a warning among the program's errors. */
#include "support/fiber.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#include "support/compiler.h"

#if UNDER_ASAN
#include <sanitizer/asan_interface.h>

NOINLINE static void announce_departure(Fiber *from, Fiber *to, void **fake_stack) {
    from->deepest_frame = __builtin_frame_address(0);
    to->resumed_by = from;
    __sanitizer_start_switch_fiber(fake_stack, to->bottom, to->size);
}

static void announce_arrival(Fiber *fiber, void *fake_stack) {
    Fiber *from = fiber->resumed_by;
    __sanitizer_finish_switch_fiber(fake_stack, &from->bottom, &from->size);
}

/* Frames that never returned would leave their red zones to the next user of these addresses. */
void fiber_destroy(Fiber *fiber) {
    const char *deepest = fiber->deepest_frame;
    if (!deepest) return;
    const char *top = (const char *)fiber->bottom + fiber->size;
    __asan_unpoison_memory_region(deepest, (size_t)(top - deepest));
}
#else
#define announce_departure(from, to, fake_stack) ((void)(from))
#define announce_arrival(fiber, fake_stack) ((void)(fake_stack))
void fiber_destroy(Fiber *fiber) { (void)fiber; }
#endif

/* makecontext passes only ints, so the pointer comes in halves. */
static void start(unsigned high, unsigned low) {
    Fiber *fiber = (Fiber *)((uintptr_t)high << 32 | low); // NOLINT(performance-no-int-to-ptr)
    announce_arrival(fiber, NULL);
    fiber->entry(fiber->argument);
}

void fiber_init(Fiber *fiber, void *stack, size_t size, void (*entry)(void *), void *argument) {
    *fiber = (Fiber){.entry = entry, .argument = argument, .bottom = stack, .size = size};
    getcontext(&fiber->context);
    fiber->context.uc_stack = (stack_t){.ss_sp = stack, .ss_size = size};
    uintptr_t address = (uintptr_t)fiber;
    makecontext(&fiber->context, (void (*)(void))start, 2, (unsigned)(address >> 32),
                (unsigned)address);
}

void fiber_switch(Fiber *from, Fiber *to) {
    void *fake_stack = NULL;
    volatile bool has_left = false;
    getcontext(&from->context);
    if (!has_left) {
        has_left = true;
        announce_departure(from, to, &fake_stack);
        setcontext(&to->context);
    }
    announce_arrival(from, fake_stack);
}

void fiber_leave(Fiber *from, Fiber *to) {
    announce_departure(from, to, NULL);
    setcontext(&to->context);
    abort();
}
