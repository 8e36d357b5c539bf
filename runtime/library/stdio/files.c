/* Opening, closing and positioning streams, and asking about their state. */
#include <errno.h>

#include "runtime/library/stdio/streams.h"
#include "runtime/library/table.h"

static FILE *file_of(const Call *call) { return call->at[0].stream->file; }

Outcome libc_fopen(Call *call) {
    return value(stream_adopt(call->runtime, fopen(call->at[0].text, call->at[1].text)));
}

Outcome libc_fdopen(Call *call) {
    return value(stream_adopt(call->runtime, fdopen(call_int(call, 0), call->at[1].text)));
}

Outcome libc_tmpfile(Call *call) { return value(stream_adopt(call->runtime, tmpfile())); }

Outcome libc_freopen(Call *call) {
    const char *path = call->at[0].word ? call_string(call, call->at[0].word, NULL) : NULL;
    bool is_open = stream_reopen(call->runtime, call->at[2].stream, path, call->at[1].text);
    return value(is_open ? call->at[2].word : 0);
}

Outcome libc_fclose(Call *call) { return value(stream_close(call->runtime, call->at[0].stream)); }

Outcome libc_remove(Call *call) { return value(remove(call->at[0].text)); }
Outcome libc_rename(Call *call) { return value(rename(call->at[0].text, call->at[1].text)); }

Outcome libc_fflush(Call *call) {
    if (!call->at[0].word) return value(streams_flush(call->runtime) ? 0 : EOF);
    return value(fflush_unlocked(stream_at(call->runtime, call->at[0].word)->file));
}

Outcome libc_feof(Call *call) { return value(feof_unlocked(file_of(call))); }
Outcome libc_ferror(Call *call) { return value(ferror_unlocked(file_of(call))); }

Outcome libc_clearerr(Call *call) {
    clearerr_unlocked(file_of(call));
    return value(0);
}

Outcome libc_fileno(Call *call) {
    if (call->at[0].stream->descriptor < 0) errno = EBADF;
    return value(call->at[0].stream->descriptor);
}

Outcome libc_fseek(Call *call) {
    return value(fseek(file_of(call), call->at[1].word, call_int(call, 2)));
}

Outcome libc_ftell(Call *call) { return value(ftell(file_of(call))); }

Outcome libc_rewind(Call *call) {
    rewind(file_of(call));
    return value(0);
}

/* The program could free its buffer while the host still used it, so the host keeps its own. */
static Outcome set_buffering(Call *call, Word buffer, int mode, size_t size) {
    if (buffer && mode != _IONBF) access_writable(call->runtime, buffer, size);
    int result = stream_set_buffering(call->at[0].stream, mode);
    if (result == 0 && (buffer || mode == _IONBF))
        call->at[0].stream->buffer = mode == _IONBF ? 0 : buffer;
    return value(result);
}

Outcome libc_setvbuf(Call *call) {
    return set_buffering(call, call->at[1].word, call_int(call, 2), call_size(call, 3));
}

Outcome libc_setbuf(Call *call) {
    return set_buffering(call, call->at[1].word, call->at[1].word ? _IOFBF : _IONBF, 1);
}

Outcome libc_setlinebuf(Call *call) { return set_buffering(call, 0, _IOLBF, 0); }
