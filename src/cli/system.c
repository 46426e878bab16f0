// What the commands need of the operating system, beyond Lua's own io and os.
#include "bind/args.h"
#include "bind/library.h"
#include "bind/object.h"
#include "cli/host.h"
#include "cli/watch.h"
#include "system/output.h"

#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <sched.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

static int seconds(lua_State *L) {
    lua_pushnumber(L, cli_now());
    return 1;
}

static int processors(lua_State *L) {
    long count = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        count = CPU_COUNT(&allowed);
#endif
    lua_pushinteger(L, count > 0 ? count : 1);
    return 1;
}

// The width of the terminal behind a descriptor, or nothing.
static int terminal_columns(lua_State *L) {
    int descriptor = (int)luaL_checkinteger(L, 1);
    struct winsize size = {0};
    ioctl(descriptor, TIOCGWINSZ, &size);
    lua_pushinteger(L, size.ws_col > 0 ? size.ws_col : 80);
    return isatty(descriptor);
}

static int output_failed(lua_State *L) {
    lua_pushboolean(L, fflush(stdout) != 0 || ferror(stdout));
    return 1;
}

static int interrupt(lua_State *L) {
    (void)L;
    raise(SIGINT);
    return 0;
}

// Gives "folder" or "file", a text that changes whenever the file does, and whether the path is a
// symbolic link; or nil and a message.
static int inspect_path(lua_State *L) {
    const char *path = bind_string(L, 1, "the path");
    struct stat info;
    if (stat(path, &info) != 0)
        return luaL_fileresult(L, 0, path);
    lua_pushstring(L, S_ISDIR(info.st_mode) ? "folder" : "file");
    lua_pushfstring(L, "%I %I %I.%I", (lua_Integer)info.st_ino, (lua_Integer)info.st_size,
                    (lua_Integer)info.st_ctim.tv_sec, (lua_Integer)info.st_ctim.tv_nsec);
    lua_pushboolean(L, lstat(path, &info) == 0 && S_ISLNK(info.st_mode));
    return 3;
}

static int real_path(lua_State *L) {
    char resolved[PATH_MAX];
    const char *path = bind_string(L, 1, "the path");
    if (!realpath(path, resolved))
        return luaL_fileresult(L, 0, path);
    lua_pushstring(L, resolved);
    return 1;
}

static void close_folder(void *storage) {
    DIR **folder = storage;
    if (*folder)
        closedir(*folder);
    *folder = NULL;
}

static int list_folder(lua_State *L) {
    static const bind_type folder_type = {"folder", sizeof(DIR *), close_folder, NULL};
    const char *path = bind_string(L, 1, "the path");
    DIR **folder = bind_new(L, &folder_type);
    *folder = opendir(path);
    if (!*folder)
        return luaL_fileresult(L, 0, path);
    lua_newtable(L);
    lua_Integer count = 0;
    for (const struct dirent *entry; (entry = readdir(*folder));) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0) {
            lua_pushstring(L, entry->d_name);
            lua_rawseti(L, -2, ++count);
        }
    }
    close_folder(folder);
    return 1;
}

static int make_folder(lua_State *L) {
    const char *path = bind_string(L, 1, "the path");
    return luaL_fileresult(L, mkdir(path, 0777) == 0 || errno == EEXIST, path);
}

// Makes a folder that only this user can enter. Its name is the prefix and six more letters.
static int make_private_folder(lua_State *L) {
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%sXXXXXX", bind_string(L, 1, "the prefix"));
    if (!mkdtemp(path))
        return luaL_fileresult(L, 0, path);
    lua_pushstring(L, path);
    return 1;
}

static void discard_output(void *storage) {
    bat_output_discard(storage);
}

// write_whole(path, next) writes the strings that `next` gives, up to a nil, whole or not at all.
static int write_whole(lua_State *L) {
    static const bind_type output_type = {"output", sizeof(bat_output), discard_output, NULL};
    const char *path = bind_string(L, 1, "the path");
    bat_output *output = bind_new(L, &output_type);
    bat_error error;
    bool ok = bat_output_open(output, path, &error);
    while (ok) {
        lua_pushvalue(L, 2);
        lua_call(L, 0, 1);
        size_t size = 0;
        const char *bytes = lua_tolstring(L, -1, &size);
        if (!bytes)
            break;
        fwrite(bytes, 1, size, output->stream);
        lua_pop(L, 1);
    }
    if (ok && bat_output_commit(output, &error))
        return 0;
    lua_pushstring(L, error.message);
    return lua_error(L);
}

void cli_open_system(lua_State *L) {
    static const bind_function functions[] = {
        {"seconds", seconds, 0},
        {"processors", processors, 0},
        {"terminal_columns", terminal_columns, 1},
        {"output_failed", output_failed, 0},
        {"interrupt", interrupt, 0},
        {"inspect_path", inspect_path, 1},
        {"real_path", real_path, 1},
        {"list_folder", list_folder, 1},
        {"make_folder", make_folder, 1},
        {"make_private_folder", make_private_folder, 1},
        {"write_whole", write_whole, 2},
        {0},
    };
    bind_add_native(L, functions);
}
