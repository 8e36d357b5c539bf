/* The program's streams. Each is a BLOCK_STREAM handle on a FILE of the host, so that buffering is
 * glibc's own. */
#pragma once

#include "runtime/library/call.h"
#include "runtime/library/stdio/output.h"

typedef enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR } StandardStream;

typedef struct Stream {
    FILE *file;       /* NULL in a free slot */
    Word address;     /* of its handle */
    int descriptor;   /* as the program sees it */
    bool is_borrowed; /* the FILE is the embedder's, and must outlive the run */
    uint64_t opened;  /* a later stream has a higher number */
    Word buffer;      /* what the program gave to setvbuf, or 0 */
} Stream;

/* A handle is an index here. The first three are the standard streams. */
typedef struct {
    Stream *at;
    uint32_t count, capacity;
    uint64_t openings;
} StreamTable;

void streams_start(Runtime *runtime);
/* False if one of them could not be written. */
bool streams_flush(Runtime *runtime);
void streams_stop(Runtime *runtime, bool flush);

/* Makes a stream that owns `file`, and gives its address. A NULL file gives 0. */
Word stream_adopt(Runtime *runtime, FILE *file);
/* As fclose. */
int stream_close(Runtime *runtime, Stream *stream);
/* As freopen, but false for a failure. */
bool stream_reopen(Runtime *runtime, Stream *stream, const char *path, const char *mode);

/* The open stream at an address. The pointer lasts until another is opened. */
Stream *stream_at(Runtime *runtime, Word address);
/* The one that the global stdin, stdout or stderr holds now. */
Stream *stream_standard(Runtime *runtime, StandardStream which);

/* See output_is_kept. */
static inline bool stream_is_kept(Runtime *runtime, const Stream *stream, const void *bytes,
                                  size_t size) {
    return output_is_kept(runtime, stream->descriptor, bytes, size);
}

/* Gives the number of bytes written. */
size_t stream_write(Runtime *runtime, Stream *stream, const void *bytes, size_t size);

/* As ungetc. It fails once a stream holds a mebibyte of such bytes, which no budget counts. */
int stream_unget(Stream *stream, int byte);
/* As setvbuf, with a buffer of the host's. It fails while bytes that were put back are kept. */
int stream_set_buffering(Stream *stream, int mode);

/* Is the block that starts there the buffer of an open stream? */
bool streams_use_buffer(const Runtime *runtime, Word block);

/* Lets other threads and signal handlers run until the stream has input, then reads a byte. */
int stream_refill(Call *call, Stream **stream);

/* As getc. It may wait, and so updates `*stream`. It gives EOF if a signal handler throws. */
static inline int stream_get(Call *call, Stream **stream) {
    FILE *file = (*stream)->file;
    bool is_buffered = file->_IO_read_ptr < file->_IO_read_end; /* as glibc's getc macro asks */
    return is_buffered ? getc_unlocked(file) : stream_refill(call, stream);
}
