// Worker processes. Each runs one job after another, every job in a Lua state of its own, so that
// scripts share nothing but loaded fonts. lua/batten/cli/pool.lua is the other end.
//
// A message on the channel is its length, in 8 bytes, and then its bytes.
#include "bind/args.h"
#include "bind/library.h"
#include "cli/host.h"
#include "cli/watch.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { CHANNEL = 3, STREAMS = 3, MAX_DESCRIPTORS = 1024, CHUNK = 65536 };

static bool transfer(int channel, char *bytes, size_t size, bool sending) {
    while (size > 0) {
        ssize_t count =
            sending ? send(channel, bytes, size, MSG_NOSIGNAL) : read(channel, bytes, size);
        if (count < 0 && errno == EINTR)
            continue;
        if (count <= 0)
            return false;
        bytes += count;
        size -= (size_t)count;
    }
    return true;
}

static bool send_message(int channel, const char *bytes, uint64_t size) {
    return transfer(channel, (char *)&size, sizeof size, true) &&
           transfer(channel, (char *)bytes, size, true);
}

// Takes the job function; waits for a request and gives the reply.
static int take_job(lua_State *L) {
    uint64_t size = 0;
    luaL_Buffer request;
    if (!transfer(CHANNEL, (char *)&size, sizeof size, false) ||
        !transfer(CHANNEL, luaL_buffinitsize(L, &request, size), size, false))
        _exit(EXIT_SUCCESS);
    luaL_pushresultsize(&request, size);
    lua_call(L, 1, 1);
    luaL_checkstring(L, -1);
    return 1;
}

// The reply waits for the state to close, as finalisers may still print, write or hang.
static bool serve_one_job(void) {
    lua_State *L = cli_new_state("batten.cli.job", "serve");
    if (!L)
        return false;
    lua_pushcfunction(L, take_job);
    lua_insert(L, 1);
    if (!cli_call(L, 1))
        return false;
    size_t size = 0;
    const char *result = lua_tolstring(L, -1, &size);
    char *reply = malloc(size);
    if (!reply)
        return false;
    memcpy(reply, result, size);
    lua_close(L);
    cli_watch_end();
    fflush(NULL);
    bool sent = send_message(CHANNEL, reply, size);
    free(reply);
    return sent;
}

static _Noreturn void become_worker(pid_t parent, int channel, int output, int errors) {
    // A group of its own, so that whatever a script starts ends with the worker.
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() != parent || dup2(open("/dev/null", O_RDONLY), STDIN_FILENO) < 0 ||
        dup2(output, STDOUT_FILENO) < 0 || dup2(errors, STDERR_FILENO) < 0 ||
        dup2(channel, CHANNEL) < 0)
        _exit(EXIT_FAILURE);
    fcntl(CHANNEL, F_SETFD, FD_CLOEXEC);
    for (int descriptor = CHANNEL + 1; descriptor < MAX_DESCRIPTORS; descriptor++)
        close(descriptor);
    cli_watch_install(CHANNEL);
    while (serve_one_job()) {
        setlocale(LC_ALL, "C");
#ifdef __GLIBC__
        // One job's freed memory must not count against the next one's limit.
        malloc_trim(0);
#endif
    }
    _exit(EXIT_FAILURE);
}

// Gives the process id and the descriptors of its channel, its output and its errors.
static int start_worker(lua_State *L) {
    int ends[STREAMS][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
    pid_t parent = getpid(), child = -1;
    fflush(NULL);
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends[0]) == 0 && pipe(ends[1]) == 0 &&
        pipe(ends[2]) == 0)
        child = fork();
    if (child == 0)
        become_worker(parent, ends[0][1], ends[1][1], ends[2][1]);
    int cause = errno;
    lua_pushinteger(L, child);
    for (int i = 0; i < STREAMS; i++) {
        close(ends[i][1]);
        lua_pushinteger(L, ends[i][0]);
        if (child < 0)
            close(ends[i][0]);
    }
    if (child < 0)
        return luaL_error(L, "cannot start a worker process: %s", strerror(cause));
    setpgid(child, child);
    return 1 + STREAMS;
}

// end_worker(id, descriptors...) kills it if need be, and says how it ended.
static int end_worker(lua_State *L) {
    pid_t child = bind_integer(L, 1, "the process", 2, INT32_MAX);
    int status = 0;
    kill(-child, SIGKILL);
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    for (int i = 0; i < STREAMS; i++)
        close((int)luaL_checkinteger(L, 2 + i));
    if (WIFSIGNALED(status))
        lua_pushfstring(L, "signal %d (%s)", WTERMSIG(status), strsignal(WTERMSIG(status)));
    else
        lua_pushfstring(L, "exit status %d", WEXITSTATUS(status));
    return 1;
}

static int send_request(lua_State *L) {
    size_t size = 0;
    const char *bytes = luaL_checklstring(L, 2, &size);
    lua_pushboolean(L, send_message((int)luaL_checkinteger(L, 1), bytes, size));
    return 1;
}

// For a job that ends in the middle of its script, from where there is no way back.
static int reply_and_exit(lua_State *L) {
    size_t size = 0;
    const char *bytes = luaL_checklstring(L, 1, &size);
    fflush(NULL);
    _exit(send_message(CHANNEL, bytes, size) ? EXIT_SUCCESS : EXIT_FAILURE);
}

// Gives what can be read without waiting, which may be "", or nothing at the end of the stream.
static int read_available(lua_State *L) {
    struct pollfd stream = {.fd = (int)luaL_checkinteger(L, 1), .events = POLLIN};
    char bytes[CHUNK];
    int ready = 0;
    do
        ready = poll(&stream, 1, 0);
    while (ready < 0 && errno == EINTR);
    ssize_t count = ready > 0 ? read(stream.fd, bytes, sizeof bytes) : 0;
    lua_pushlstring(L, bytes, count > 0 ? (size_t)count : 0);
    return ready <= 0 || count > 0;
}

// wait_readable(descriptors, seconds) gives the set of those that are ready.
static int wait_readable(lua_State *L) {
    size_t count = bind_list_length(L, 1, "the descriptors");
    struct pollfd *streams = bind_buffer(L, count, sizeof *streams);
    for (size_t i = 0; i < count; i++) {
        lua_rawgeti(L, 1, (lua_Integer)i + 1);
        streams[i] = (struct pollfd){.fd = (int)lua_tointeger(L, -1), .events = POLLIN};
        lua_pop(L, 1);
    }
    poll(streams, count, (int)(1000 * luaL_checknumber(L, 2)));
    lua_newtable(L);
    for (size_t i = 0; i < count; i++) {
        lua_pushboolean(L, streams[i].revents != 0);
        lua_rawseti(L, -2, streams[i].fd);
    }
    return 1;
}

void cli_open_worker(lua_State *L) {
    static const bind_function functions[] = {
        {"start_worker", start_worker, 0},
        {"end_worker", end_worker, 1 + STREAMS},
        {"send_request", send_request, 2},
        {"reply_and_exit", reply_and_exit, 1},
        {"read_available", read_available, 1},
        {"wait_readable", wait_readable, 2},
        {0},
    };
    bind_add_native(L, functions);
}
