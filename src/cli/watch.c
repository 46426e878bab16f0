#include "cli/watch.h"

#include "bind/function.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

enum { TICK_MICROSECONDS = 10000, GRACE_TICKS = 40, TIDY_TICKS = 200, MEGABYTE = 1 << 20 };

// What the signal handlers share with the rest.
static struct {
    volatile sig_atomic_t reason, signal, ticks_left;
    lua_State *volatile thread;
    volatile lua_Hook hook;
    cli_limits limits;
    double deadline, heap_bytes;
    long page_size;
    int channel;
    char causes[CLI_MEMORY + 1][80];
} watch;

typedef struct text {
    char bytes[4096];
    size_t length;
} text;

// These two stand in for snprintf, which a signal handler must not call.
static void append(text *out, const char *part) {
    size_t length = strnlen(part, sizeof out->bytes - 1 - out->length);
    memcpy(out->bytes + out->length, part, length);
    out->length += length;
    out->bytes[out->length] = '\0';
}

static void append_number(text *out, int number) {
    char digits[16] = {0}, *first = digits + sizeof digits - 1;
    for (; number > 0; number /= 10)
        *--first = (char)('0' + number % 10);
    append(out, first);
}

static void append_message(text *out, lua_State *L) {
    lua_Debug frame;
    for (int level = 0; L && lua_getstack(L, level, &frame); level++) {
        lua_getinfo(L, "Sl", &frame);
        if (frame.currentline > 0 &&
            strncmp(frame.source, BIND_LIBRARY_CHUNK, strlen(BIND_LIBRARY_CHUNK)) != 0) {
            append(out, frame.source[0] == '@' ? frame.source + 1 : frame.short_src);
            append(out, ":");
            append_number(out, frame.currentline);
            append(out, ": ");
            break;
        }
    }
    append(out, watch.causes[watch.reason]);
}

double cli_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double resident_megabytes(void) {
    char fields[128] = {0};
    int file = open("/proc/self/statm", O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        struct rusage usage;
        return getrusage(RUSAGE_SELF, &usage) == 0 ? (double)usage.ru_maxrss / 1024 : 0;
    }
    const char *digit = read(file, fields, sizeof fields - 1) > 0 ? strchr(fields, ' ') : NULL;
    close(file);
    double pages = 0;
    while (digit && *++digit >= '0' && *digit <= '9')
        pages = 10 * pages + (*digit - '0');
    return pages * (double)watch.page_size / MEGABYTE;
}

static void set_ticking(bool on) {
    struct timeval period = {.tv_usec = on ? TICK_MICROSECONDS : 0};
    setitimer(ITIMER_REAL, &(struct itimerval){.it_interval = period, .it_value = period}, NULL);
}

static void set_hook(void) {
    if (watch.thread && watch.reason != CLI_RUNNING)
        lua_sethook(watch.thread, watch.hook, LUA_MASKCALL | LUA_MASKRET | LUA_MASKCOUNT, 1);
}

static void ask_to_stop(cli_stop reason) {
    if (watch.reason != CLI_RUNNING)
        return;
    watch.ticks_left = GRACE_TICKS;
    watch.reason = reason;
    set_hook();
}

// The hook has not run for a tick or more, so the thread sits in C and its frames can be read.
static void force_end(void) {
    text out = {.length = 0};
    if (watch.channel >= 0) {
        append(&out, "stopped ");
        append(&out, cli_watch_status());
        append(&out, " ");
    }
    append_message(&out, watch.thread);
    append(&out, "\n");
    if (write(watch.channel >= 0 ? watch.channel : STDERR_FILENO, out.bytes, out.length) < 0)
        errno = 0;
    cli_watch_pass_on_signal();
    _exit(EXIT_FAILURE);
}

