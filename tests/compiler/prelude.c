/* An unknown function is called as one of libc. */
#include "tests/compiler/prelude.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

// clang-format off
#define HOST(name) {#name, name, false}
#define OWN(name, value) {#name, value, false}
static const PreludeConstant constants[] = {
    OWN(NULL, 0), OWN(true, 1), OWN(false, 0), OWN(SIG_DFL, 0), OWN(SIG_IGN, 1),
    OWN(SIG_ERR, -1),
    OWN(QSIZE, 8), OWN(DSIZE, 4), OWN(WSIZE, 2), OWN(BSIZE, 1),
    OWN(QUAD, -1), OWN(DOUBLE, 0xFFFFFFFF), OWN(WORD, 0xFFFF), OWN(BYTE, 0xFF),
    HOST(EOF), HOST(BUFSIZ), HOST(RAND_MAX), HOST(EXIT_SUCCESS), HOST(EXIT_FAILURE),
    HOST(INT_MIN), HOST(INT_MAX), HOST(LONG_MIN), HOST(LONG_MAX), HOST(WNOHANG),
    HOST(SEEK_SET), HOST(SEEK_CUR), HOST(SEEK_END), HOST(F_OK), HOST(R_OK), HOST(W_OK), HOST(X_OK),
    HOST(STDIN_FILENO), HOST(STDOUT_FILENO), HOST(STDERR_FILENO),
    HOST(O_RDONLY), HOST(O_WRONLY), HOST(O_RDWR), HOST(O_CREAT), HOST(O_EXCL), HOST(O_TRUNC),
    HOST(O_APPEND), HOST(O_NONBLOCK), HOST(O_CLOEXEC),
    HOST(_IOFBF), HOST(_IOLBF), HOST(_IONBF), HOST(S_IRWXU), HOST(S_IRUSR), HOST(S_IWUSR),
    HOST(SIGHUP), HOST(SIGINT), HOST(SIGQUIT), HOST(SIGILL), HOST(SIGABRT), HOST(SIGFPE),
    HOST(SIGKILL), HOST(SIGUSR1), HOST(SIGSEGV), HOST(SIGUSR2), HOST(SIGPIPE), HOST(SIGALRM),
    HOST(SIGTERM), HOST(SIGCHLD), HOST(SIGCONT), HOST(SIGSTOP), HOST(SIGTSTP),
};

static const char *const giving_int[] = {
    "printf", "fprintf", "sprintf", "snprintf", "scanf", "fscanf", "sscanf", "puts", "fputs",
    "putchar", "putc", "fputc", "getchar", "getc", "fgetc", "ungetc", "fclose", "fflush", "feof",
    "fseek", "atoi", "abs", "rand", "memcmp", "strcmp", "strncmp", "strcoll", "strcasecmp",
    "strncasecmp", "isalnum", "isalpha", "isascii", "isblank", "iscntrl", "isdigit", "isgraph",
    "islower", "isprint", "ispunct", "isspace", "isupper", "isxdigit", "toascii", "tolower",
    "toupper", "open", "creat", "close", "access", "unlink", "dup", "dup2", "pipe", "fork", "wait",
    "waitpid", "execl", "execlp", "execv", "execvp", "system", "getpid", "getppid", "setpgid",
    "kill", "alarm", "sleep", "usleep", "putenv", "pthread_create", "pthread_join",
    "pthread_mutex_init", "pthread_mutex_lock", "pthread_mutex_trylock", "pthread_mutex_unlock",
    "pthread_mutex_destroy", "atexit",
};

static const char *const giving_word[] = {
    "fgets", "gets", "fopen", "fdopen", "freopen", "tmpfile", "fread", "fwrite", "ftell", "getline",
    "perror", "malloc", "calloc", "realloc", "free", "exit", "abort", "atol", "atoll", "strtol",
    "strtoll", "strtoul", "strtoull", "labs", "llabs", "srand", "qsort", "bsearch", "memcpy",
    "memmove", "memset", "memchr", "memrchr", "memccpy", "mempcpy", "memmem", "strlen", "strnlen",
    "strcpy", "strncpy", "stpcpy", "stpncpy", "strcat", "strncat", "strchr", "strrchr", "strchrnul",
    "strstr", "strcasestr", "strdup", "strndup", "strspn", "strcspn", "strpbrk", "strtok",
    "strtok_r", "strsep", "strerror", "strsignal", "strxfrm", "read", "write", "lseek", "signal",
    "time", "getenv", "sbrk", "pthread_exit", "pthread_self", "getdelim", "getcwd", "popen",
    "random", "reallocarray",
};
// clang-format on

Prelude prelude_make(Arena *arena) {
    size_t ints = COUNT_OF(giving_int), count = ints + COUNT_OF(giving_word);
    PreludeFunction *functions = ARENA_ARRAY(arena, PreludeFunction, count);
    for (size_t i = 0; i < count; i++)
        functions[i] = (PreludeFunction){i < ints ? giving_int[i] : giving_word[i - ints],
                                         .is_variadic = true};
    return (Prelude){constants, COUNT_OF(constants), functions, count};
}

bool prelude_gives_int(const Symbol *callee) {
    return callee->kind == SYMBOL_UNKNOWN ||
           (callee->kind == SYMBOL_LIBRARY && callee->index < COUNT_OF(giving_int));
}
