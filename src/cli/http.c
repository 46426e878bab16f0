// The web server of `batten live`, through libmicrohttpd. It has no threads and calls no Lua: each
// whole request is held until lua/batten/cli/live.lua has taken and answered it.
#include "bind/args.h"
#include "bind/library.h"
#include "bind/object.h"
#include "cli/host.h"

#ifdef BAT_SONAME_MICROHTTPD
#include "system/lazy.h"

#include <errno.h>
#include <microhttpd.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define HTTP_FUNCTIONS(X)                                                                          \
    X(MHD_start_daemon)                                                                            \
    X(MHD_stop_daemon)                                                                             \
    X(MHD_run)                                                                                     \
    X(MHD_get_fdset2)                                                                              \
    X(MHD_get_timeout)                                                                             \
    X(MHD_suspend_connection)                                                                      \
    X(MHD_resume_connection)                                                                       \
    X(MHD_lookup_connection_value)                                                                 \
    X(MHD_create_response_from_buffer)                                                             \
    X(MHD_add_response_header)                                                                     \
    X(MHD_queue_response)                                                                          \
    X(MHD_destroy_response)
BAT_LAZY_TABLE(http_api, HTTP_FUNCTIONS);
static BAT_LAZY_LIBRARY(http, http_api, BAT_SONAME_MICROHTTPD, HTTP_FUNCTIONS);

enum { MAX_CONNECTIONS = 128, MAX_BODY = 1 << 20, IDLE_SECONDS = 60 };

typedef enum stage { UNUSED, ARRIVING, WHOLE, TAKEN, ANSWERED } stage;

typedef struct request {
    stage stage;
    struct MHD_Connection *connection;
    const char *method, *path;
    char *body;
    size_t size; ///< Above MAX_BODY, the body has been dropped.
} request;

typedef struct server {
    struct MHD_Daemon *daemon;
    request requests[MAX_CONNECTIONS];
} server;

static bool append_body(request *current, const char *bytes, size_t size) {
    if (current->size + size <= MAX_BODY) {
        char *body = realloc(current->body, current->size + size);
        if (!body)
            return false;
        memcpy(body + current->size, bytes, size);
        current->body = body;
    }
    current->size = current->size + size > MAX_BODY ? MAX_BODY + 1 : current->size + size;
    return true;
}

static enum MHD_Result on_request(void *context, struct MHD_Connection *connection,
                                  const char *path, const char *method, const char *version,
                                  const char *bytes, size_t *size, void **slot) {
    (void)version;
    request *current = *slot, *requests = ((server *)context)->requests;
    for (int i = 0; !current && i < MAX_CONNECTIONS; i++) {
        if (requests[i].stage == UNUSED) {
            requests[i] = (request){ARRIVING, connection, method, path, NULL, 0};
            *slot = requests + i;
            return MHD_YES;
        }
    }
    if (!current || current->stage != ARRIVING || (*size && !append_body(current, bytes, *size)))
        return MHD_NO;
    if (*size == 0) {
        current->stage = WHOLE;
        http.MHD_suspend_connection(connection);
    }
    *size = 0;
    return MHD_YES;
}

static void on_completed(void *context, struct MHD_Connection *connection, void **slot,
                         enum MHD_RequestTerminationCode cause) {
    (void)context, (void)connection, (void)cause;
    request *current = *slot;
    if (current) {
        free(current->body);
        *current = (request){0};
    }
}

static void let_go(request *held) {
    held->stage = ANSWERED;
    http.MHD_resume_connection(held->connection);
}

static void stop(void *storage) {
    server *self = storage;
    if (!self->daemon)
        return;
    for (int i = 0; i < MAX_CONNECTIONS; i++)
        if (self->requests[i].stage == WHOLE || self->requests[i].stage == TAKEN)
            let_go(self->requests + i);
    http.MHD_stop_daemon(self->daemon);
    self->daemon = NULL;
}

static const bind_type server_type = {"server", sizeof(server), stop, NULL};

// serve(port) listens on the loopback address alone, and gives the server and its port.
static int serve(lua_State *L) {
    int port = bind_integer(L, 1, "the port", 0, UINT16_MAX), yes = 1;
    bat_error error;
    bind_check(L, http_load(&error), &error);
    server *self = bind_new(L, &server_type);
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons((uint16_t)port)};
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    socklen_t size = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
    if (listener >= 0 && setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) == 0 &&
        bind(listener, (struct sockaddr *)&address, size) == 0 &&
        listen(listener, SOMAXCONN) == 0 &&
        getsockname(listener, (struct sockaddr *)&address, &size) == 0)
        self->daemon = http.MHD_start_daemon(
            MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL, on_request, self, MHD_OPTION_LISTEN_SOCKET,
            listener, MHD_OPTION_NOTIFY_COMPLETED, on_completed, NULL, MHD_OPTION_CONNECTION_LIMIT,
            MAX_CONNECTIONS, MHD_OPTION_CONNECTION_TIMEOUT, IDLE_SECONDS, MHD_OPTION_END);
    if (!self->daemon) {
        const char *cause = strerror(errno);
        if (listener >= 0)
            close(listener);
        lua_pushfstring(L, "cannot listen on port %d: %s", port, cause);
        return lua_error(L);
    }
    lua_pushinteger(L, ntohs(address.sin_port));
    return 2;
}

