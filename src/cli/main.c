// The batten program. Its commands are written in Lua: see lua/batten/cli/main.lua.
#include "cli/host.h"
#include "cli/watch.h"

#include <errno.h>
#include <fcntl.h>
#include <lauxlib.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

// Otherwise the first file opened would take the place of a closed one, and receive what is
// printed. Read-only, so that printing still fails.
static void fill_standard_descriptors(void) {
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0 && errno == EBADF && open("/dev/null", O_RDONLY) < 0)
            return;
}

// Takes the main function, and argv.
static int call_main(lua_State *L) {
    char **words = lua_touserdata(L, 2);
    lua_pop(L, 1);
    lua_newtable(L);
    for (int i = 0; words[i]; i++) {
        lua_pushstring(L, words[i]);
        lua_rawseti(L, -2, i);
    }
    lua_call(L, 1, 1);
    return 1;
}

int main(int argc, char **argv) {
    (void)argc;
    fill_standard_descriptors();
    cli_watch_install(-1);
    lua_State *L = cli_new_state("batten.cli.main", "main");
    if (!L)
        return EXIT_FAILURE;
    lua_pushcfunction(L, call_main);
    lua_insert(L, 1);
    lua_pushlightuserdata(L, argv);
    int status = cli_call(L, 2) ? (int)lua_tointeger(L, -1) : EXIT_FAILURE;
    lua_close(L);
    fflush(NULL);
    if (status != EXIT_SUCCESS)
        cli_watch_pass_on_signal();
    return status;
}
