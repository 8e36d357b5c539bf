/* Unformatted input from a stream. Only the bytes that arrive are stored, so a buffer may be
 * smaller than the call says for as long as the input is short, as in compiled code. */
#include <errno.h>

#include "runtime/library/stdio/sink.h"
#include "runtime/library/stdlib/heap.h"
#include "runtime/library/table.h"

/* The size that glibc gives a new line. */
enum { FIRST_LINE_SIZE = 120 };

/* Moves up to `limit` bytes into a sink, and stops after `delimiter`. Gives the last one read. */
static int read_until(Sink *sink, Stream **stream, size_t limit, int delimiter) {
    int byte = 0;
    for (; limit > 0; limit--) {
        byte = stream_get(sink->call, stream);
        if (byte == EOF) break;
        sink_put_byte(sink, byte);
        if (byte == delimiter) break;
    }
    return byte;
}

Outcome libc_getchar(Call *call) {
    Stream *stream = stream_standard(call->runtime, STANDARD_INPUT);
    return value(stream_get(call, &stream));
}

Outcome libc_fgetc(Call *call) { return value(stream_get(call, &call->at[0].stream)); }
Outcome libc_getc(Call *call) { return libc_fgetc(call); }
Outcome libc_getc_unlocked(Call *call) { return libc_fgetc(call); }
Outcome libc_fgetc_unlocked(Call *call) { return libc_fgetc(call); }
Outcome libc_getchar_unlocked(Call *call) { return libc_getchar(call); }

Outcome libc_getw(Call *call) {
    Word number = 0;
    for (Word shift = 0; shift < 32; shift += 8) {
        int byte = stream_get(call, &call->at[0].stream);
        if (byte == EOF) return value(EOF);
        number |= word_shl(byte, shift);
    }
    return value(number);
}

Outcome libc_ungetc(Call *call) {
    return value(stream_unget(call->at[1].stream, call_int(call, 0)));
}

Outcome libc_gets(Call *call) {
    Stream *stream = stream_standard(call->runtime, STANDARD_INPUT);
    Sink line;
    sink_open(&line, call, SINK_MEMORY, call->at[0].word);
    int byte = stream_get(call, &stream);
    if (byte == EOF) return value(0);
    for (; byte != EOF && byte != '\n'; byte = stream_get(call, &stream))
        sink_put_byte(&line, byte);
    sink_end_string(&line);
    return value(line.target);
}

Outcome libc_fgets(Call *call) {
    if (call_int(call, 1) <= 0) return value(0);
    Sink line;
    sink_open(&line, call, SINK_MEMORY, call->at[0].word);
    int last = read_until(&line, &call->at[2].stream, call_size(call, 1) - 1, '\n');
    if (last == EOF && sink_count(&line) == 0) return value(0);
    sink_end_string(&line);
    return value(line.target);
}

Outcome libc_fread(Call *call) {
    size_t size = call_size(call, 1), total = saturated_product(size, call_size(call, 2));
    if (total == 0) return value(0);
    Sink items;
    sink_open(&items, call, SINK_MEMORY, call->at[0].word);
    read_until(&items, &call->at[3].stream, total, EOF);
    sink_flush(&items);
    return value((Word)(sink_count(&items) / size));
}

/* Moves getline's line to a block of `size` bytes, and tells the program. 0 if there is none. */
static Word resize_line(Call *call, Word line, size_t size) {
    line = heap_reallocate(call, line, size);
    if (!line) return 0;
    call_store(call, call->at[0].word, line, WORD_BYTES);
    call_store(call, call->at[1].word, (Word)size, WORD_BYTES);
    return line;
}

static Outcome read_line(Call *call, Stream *stream, int delimiter) {
    if (!call->at[0].word || !call->at[1].word) {
        errno = EINVAL;
        return value(-1);
    }
    Sink line;
    sink_open(&line, call, SINK_MEMORY, call_load(call, call->at[0].word, WORD_BYTES));
    size_t size = line.target ? (size_t)call_load(call, call->at[1].word, WORD_BYTES) : 0;
    if (size == 0) line.target = resize_line(call, 0, size = FIRST_LINE_SIZE);

    for (int byte = EOF; byte != delimiter && line.target;) {
        byte = stream_get(call, &stream);
        if (byte == EOF) break;
        if (sink_count(&line) + 1 >= size) line.target = resize_line(call, line.target, size *= 2);
        sink_put_byte(&line, byte);
    }
    if (!line.target || sink_count(&line) == 0) return value(-1);
    return value((Word)sink_end_string(&line));
}

Outcome libc_getline(Call *call) { return read_line(call, call->at[2].stream, '\n'); }

Outcome libc_getdelim(Call *call) { return read_line(call, call->at[3].stream, call_int(call, 2)); }
