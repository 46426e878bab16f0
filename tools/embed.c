// Writes the C table of compiled-in files: embed OUTPUT ROOT FILE...
// Each file is named by its path after the last "ROOT/" in it.
//
// With PRECOMPILE, the library's modules go in as bytecode. Every script and every variant of a
// sweep loads them anew, and bytecode loads five times as fast as text.
#include <stdio.h>
#include <string.h>

static const char *name_under(const char *path, const char *root) {
    const char *name = path;
    for (const char *found = strstr(path, root); found; found = strstr(found + 1, root))
        if (found[strlen(root)] == '/' && (found == path || found[-1] == '/'))
            name = found + strlen(root) + 1;
    return name;
}

static int write_text(FILE *output, const char *path) {
    FILE *input = fopen(path, "rb");
    if (!input) {
        perror(path);
        return 0;
    }
    for (int byte = getc(input); byte != EOF; byte = getc(input))
        fprintf(output, byte == '\n' ? "%d,\n" : "%d,", byte);
    int ok = !ferror(input);
    fclose(input);
    return ok;
}

#ifdef PRECOMPILE
#include "bind/function.h"

static const char *read_block(lua_State *L, void *input, size_t *size) {
    (void)L;
    static char block[BUFSIZ];
    *size = fread(block, 1, sizeof block, input);
    return block;
}

static int write_block(lua_State *L, const void *bytes, size_t size, void *output) {
    (void)L;
    for (size_t i = 0; i < size; i++)
        fprintf(output, i + 1 < size ? "%d," : "%d,\n", ((const unsigned char *)bytes)[i]);
    return 0;
}

static int write_contents(FILE *output, const char *path, const char *name) {
    FILE *input = strncmp(name, "batten/", strlen("batten/")) == 0 && strstr(name, ".lua")
                      ? fopen(path, "rb")
                      : NULL;
    if (!input)
        return write_text(output, path);
    lua_State *L = luaL_newstate();
    const char *chunk = lua_pushfstring(L, BIND_LIBRARY_CHUNK "%s", strchr(name, '/'));
    int ok = lua_load(L, read_block, input, chunk, "t") == LUA_OK;
    if (ok)
        lua_dump(L, write_block, output, 0);
    else
        fprintf(stderr, "%s\n", lua_tostring(L, -1));
    lua_close(L);
    fclose(input);
    return ok;
}
#else
#define write_contents(output, path, name) write_text(output, path)
#endif

int main(int argc, char **argv) {
    FILE *output = argc >= 3 ? fopen(argv[1], "w") : NULL;
    if (!output) {
        fputs("usage: embed OUTPUT ROOT FILE...\n", stderr);
        return 2;
    }
    int ok = 1;
    fputs("#include \"bind/library.h\"\n", output);
    for (int i = 3; ok && i < argc; i++) {
        fprintf(output, "static const unsigned char file%d[] = {\n", i);
        ok = write_contents(output, argv[i], name_under(argv[i], argv[2]));
        fputs("0};\n", output);
    }
    fputs("const bind_file bind_files[] = {\n", output);
    for (int i = 3; i < argc; i++)
        fprintf(output, "{\"%s\", (const char *)file%d, sizeof file%d - 1},\n",
                name_under(argv[i], argv[2]), i, i);
    fputs("{0}};\n", output);
    return fclose(output) == 0 && ok ? 0 : 1;
}
