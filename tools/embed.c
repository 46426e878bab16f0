// Writes the C table of compiled-in files: embed OUTPUT ROOT FILE...
// Each file is named by its path after the last "ROOT/" in it.
#include <stdio.h>
#include <string.h>

static const char *name_under(const char *path, const char *root) {
    const char *name = path;
    for (const char *found = strstr(path, root); found; found = strstr(found + 1, root))
        if (found[strlen(root)] == '/' && (found == path || found[-1] == '/'))
            name = found + strlen(root) + 1;
    return name;
}

static int write_bytes(FILE *output, const char *path, int number) {
    FILE *input = fopen(path, "rb");
    if (!input)
        return 0;
    fprintf(output, "static const unsigned char file%d[] = {\n", number);
    for (int byte = getc(input); byte != EOF; byte = getc(input))
        fprintf(output, byte == '\n' ? "%d,\n" : "%d,", byte);
    fputs("0};\n", output);
    int ok = !ferror(input);
    fclose(input);
    return ok;
}

int main(int argc, char **argv) {
    FILE *output = argc >= 3 ? fopen(argv[1], "w") : NULL;
    if (!output) {
        fputs("usage: embed OUTPUT ROOT FILE...\n", stderr);
        return 2;
    }
    int ok = 1;
    fputs("#include \"bind/library.h\"\n", output);
    for (int i = 3; ok && i < argc; i++) {
        ok = write_bytes(output, argv[i], i);
        if (!ok)
            perror(argv[i]);
    }
    fputs("const bind_file bind_files[] = {\n", output);
    for (int i = 3; i < argc; i++)
        fprintf(output, "{\"%s\", (const char *)file%d, sizeof file%d - 1},\n",
                name_under(argv[i], argv[2]), i, i);
    fputs("{0}};\n", output);
    return fclose(output) == 0 && ok ? 0 : 1;
}
