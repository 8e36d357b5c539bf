/* The printf family: one Printer, and the targets that it prints to. */
#include "runtime/library/heap.h"
#include "runtime/library/printer.h"
#include "runtime/library/table.h"

static Outcome print_to(Call *call, SinkKind kind, Word target, size_t format_index) {
    Sink sink;
    sink_open(&sink, call, kind, target);
    return value(printer_print(&sink, format_index));
}

/* As snprintf. */
static int print_to_memory(Call *call, Word address, size_t size, size_t format_index) {
    Sink sink;
    sink_open(&sink, call, SINK_MEMORY, address);
    sink.limit = size > 0 ? size - 1 : 0;
    int length = printer_print(&sink, format_index);
    if (size > 0) sink_end_string(&sink);
    return length;
}

Outcome libc_printf(Call *call) {
    return print_to(call, SINK_STREAM, stream_standard(call->runtime, STANDARD_OUTPUT)->address, 0);
}

Outcome libc_fprintf(Call *call) { return print_to(call, SINK_STREAM, call->at[0].word, 1); }
Outcome libc_dprintf(Call *call) { return print_to(call, SINK_DESCRIPTOR, call->at[0].word, 1); }

Outcome libc_sprintf(Call *call) {
    return value(print_to_memory(call, call->at[0].word, SIZE_MAX, 1));
}

Outcome libc_snprintf(Call *call) {
    /* glibc starts so, which shows when the target is printed into itself. */
    if (call_size(call, 1) > 0 && !call->runtime->memory.strict)
        call_store(call, call->at[0].word, '\0', 1);
    return value(print_to_memory(call, call->at[0].word, call_size(call, 1), 2));
}

Outcome libc_asprintf(Call *call) {
    int length = print_to_memory(call, 0, 0, 1);
    Word string = length < 0 ? 0 : heap_reallocate(call, 0, (size_t)length + 1);
    if (!string) return value(-1);
    print_to_memory(call, string, (size_t)length + 1, 1);
    call_store(call, call->at[0].word, string, WORD_BYTES);
    return value(length);
}
