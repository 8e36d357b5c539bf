/* Commands for the shell: system, popen and pclose. */
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runtime/library/stdio/streams.h"
#include "runtime/library/system/system.h"
#include "runtime/threads/signals.h"

/* Starts `sh -c command`. Gives -1, with errno set, if it cannot. */
static pid_t start_shell(const char *command, char **environment,
                         const posix_spawn_file_actions_t *actions, const sigset_t *defaults) {
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    if (defaults) {
        posix_spawnattr_setsigdefault(&attributes, defaults);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
    }
    pid_t shell;
    char *arguments[] = {"sh", "-c", (char *)command, NULL};
    int error = posix_spawn(&shell, "/bin/sh", actions, &attributes, arguments, environment);
    posix_spawnattr_destroy(&attributes);
    return error ? (pid_t)system_failure(error).v : shell;
}

static Outcome status_of(Runtime *runtime, pid_t shell) {
    int status = 0;
    Outcome waited = children_wait(runtime, shell, &status, 0);
    return raised(waited) || waited.v < 0 ? waited : value(status);
}

/* While `system` waits, Ctrl-C and Ctrl-\ are for the command. Gives the signals that the command
 * must stop ignoring. */
static sigset_t ignore_keyboard(Runtime *runtime, System *state) {
    if (state->shells.count++ == 0) {
        state->shells.interrupt = signals_install(runtime, SIGINT, HANDLER_IGNORE);
        state->shells.quit = signals_install(runtime, SIGQUIT, HANDLER_IGNORE);
    }
    sigset_t defaults;
    sigemptyset(&defaults);
    if (state->shells.interrupt != HANDLER_IGNORE) sigaddset(&defaults, SIGINT);
    if (state->shells.quit != HANDLER_IGNORE) sigaddset(&defaults, SIGQUIT);
    return defaults;
}

static void heed_keyboard(Runtime *runtime, System *state) {
    if (--state->shells.count > 0) return;
    signals_install(runtime, SIGINT, state->shells.interrupt);
    signals_install(runtime, SIGQUIT, state->shells.quit);
}

Outcome libc_system(Call *call) {
    if (!call->at[0].word) return value(1); /* "is there a shell?" */
    System *state = system_of(call);
    arena_free(&state->scratch);
    char **environment = environment_for_host(call);
    const char *command = call_string(call, call->at[0].word, NULL);

    sigset_t defaults = ignore_keyboard(call->runtime, state);
    pid_t shell = start_shell(command, environment, NULL, &defaults);
    Outcome status = shell < 0 ? value(W_EXITCODE(127, 0)) : status_of(call->runtime, shell);
    heed_keyboard(call->runtime, state);
    return status;
}

/* Gives the shell `end` as its descriptor `standard`. */
static pid_t start_piped_shell(const char *command, char **environment, int end, int standard) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, end, standard);
    pid_t shell = start_shell(command, environment, &actions, NULL);
    posix_spawn_file_actions_destroy(&actions);
    return shell;
}

/* The host's popen would pass the host's environment, and its pclose would hold up the threads. */
Outcome libc_popen(Call *call) {
    const char *mode = call->at[1].text;
    bool reads = mode[0] == 'r';
    if ((!reads && mode[0] != 'w') || mode[1 + strspn(mode + 1, "e")]) return system_null(EINVAL);
    arena_free(&system_of(call)->scratch);
    char **environment = environment_for_host(call);
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) return value(0);

    int ours = ends[reads ? 0 : 1], theirs = ends[reads ? 1 : 0];
    pid_t shell = start_piped_shell(call->at[0].text, environment, theirs,
                                    reads ? STDOUT_FILENO : STDIN_FILENO);
    close(theirs);
    FILE *file = shell < 0 ? NULL : fdopen(ours, reads ? "r" : "w");
    if (!file) close(ours);
    PipedCommand command = {stream_adopt(call->runtime, file), shell};
    if (command.stream) LIST_PUSH(call->runtime->arena, &system_of(call)->commands, command);
    return value(command.stream);
}

/* On any other stream, glibc's pclose is fclose. */
Outcome libc_pclose(Call *call) {
    System *state = system_of(call);
    int status = stream_close(call->runtime, call->at[0].stream);
    for (uint32_t i = state->commands.count; i-- > 0;) {
        PipedCommand command = state->commands.at[i];
        if (command.stream != call->at[0].word) continue;
        state->commands.at[i] = state->commands.at[--state->commands.count];
        return status_of(call->runtime, command.shell);
    }
    return value(status);
}
