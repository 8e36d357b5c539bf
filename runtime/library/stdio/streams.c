/* The table of streams, and the life of each. */
#include "runtime/library/stdio/streams.h"

#include <errno.h>
#include <stdio_ext.h>
#include <unistd.h>

#include "runtime/library/state.h"
#include "runtime/threads/scheduler.h"

static StreamTable *table_of(const Runtime *runtime) { return &runtime->library->streams; }

static Stream *free_slot(StreamTable *table) {
    for (uint32_t i = STANDARD_STREAM_COUNT; i < table->count; i++)
        if (!table->at[i].file) return &table->at[i];
    if (table->count == table->capacity) {
        uint32_t capacity = 2 * table->capacity + 8;
        Stream *larger = realloc(table->at, capacity * sizeof *larger);
        if (!larger) return NULL;
        table->at = larger;
        table->capacity = capacity;
    }
    table->at[table->count] = (Stream){0};
    return &table->at[table->count++];
}

/* Gives the new stream's address, or 0 if the host has no memory. */
static Word enter(Runtime *runtime, Stream stream) {
    StreamTable *table = table_of(runtime);
    Stream *slot = free_slot(table);
    if (!slot) return 0;
    stream.address = memory_make_handle(&runtime->memory, BLOCK_STREAM,
                                        (uint32_t)(slot - table->at), runtime->site);
    stream.opened = ++table->openings;
    if (stream.address) *slot = stream;
    return stream.address;
}

void streams_start(Runtime *runtime) {
    const PmcOptions *options = runtime->options;
    FILE *files[STANDARD_STREAM_COUNT] = {options->input, options->output, options->errors};
    for (int i = 0; i < STANDARD_STREAM_COUNT; i++) {
        /* Else a fork would repeat the embedder's own output, and an abort would lose it. */
        if (i != STANDARD_INPUT && __fpending(files[i]) > 0) fflush(files[i]);
        *runtime->standard_streams[i] =
            enter(runtime, (Stream){.file = files[i], .descriptor = i, .is_borrowed = true});
        if (!*runtime->standard_streams[i]) ending_out_of_memory(runtime);
    }
}

Word stream_adopt(Runtime *runtime, FILE *file) {
    if (!file) return 0;
    Word address = enter(runtime, (Stream){.file = file, .descriptor = fileno(file)});
    if (address) return address;
    fclose(file);
    errno = ENOMEM;
    return 0;
}

static int flush_output(FILE *file) { return __fpending(file) > 0 ? fflush(file) : 0; }

static Stream *newest_before(const StreamTable *table, uint64_t opened) {
    Stream *newest = NULL;
    for (Stream *each = table->at; each < table->at + table->count; each++)
        if (each->file && each->opened < opened && __fpending(each->file) > 0 &&
            (!newest || each->opened > newest->opened))
            newest = each;
    return newest;
}

/* As in glibc, the newest first. */
bool streams_flush(Runtime *runtime) {
    const StreamTable *table = table_of(runtime);
    bool is_written = true;
    if (table->count == 0) return true;
    for (Stream *each = newest_before(table, UINT64_MAX); each;
         each = newest_before(table, each->opened))
        if (fflush(each->file) != 0) is_written = false;
    return is_written;
}

bool streams_use_buffer(const Runtime *runtime, Word block) {
    const StreamTable *table = table_of(runtime);
    for (uint32_t i = 0; i < table->count; i++)
        if (table->at[i].buffer && memory_locate(&runtime->memory, table->at[i].buffer).block ==
                                       memory_locate(&runtime->memory, block).block)
            return true;
    return false;
}

/* Gives up the stream's FILE. */
static int let_go(Stream *stream) {
    int result = stream->is_borrowed ? flush_output(stream->file) : fclose(stream->file);
    stream->file = NULL;
    stream->is_borrowed = false;
    return result;
}

void streams_stop(Runtime *runtime, bool flush) {
    StreamTable *table = table_of(runtime);
    if (flush) streams_flush(runtime);
    /* Closing a stream from fdopen(2, …) closes that descriptor. */
    for (uint32_t i = 0; i < table->count; i++)
        if (table->at[i].file && !table->at[i].is_borrowed)
            originals_keep(runtime, table->at[i].descriptor);
    for (uint32_t i = 0; i < table->count; i++) {
        FILE *file = table->at[i].file;
        if (!file) continue;
        /* The buffer of a FILE in memory is all that it has ever been given. */
        if (!flush && fileno(file) >= 0) __fpurge(file);
        let_go(&table->at[i]);
    }
    free(table->at);
    *table = (StreamTable){0};
}

static int fail_to_close(void *cookie) {
    (void)cookie;
    errno = EBADF;
    return EOF;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): fopencookie fixes the type */
static ssize_t fail_to_read(void *cookie, char *bytes, size_t size) {
    (void)bytes, (void)size;
    return fail_to_close(cookie);
}

