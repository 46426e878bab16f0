// Calling a script so that a stop unwinds it: through pcall and coroutines, running its
// to-be-closed variables on the way.
#include "bind/args.h"
#include "bind/library.h"
#include "cli/host.h"
#include "cli/watch.h"

#include <stdio.h>

// The standard functions that would swallow a stop.
static lua_CFunction stock_pcall, stock_xpcall, stock_load, stock_resume, stock_close;

// The first place where the stop was raised, which is the innermost.
static char stop_message[4096];

static bool is_catcher(lua_State *L, lua_Debug *frame) {
    lua_getinfo(L, "f", frame);
    lua_CFunction function = lua_tocfunction(L, -1);
    lua_pop(L, 1);
    return function == stock_pcall || function == stock_xpcall || function == stock_load;
}

static void stop_hook(lua_State *L, lua_Debug *frame) {
    if (cli_watch_reason() == CLI_RUNNING) {
        lua_sethook(L, NULL, 0, 0);
        return;
    }
    if (lua_gethookmask(L) == LUA_MASKRET && !is_catcher(L, frame))
        return;
    lua_sethook(L, stop_hook, LUA_MASKRET, 0);
    if (!*stop_message)
        snprintf(stop_message, sizeof stop_message, "%s", cli_watch_message(L));
    lua_pushstring(L, stop_message);
    lua_error(L);
}

// Hooks belong to one thread, so the watch follows the script into each coroutine.
static int run_in_thread(lua_State *L, lua_CFunction stock) {
    luaL_checktype(L, 1, LUA_TTHREAD);
    lua_State *before = cli_watch_thread(NULL, stop_hook);
    cli_watch_thread(before ? lua_tothread(L, 1) : NULL, stop_hook);
    int results = stock(L);
    cli_watch_thread(before, stop_hook);
    return results;
}

static int resume(lua_State *L) {
    return run_in_thread(L, stock_resume);
}

static int resume_wrapped(lua_State *L) {
    lua_State *thread = lua_tothread(L, lua_upvalueindex(1));
    lua_pushvalue(L, lua_upvalueindex(1));
    lua_insert(L, 1);
    int results = resume(L);
    if (lua_toboolean(L, -results))
        return results - 1;
    if (lua_status(thread) > LUA_YIELD) {
        // Closing runs its to-be-closed variables, which may replace the error.
        lua_xmove(L, thread, 1);
        lua_settop(L, 1);
        run_in_thread(L, stock_close);
    }
    if (lua_type(L, -1) == LUA_TSTRING) {
        luaL_where(L, 1);
        lua_insert(L, -2);
        lua_concat(L, 2);
    }
    return lua_error(L);
}

static int wrap(lua_State *L) {
    luaL_checktype(L, 1, LUA_TFUNCTION);
    lua_State *thread = lua_newthread(L);
    lua_pushvalue(L, 1);
    lua_xmove(L, thread, 1);
    lua_pushcclosure(L, resume_wrapped, 1);
    return 1;
}

static int explain_unless_stopped(lua_State *L) {
    if (cli_watch_reason() == CLI_RUNNING) {
        lua_pushvalue(L, lua_upvalueindex(1));
        lua_insert(L, 1);
        lua_call(L, 1, 1);
    }
    return 1;
}

// guarded(explain, fn, ...) gives "ok" and the results, or "error", "interrupt", "time" or
// "memory" and a message.
static int guarded(lua_State *L) {
    luaL_checkany(L, 2);
    lua_pushvalue(L, 1);
    lua_pushcclosure(L, explain_unless_stopped, 1);
    lua_replace(L, 1);
    *stop_message = '\0';
    cli_watch_thread(L, stop_hook);
    int status = lua_pcall(L, lua_gettop(L) - 2, LUA_MULTRET, 1);
    cli_watch_thread(NULL, NULL);
    lua_sethook(L, NULL, 0, 0);
    luaL_checkstack(L, 2, NULL);
    bool stopped = cli_watch_reason() != CLI_RUNNING;
    if (stopped) {
        cli_watch_obeyed();
        lua_settop(L, 1);
        lua_pushstring(L, *stop_message ? stop_message : cli_watch_message(NULL));
    }
    lua_pushstring(L, stopped || status == LUA_OK ? cli_watch_status() : "error");
    lua_replace(L, 1);
    return lua_gettop(L);
}

// set_limits(seconds, megabytes, patient) holds until it is called again, or the state has closed.
static int set_limits(lua_State *L) {
    cli_watch_begin(L, (cli_limits){.seconds = luaL_optnumber(L, 1, 0),
                                    .megabytes = luaL_optnumber(L, 2, 0),
                                    .patient = lua_toboolean(L, 3)});
    return 0;
}

static lua_CFunction function_field(lua_State *L, const char *name) {
    lua_getfield(L, -1, name);
    lua_CFunction function = lua_tocfunction(L, -1);
    lua_pop(L, 1);
    return function;
}

void cli_open_guard(lua_State *L) {
    static const bind_function functions[] = {
        {"guarded", guarded, BIND_ANY_COUNT},
        {"set_limits", set_limits, 3},
        {0},
    };
    static const luaL_Reg coroutines[] = {{"resume", resume}, {"wrap", wrap}, {0}};
    bind_add_native(L, functions);
    lua_pushglobaltable(L);
    stock_pcall = function_field(L, "pcall");
    stock_xpcall = function_field(L, "xpcall");
    stock_load = function_field(L, "load");
    lua_getfield(L, -1, "coroutine");
    stock_resume = function_field(L, "resume");
    stock_close = function_field(L, "close");
    luaL_setfuncs(L, coroutines, 0);
    lua_pop(L, 2);
}
