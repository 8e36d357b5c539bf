#include "tools/oracle/report/progress.h"

#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "tools/oracle/host/clock.h"

Progress progress_begin(void) {
    double now = clock_now();
    return (Progress){now, now, isatty(STDERR_FILENO)};
}

void progress_clear(const Progress *progress) {
    if (progress->is_on_terminal) fputs("\r\033[K", stderr);
}

void progress_show(Progress *progress, const char *format, ...) {
    double now = clock_now();
    if (now - progress->shown < (progress->is_on_terminal ? 0.1 : 10)) return;
    progress->shown = now;
    progress_clear(progress);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, ", %.0f s%s", now - progress->started, progress->is_on_terminal ? "" : "\n");
}