static void on_tick(int number) {
    (void)number;
    int saved_errno = errno;
    double share = watch.limits.megabytes > 0 ? resident_megabytes() / watch.limits.megabytes : 0;
    bool waits = watch.limits.patient && watch.reason == CLI_INTERRUPT;
    if (watch.reason == CLI_RUNNING) {
        if (share > 1)
            ask_to_stop(CLI_MEMORY);
        else if (watch.limits.seconds > 0 && cli_now() > watch.deadline)
            ask_to_stop(CLI_TIME);
    } else if ((!waits && --watch.ticks_left <= 0) || (watch.thread && share > 1.5)) {
        force_end();
    }
    errno = saved_errno;
}

static void on_interrupt(int number) {
    bool again = watch.reason == CLI_INTERRUPT;
    watch.signal = number;
    if (watch.limits.patient && (again || number != SIGINT)) {
        watch.reason = CLI_INTERRUPT;
        watch.thread = NULL;
        force_end();
    }
    ask_to_stop(CLI_INTERRUPT);
    set_ticking(!watch.limits.patient);
}

// Catches what the ticks would miss: a burst that is over before the next one.
static void *counting_allocator(void *unused, void *block, size_t old_size, size_t size) {
    (void)unused;
    watch.heap_bytes += (double)size - (block ? (double)old_size : 0);
    if (watch.limits.megabytes > 0 && watch.heap_bytes > watch.limits.megabytes * MEGABYTE)
        ask_to_stop(CLI_MEMORY);
    if (size > 0)
        return realloc(block, size);
    free(block);
    return NULL;
}

static void handle(int number, void (*handler)(int), int flags) {
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

void cli_watch_install(int channel) {
    memset(&watch, 0, sizeof watch);
    watch.channel = channel;
    watch.page_size = sysconf(_SC_PAGESIZE);
    snprintf(watch.causes[CLI_INTERRUPT], sizeof *watch.causes, "interrupted");
    handle(SIGALRM, on_tick, SA_RESTART);
    handle(SIGINT, on_interrupt, 0);
    handle(SIGTERM, on_interrupt, 0);
    // A closed pipe ends the program quietly, and a file that grows too large is a failed write.
    handle(SIGPIPE, SIG_DFL, 0);
    handle(SIGXFSZ, SIG_IGN, 0);
    handle(SIGCHLD, SIG_DFL, 0);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
}

void cli_watch_begin(lua_State *L, cli_limits limits) {
    snprintf(watch.causes[CLI_TIME], sizeof *watch.causes, "stopped at the time limit of %g s",
             limits.seconds);
    snprintf(watch.causes[CLI_MEMORY], sizeof *watch.causes, "stopped at the memory limit of %g MB",
             limits.megabytes);
    watch.deadline = cli_now() + limits.seconds;
    watch.limits = limits;
    if (limits.patient) {
        watch.reason = CLI_RUNNING;
        watch.signal = 0;
    }
    if (limits.megabytes > 0) {
        watch.heap_bytes = 1024.0 * lua_gc(L, LUA_GCCOUNT);
        lua_setallocf(L, counting_allocator, NULL);
    }
    set_ticking(limits.seconds > 0 || limits.megabytes > 0 || watch.reason != CLI_RUNNING);
}

void cli_watch_end(void) {
    set_ticking(false);
    watch.limits = (cli_limits){0};
    watch.reason = CLI_RUNNING;
}

lua_State *cli_watch_thread(lua_State *thread, lua_Hook hook) {
    lua_State *before = watch.thread;
    watch.hook = hook;
    watch.thread = thread;
    set_hook();
    return before;
}

cli_stop cli_watch_reason(void) {
    return (cli_stop)watch.reason;
}

void cli_watch_obeyed(void) {
    watch.ticks_left = TIDY_TICKS;
}

const char *cli_watch_status(void) {
    static const char *const names[] = {"ok", "interrupt", "time", "memory"};
    return names[watch.reason];
}

const char *cli_watch_message(lua_State *L) {
    static text out;
    out.length = 0;
    append_message(&out, L);
    return out.bytes;
}

void cli_watch_pass_on_signal(void) {
    if (!watch.signal)
        return;
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, watch.signal);
    handle(watch.signal, SIG_DFL, 0);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    raise(watch.signal);
}
