// The prompt's line editing, history and completion, through libedit.
#include "bind/args.h"
#include "bind/library.h"
#include "cli/host.h"
#include "cli/watch.h"
#include "system/lazy.h"

#include <editline/readline.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

#define EDIT_NAMES(X)                                                                              \
    X(readline)                                                                                    \
    X(add_history)                                                                                 \
    X(read_history)                                                                                \
    X(write_history)                                                                               \
    X(stifle_history)                                                                              \
    X(using_history)                                                                               \
    X(rl_readline_name)                                                                            \
    X(rl_completion_entry_function)                                                                \
    X(rl_completion_append_character)                                                              \
    X(rl_basic_word_break_characters)
BAT_LAZY_TABLE(edit_api, EDIT_NAMES);
static BAT_LAZY_LIBRARY(edit, edit_api, BAT_SONAME_EDIT, EDIT_NAMES);

enum { HISTORY_LINES = 1000, COMPLETER = 2, HISTORY_PATH = 3, MATCHES = 4 };

// The state inside edit_line; libedit's callback has no argument to carry it.
static lua_State *editing;

static char *next_match(const char *word, int later) {
    static lua_Integer given;
    lua_State *L = editing;
    *edit.rl_completion_append_character = '\0';
    if (!later) {
        given = 0;
        lua_settop(L, HISTORY_PATH);
        lua_pushvalue(L, COMPLETER);
        lua_pushstring(L, word);
        lua_pcall(L, 1, 1, 0);
    }
    if (!lua_istable(L, MATCHES))
        return NULL;
    char *match =
        lua_rawgeti(L, MATCHES, ++given) == LUA_TSTRING ? strdup(lua_tostring(L, -1)) : NULL;
    lua_pop(L, 1);
    return match;
}

static void start_editor(const char *history) {
    *edit.rl_readline_name = "batten";
    *edit.rl_completion_entry_function = next_match;
    *edit.rl_basic_word_break_characters = " \t\n\"'`~!#%^&*()-+=[]{}\\|;,<>/";
    edit.using_history();
    edit.stifle_history(HISTORY_LINES);
    if (history)
        edit.read_history(history);
}

static int has_editor(lua_State *L) {
    lua_pushboolean(L, edit_load(NULL));
    return 1;
}

// edit_line(prompt, completer, history_path) gives the line; false after Ctrl-C; nil at the end.
static int edit_line(lua_State *L) {
    static bool started;
    const char *prompt = bind_string(L, 1, "the prompt"), *history = lua_tostring(L, HISTORY_PATH);
    bat_error error;
    bind_check(L, edit_load(&error), &error);
    // Only while editing: scripts see the C locale, whatever the user's.
    setlocale(LC_CTYPE, "");
    if (!started)
        start_editor(history);
    started = true;
    editing = L;
    char *line = edit.readline(prompt);
    if (line && *line) {
        edit.add_history(line);
        if (history)
            edit.write_history(history);
    }
    setlocale(LC_CTYPE, "C");
    if (cli_watch_reason() == CLI_INTERRUPT)
        lua_pushboolean(L, false);
    else
        lua_pushstring(L, line);
    free(line);
    return 1;
}

void cli_open_editor(lua_State *L) {
    static const bind_function functions[] = {
        {"has_editor", has_editor, 0},
        {"edit_line", edit_line, 3},
        {0},
    };
    bind_add_native(L, functions);
}
