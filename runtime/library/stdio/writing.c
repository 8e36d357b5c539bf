/* Unformatted output to a stream. */
#include <errno.h>
#include <limits.h>

#include "runtime/library/stdio/sink.h"
#include "runtime/library/string/messages.h"
#include "runtime/library/table.h"

static bool write_all(Call *call, Stream *stream, const void *bytes, size_t size) {
    return stream_write(call->runtime, stream, bytes, size) == size;
}

static Outcome put_byte(Call *call, Stream *stream) {
    uint8_t byte = (uint8_t)call->at[0].word;
    if (stream_is_kept(call->runtime, stream, &byte, 1)) return value(byte);
    return value(putc_unlocked(byte, stream->file));
}

Outcome libc_putchar(Call *call) {
    return put_byte(call, stream_standard(call->runtime, STANDARD_OUTPUT));
}

Outcome libc_fputc(Call *call) { return put_byte(call, call->at[1].stream); }
Outcome libc_putc(Call *call) { return libc_fputc(call); }
Outcome libc_putc_unlocked(Call *call) { return libc_fputc(call); }
Outcome libc_fputc_unlocked(Call *call) { return libc_fputc(call); }
Outcome libc_putchar_unlocked(Call *call) { return libc_putchar(call); }

Outcome libc_putw(Call *call) {
    int number = call_int(call, 0);
    return value(write_all(call, call->at[1].stream, &number, sizeof number) ? 0 : EOF);
}

Outcome libc_puts(Call *call) {
    Stream *stream = stream_standard(call->runtime, STANDARD_OUTPUT);
    const Argument *line = &call->at[0];
    if (!write_all(call, stream, line->text, line->length) || !write_all(call, stream, "\n", 1))
        return value(EOF);
    return value((Word)smaller(line->length + 1, INT_MAX));
}

Outcome libc_fputs(Call *call) {
    const Argument *string = &call->at[0];
    return value(write_all(call, call->at[1].stream, string->text, string->length) ? 1 : EOF);
}

Outcome libc_fwrite(Call *call) {
    size_t size = call_size(call, 1), total = saturated_product(size, call_size(call, 2));
    if (total == 0) return value(0);
    const uint8_t *bytes = access_read(call->runtime, call->at[0].word, total);
    return value((Word)(stream_write(call->runtime, call->at[3].stream, bytes, total) / size));
}

Outcome libc_perror(Call *call) {
    char space[MESSAGE_SIZE];
    const char *message = message_of_error(errno, space);
    size_t length = 0;
    const char *subject = call->at[0].word ? call_string(call, call->at[0].word, &length) : "";

    Sink sink;
    sink_open(&sink, call, SINK_STREAM, stream_standard(call->runtime, STANDARD_ERROR)->address);
    sink_put(&sink, subject, length);
    if (length > 0) sink_put(&sink, ": ", 2);
    sink_put(&sink, message, strlen(message));
    sink_put_byte(&sink, '\n');
    sink_flush(&sink);
    return value(0);
}