/* In glibc a standard stream outlives its closing, and every use of it fails. */
static void retire(Runtime *runtime, Stream *stream) {
    int error = errno;
    stream->descriptor = -1;
    stream->buffer = 0;
    if (stream - table_of(runtime)->at < STANDARD_STREAM_COUNT && !runtime->memory.strict)
        stream->file = fopencookie(
            NULL, "r", (cookie_io_functions_t){.read = fail_to_read, .close = fail_to_close});
    if (!stream->file) memory_release(&runtime->memory, stream->address, runtime->site);
    errno = error;
}

/* Trades a borrowed FILE for one of the stream's own, on the same descriptor, which the program is
 * about to close or replace. Not if the embedder gave another file than the process's own. */
static void take_over(Runtime *runtime, Stream *stream) {
    int error = errno, descriptor = stream->descriptor;
    if (!runtime->options->sandbox && fileno(stream->file) == descriptor) {
        originals_keep(runtime, descriptor);
        FILE *own = stream->is_borrowed ? fdopen(descriptor, descriptor == 0 ? "r" : "w") : NULL;
        if (own) {
            let_go(stream);
            stream->file = own;
        }
    }
    errno = error;
}

int stream_close(Runtime *runtime, Stream *stream) {
    bool is_written = flush_output(stream->file) == 0;
    take_over(runtime, stream);
    int result = let_go(stream);
    retire(runtime, stream);
    return is_written ? result : EOF;
}

bool stream_reopen(Runtime *runtime, Stream *stream, const char *path, const char *mode) {
    take_over(runtime, stream);
    bool is_in_place = !stream->is_borrowed && stream->descriptor >= 0;
    FILE *file = is_in_place ? freopen(path, mode, stream->file) : fopen(path ? path : "", mode);
    if (file != stream->file) {
        int error = errno;
        let_go(stream); /* a failed freopen leaves the FILE to be freed */
        stream->file = file;
        errno = error;
    }
    stream->opened = ++table_of(runtime)->openings;
    stream->buffer = 0;
    if (file)
        stream->descriptor = fileno(file);
    else
        retire(runtime, stream);
    return file != NULL;
}

Stream *stream_at(Runtime *runtime, Word address) {
    const StreamTable *table = table_of(runtime);
    for (uint32_t i = 0; i < STANDARD_STREAM_COUNT; i++)
        if (table->at[i].address == address && table->at[i].file) return &table->at[i];
    return &table->at[access_block(runtime, address, BLOCK_STREAM, "an open stream")->handle];
}

Stream *stream_standard(Runtime *runtime, StandardStream which) {
    return stream_at(runtime, *runtime->standard_streams[which]);
}

size_t stream_write(Runtime *runtime, Stream *stream, const void *bytes, size_t size) {
    if (stream_is_kept(runtime, stream, bytes, size)) return size;
    return fwrite_unlocked(bytes, 1, size, stream->file);
}

/* glibc keeps the bytes that ungetc puts back in a second buffer. It mixes the two up, and corrupts
 * the host's heap, if the stream is then in the middle of writing or has its buffer changed. */
static bool has_second_buffer(const FILE *file) { return file->_IO_backup_base != NULL; }

int stream_unget(Stream *stream, int byte) {
    enum { MAX_PUT_BACK = 1 << 20 };
    FILE *file = stream->file;
    if (byte == EOF || !__freadable(file)) return EOF;
    if (__fwriting(file) && fseek(file, 0, SEEK_CUR) != 0) return EOF;
    if (has_second_buffer(file) && file->_IO_read_end - file->_IO_read_ptr >= MAX_PUT_BACK)
        return EOF;
    return ungetc(byte, file);
}

int stream_set_buffering(Stream *stream, int mode) {
    return has_second_buffer(stream->file) ? EOF : setvbuf(stream->file, NULL, mode, 0);
}

/* glibc does this as it reads a terminal, which is after our wait: too late for a prompt. */
static void show_prompt(Runtime *runtime, FILE *input) {
    FILE *output = table_of(runtime)->at[STANDARD_OUTPUT].file;
    int error = errno;
    if (output && __flbf(output) && (__fbufsize(input) == 1 || isatty(fileno(input))))
        flush_output(output);
    errno = error;
}

int stream_refill(Call *call, Stream **stream) {
    Runtime *runtime = call->runtime;
    FILE *file = (*stream)->file;
    if (raised(call->interruption)) return EOF;
    /* After an ungetc, the rest of the buffer may be set aside behind the byte put back. */
    bool has_bytes_aside = file->_IO_save_base && file->_IO_save_base >= file->_IO_buf_base &&
                           file->_IO_save_base < file->_IO_save_end &&
                           file->_IO_save_end <= file->_IO_buf_end;
    if (!scheduler_is_alone(runtime) && __freadable(file) && !feof_unlocked(file) &&
        !has_bytes_aside && (*stream)->descriptor >= 0) {
        Word address = (*stream)->address;
        show_prompt(runtime, file);
        call->interruption = scheduler_await_descriptor(runtime, fileno(file), POLLIN);
        if (raised(call->interruption)) return EOF;
        *stream = stream_at(runtime, address);
    }
    return getc_unlocked((*stream)->file);
}
