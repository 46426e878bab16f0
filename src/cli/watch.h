// Noticing that a script must stop: on a signal, or at its limit of time or memory.
//
// The running Lua thread is first asked to stop, through a hook. If it does not, as in a long
// loop inside C, the process ends. Files are written whole or not at all, so that is safe too.
#ifndef BAT_CLI_WATCH_H
#define BAT_CLI_WATCH_H

#include <lua.h>
#include <stdbool.h>

typedef enum cli_stop { CLI_RUNNING, CLI_INTERRUPT, CLI_TIME, CLI_MEMORY } cli_stop;

/// A limit of 0 is none.
typedef struct cli_limits {
    double seconds;
    double megabytes;
    bool patient; ///< Only a second Ctrl-C ends the process, as a prompt has work to lose.
} cli_limits;

/// Seconds on a clock that never steps.
double cli_now(void);

/// Installs the signal handlers. A worker gives the `channel` that hears of a forced end; the
/// program itself gives -1.
void cli_watch_install(int channel);

/// Starts the clock. A patient watch also forgets any earlier stop.
void cli_watch_begin(lua_State *L, cli_limits limits);
void cli_watch_end(void);

/// Names the thread that runs the script, or NULL, and gives the one before. `hook` is set on it
/// as soon as it must stop.
lua_State *cli_watch_thread(lua_State *thread, lua_Hook hook);

cli_stop cli_watch_reason(void);

/// Notes that the stop has been obeyed, which leaves more time to tidy up.
void cli_watch_obeyed(void);

/// "interrupt", "time" or "memory".
const char *cli_watch_status(void);

/// "file:line: cause" for the script's innermost call. It lasts until the next call.
const char *cli_watch_message(lua_State *L);

/// Ends the process by the signal that interrupted it, if one did, so that a shell stops too.
void cli_watch_pass_on_signal(void);

#endif
