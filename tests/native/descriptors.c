/* open, read, write, lseek, dup and pipe, at their edges. */
void show(char *what, long result) {
    if (result < 0) perror(what);
    printf("%s %ld\n", what, result);
}

void files(char *buffer) {
    show("missing", open("missing", O_RDONLY));
    show("no folder", creat("no/file", 0644));
    long file = creat("data", 0600);
    show("write", write(file, "hello, world", 12));
    show("write nothing", write(file, NULL, 0));
    show("read what is write-only", read(file, buffer, 1));
    show("close", close(file));
    show("close again", close(file));
    show("exclusive", open("data", O_WRONLY | O_CREAT | O_EXCL, 0600));

    file = open("data", O_RDWR);
    show("read nothing", read(file, NULL, 0));
    show("read", read(file, buffer, 5));
    puts(buffer);
    show("here", lseek(file, 0, SEEK_CUR));
    show("from the end", lseek(file, -5, SEEK_END));
    show("short read", read(file, buffer, 63));
    puts(buffer);
    show("at the end", read(file, buffer, 63));
    show("before the start", lseek(file, -1, SEEK_SET));
    show("far", lseek(file, 5000000000, SEEK_SET));
    show("bad whence", lseek(file, 0, 99));
    show("truncate", ftruncate(file, 3));
    show("sync", fsync(file));
    show("terminal", isatty(file));
    close(file);

    file = open("data", O_WRONLY | O_APPEND);
    write(file, "p", 1);
    show("appended", lseek(file, 0, SEEK_CUR));
    close(file);

    strcpy(buffer, "fileXXXXXX");
    show("temporary", mkstemp(buffer) > 2);
    show("its name", access(buffer, F_OK));
    show("bad template", mkstemp(strdup("fileXX")));
}

void pipes(char *buffer) {
    long ends = 0;
    show("pipe", pipe(&ends));
    long in = ends & DOUBLE;
    long out = ends >> 32;
    show("seek in a pipe", lseek(in, 0, SEEK_SET));
    long copy = dup(out);
    close(out);
    write(copy, "piped", 6);
    close(copy);
    show("from the pipe", read(in, buffer, 63));
    puts(buffer);
    show("no writer", read(in, buffer, 63));
    show("dup of nothing", dup(-1));
    show("dup2 of nothing", dup2(999, 998));
    show("dup2 to itself", dup2(1, 1));
    show("write to nothing", write(-1, "x", 1));
}

/* stdout's buffer goes wherever descriptor 1 points when it is flushed. */
void redirection(char *buffer) {
    fflush(stdout);
    long saved = dup(1);
    printf("into the file");
    close(1);
    long lowest = open("output", O_RDWR | O_CREAT, 0600);
    fflush(stdout);
    dup2(saved, 1);
    show("lowest free", lowest);
    memset(buffer, 0, 64);
    show("redirected", read(open("output", O_RDONLY), buffer, 63));
    puts(buffer);
}

int main() {
    char *buffer = calloc(64, 1);
    files(buffer);
    pipes(buffer);
    redirection(buffer);
    printf("buffered\n");
    write(1, "direct, and so first\n", 21);
    return 0;
}
