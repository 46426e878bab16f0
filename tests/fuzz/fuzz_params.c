// Fuzzes the text that reaches parameters: -D values, a sweep's ranges and the live page's forms.
// These are read in Lua, so a line hook tells libFuzzer which of the library's lines have run.
#include "bind/library.h"
#include "bind/module.h"

#include <lualib.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

__attribute__((used, section("__libfuzzer_extra_counters"))) static uint8_t counters[1 << 14];

// Nothing may raise, and a value that is accepted is in range and survives being written and read.
static const char PROPERTIES[] =
    "local declare, values, settings, series, order_of = ...\n"
    "local declared = declare { u = { default = 0.5, min = 0, max = 1 }, free = 0, on = true,\n"
    "    n = { default = 3, integer = true }, mode = { choices = { 'a', 'b,c', 2.5 } },\n"
    "    tip = { default = { 1, 1 }, min = 0, max = 9 }, net = { { 0, 0, 0 }, { 1, 1, 1 } },\n"
    "    knots = { 0, 0, 1, 1 }, title = 't' }\n"
    "local function sound(parameter, value)\n"
    "    local text = values.format(value)\n"
    "    local again = values.parse(parameter, text)\n"
    "    assert(again == value or again and values.format(again) == text, text)\n"
    "end\n"
    "return function(text)\n"
    "    for _, parameter in ipairs(declared) do\n"
    "        parameter.value = parameter.default\n"
    "        local value, problem = values.parse(parameter, text)\n"
    "        if value == nil then assert(problem) else sound(parameter, value) end\n"
    "        local one = series.parse(declared, { name = parameter.name, text = text })\n"
    "        if one and not one.count then sound(parameter, one:along(1 / 3)) end\n"
    "        local count = one and one.count\n"
    "        for _, i in ipairs(count and { (count + 1) // 2, count } or {}) do\n"
    "            sound(parameter, one:at(i))\n"
    "        end\n"
    "    end\n"
    "    for _, setting in ipairs((order_of(text) or { settings = {} }).settings) do\n"
    "        if not settings.apply(declared, setting) then\n"
    "            local whole = settings.resolve(declared, setting.name:match('^[^.]*'))\n"
    "            sound(whole, whole.value)\n"
    "        end\n"
    "    end\n"
    "end\n";

static void count_line(lua_State *L, lua_Debug *frame) {
    static unsigned previous;
    lua_getinfo(L, "S", frame);
    unsigned here = (unsigned)frame->currentline * 2654435761U + (unsigned)frame->srclen * 40503U;
    counters[((here ^ previous) >> 8) % sizeof counters]++;
    previous = here >> 1;
}

static void call(lua_State *L, int arguments, int results) {
    if (lua_pcall(L, arguments, results, 0) != LUA_OK) {
        fprintf(stderr, "%s\n", lua_tostring(L, -1));
        abort();
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static lua_State *L;
    if (!L) {
        L = luaL_newstate();
        luaL_openlibs(L);
        luaL_requiref(L, "batten", luaopen_batten, 0);
        luaL_loadstring(L, PROPERTIES);
        bind_require(L, "batten.params.declare");
        bind_require(L, "batten.params.values");
        bind_require(L, "batten.params.settings");
        bind_require(L, "batten.params.series");
        bind_require(L, "batten.cli.live.order");
        call(L, 5, 1);
        lua_sethook(L, count_line, LUA_MASKLINE, 0);
    }
    lua_pushvalue(L, -1);
    lua_pushlstring(L, (const char *)data, size);
    call(L, 1, 0);
    return 0;
}