static void set_text(lua_State *L, const char *name, const char *text) {
    lua_pushstring(L, text);
    lua_setfield(L, -2, name);
}

static void push_request(lua_State *L, const request *whole, int id) {
    lua_newtable(L);
    lua_pushinteger(L, id);
    lua_setfield(L, -2, "id");
    set_text(L, "method", whole->method);
    set_text(L, "path", whole->path);
    for (const char *const *name = BIND_NAMES("host", "origin", "sec-fetch-site"); *name; name++)
        set_text(L, *name,
                 http.MHD_lookup_connection_value(whole->connection, MHD_HEADER_KIND, *name));
    if (whole->size <= MAX_BODY) {
        lua_pushlstring(L, whole->size ? whole->body : "", whole->size);
        lua_setfield(L, -2, "body");
    }
}

// server:take() reads and writes what it can without waiting, and gives the new requests.
static int take(lua_State *L) {
    server *self = bind_object(L, 1, &server_type, "the server");
    http.MHD_run(self->daemon);
    lua_newtable(L);
    for (int i = 0, count = 0; i < MAX_CONNECTIONS; i++) {
        if (self->requests[i].stage == WHOLE) {
            push_request(L, self->requests + i, i);
            lua_rawseti(L, -2, ++count);
            self->requests[i].stage = TAKEN;
        }
    }
    return 1;
}

// server:answer(id, status, headers, body). A request whose answer cannot be made is dropped.
static int answer(lua_State *L) {
    server *self = bind_object(L, 1, &server_type, "the server");
    request *taken = self->requests + bind_integer(L, 2, "the request", 0, MAX_CONNECTIONS - 1);
    unsigned status = (unsigned)bind_integer(L, 3, "the status", 200, 599);
    size_t size = 0;
    const char *body = luaL_checklstring(L, 5, &size);
    luaL_checktype(L, 4, LUA_TTABLE);
    luaL_argcheck(L, taken->stage == TAKEN, 2, "not awaiting an answer");
    struct MHD_Response *response =
        http.MHD_create_response_from_buffer(size, (void *)body, MHD_RESPMEM_MUST_COPY);
    if (response) {
        for (lua_pushnil(L); lua_next(L, 4); lua_pop(L, 1))
            http.MHD_add_response_header(response, lua_tostring(L, -2), lua_tostring(L, -1));
        http.MHD_queue_response(taken->connection, status, response);
        http.MHD_destroy_response(response);
    }
    let_go(taken);
    return 0;
}

// server:awaited(seconds) gives how long to wait before `take`, and the descriptors that end the
// wait once they can be read.
static int awaited(lua_State *L) {
    const server *self = bind_object(L, 1, &server_type, "the server");
    double seconds = bind_number(L, 2, "the seconds");
    fd_set reading, writing, failing;
    FD_ZERO(&reading);
    FD_ZERO(&writing);
    FD_ZERO(&failing);
    int last = -1, count = 0;
    http.MHD_get_fdset2(self->daemon, &reading, &writing, &failing, &last, FD_SETSIZE);
    MHD_UNSIGNED_LONG_LONG milliseconds = 0;
    if (http.MHD_get_timeout(self->daemon, &milliseconds) == MHD_YES && milliseconds == 0)
        seconds = 0;
    lua_newtable(L);
    for (int descriptor = 0; descriptor <= last; descriptor++) {
        if (FD_ISSET(descriptor, &writing) && seconds > 0)
            seconds = 0.001;
        if (FD_ISSET(descriptor, &reading)) {
            lua_pushinteger(L, descriptor);
            lua_rawseti(L, -2, ++count);
        }
    }
    lua_pushnumber(L, seconds);
    lua_insert(L, -2);
    return 2;
}

static int serve_with_methods(lua_State *L) {
    static const bind_function methods[] = {
        {"take", take, 1}, {"answer", answer, 5}, {"awaited", awaited, 2}, {0}};
    bind_add_methods(L, &server_type, methods);
    return serve(L);
}
#else
static int serve_with_methods(lua_State *L) {
    lua_pushliteral(
        L, "this build has no libmicrohttpd; install libmicrohttpd-dev and build batten again");
    return lua_error(L);
}
#endif

void cli_open_http(lua_State *L) {
    static const bind_function functions[] = {{"serve", serve_with_methods, 1}, {0}};
    bind_add_native(L, functions);
}
