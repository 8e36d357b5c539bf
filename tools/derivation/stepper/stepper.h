/* --step: a derivation one line at a time, as it is made. The run is never ahead of the furthest
 * step shown, so a program reads its input when the user gets there. */
#pragma once

#include "tools/derivation/stepper/history.h"
#include "tools/derivation/stepper/prompt.h"

typedef enum { GO_NOWHERE, GO_STEP, GO_OVER, GO_OUT, GO_FAR, GO_TO_END } Gait;

typedef struct {
    Gait gait;
    bool is_backward;
    uint64_t times;
    Place from;
} Journey;

/* One of the three is set. */
typedef struct {
    uint32_t line;
    const GeneralRule *rule;
    const char *function;
} Breakpoint;

typedef struct {
    Arena arena;
    Outlet *outlet;
    Pen pen;
    size_t width;
    Prompt prompt;
    Outline outline;
    History history;
    const SourceFile *main_file;
    const PmcProgram *program;

    uint64_t now; /* the moment that the user is at */
    Journey journey;
    Journey repeated; /* by an empty line */
    LIST(Breakpoint) breakpoints;
    bool has_quit;
} Stepper;

/* False, with errno set, if the commands cannot be read: see prompt_open. */
bool stepper_init(Stepper *stepper, Outlet *outlet, Style style, size_t width,
                  const char *commands);
/* Returns when the user wants what comes after this event, or has quit. */
void stepper_add(Stepper *stepper, const Event *event);
void stepper_free(Stepper *stepper);

/* For the commands. */
static inline Moment stepper_moment(const Stepper *stepper) {
    return history_at(&stepper->history, stepper->now);
}
/* Writes the pen's line, and clears it. */
void stepper_end_line(Stepper *stepper);
void stepper_say(Stepper *stepper, const char *format, ...) PRINTF_LIKE(2, 3);
