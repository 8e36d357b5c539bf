/* The printf family: one Printer, and the targets that it prints to. */
#include "runtime/library/stdio/printer.h"
#include "runtime/library/stdlib/heap.h"
#include "runtime/library/table.h"

static Outcome print_to_stream(Call *call, const Stream *stream, size_t format_index) {
    Sink sink;
    sink_open(&sink, call, SINK_STREAM, stream->address);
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
    return print_to_stream(call, stream_standard(call->runtime, STANDARD_OUTPUT), 0);
}

Outcome libc_fprintf(Call *call) { return print_to_stream(call, call->at[0].stream, 1); }

Outcome libc_sprintf(Call *call) {
    return value(print_to_memory(call, call->at[0].word, SIZE_MAX, 1));
}

Outcome libc_snprintf(Call *call) {
    /* glibc starts so, which shows when the target is printed into itself. */
    if (call_size(call, 1) > 0 && !call->runtime->memory.strict)
        call_store(call, call->at[0].word, '\0', 1);
    return value(print_to_memory(call, call->at[0].word, call_size(call, 1), 2));
}

/* Prints the format in the second argument to a new heap block. 0 if that fails. */
static Word print_to_new_block(Call *call, int *length) {
    *length = print_to_memory(call, 0, 0, 1);
    Word string = *length < 0 ? 0 : heap_reallocate(call, 0, (size_t)*length + 1);
    if (string) print_to_memory(call, string, (size_t)*length + 1, 1);
    return string;
}

Outcome libc_asprintf(Call *call) {
    int length;
    Word string = print_to_new_block(call, &length);
    if (!string) return value(-1);
    call_store(call, call->at[0].word, string, WORD_BYTES);
    return value(length);
}

/* `write` knows which descriptors the sandbox allows, and how to wait for one. */
Outcome libc_dprintf(Call *call) {
    int length;
    Word string = print_to_new_block(call, &length);
    if (!string) return value(-1);
    call->at[1].word = string;
    call->at[2].word = length;
    Outcome written = libc_write(call);
    heap_free(call, string);
    return written;
}
