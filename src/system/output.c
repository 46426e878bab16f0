#include "system/output.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ROOM = 64, MAX_ATTEMPTS = 100 };

static bool give_up(bat_output *output, const char *path, bat_error *error) {
    bat_set_error(error, BAT_IO, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
    bat_output_discard(output);
    return false;
}

// A folder that cannot be made shows when the file is opened, unless the cause would be lost.
static bool make_folders(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        bool present = access(path, F_OK) == 0 || mkdir(path, 0777) == 0 || errno == EEXIST;
        *slash = '/';
        if (!present)
            return false;
    }
    return true;
}

// Sets `temporary` to `name` in the folder of the path.
static void name_sibling(bat_output *output, const char *name) {
    const char *slash = strrchr(output->path, '/');
    int folder = slash ? (int)(slash - output->path) + 1 : 0;
    snprintf(output->temporary, folder + NAME_ROOM, "%.*s%s", folder, output->path, name);
}

// Gives a free temporary name to the nameless file `descriptor`, or to a new file if that is -1.
static int claim_name(bat_output *output, int descriptor) {
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        char name[NAME_ROOM], source[NAME_ROOM];
        snprintf(name, sizeof name, ".batten-%ld-%d.tmp", (long)getpid(), attempt);
        snprintf(source, sizeof source, "/proc/self/fd/%d", descriptor);
        name_sibling(output, name);
        int result = descriptor < 0
                         ? open(output->temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)
                         : linkat(AT_FDCWD, source, AT_FDCWD, output->temporary, AT_SYMLINK_FOLLOW);
        output->named = result >= 0;
        if (output->named || errno != EEXIST)
            return result;
    }
    return -1;
}

static int open_temporary(bat_output *output) {
#ifdef O_TMPFILE
    name_sibling(output, ".");
    int descriptor = access("/proc/self/fd", X_OK) == 0
                         ? open(output->temporary, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666)
                         : -1;
    if (descriptor >= 0)
        return descriptor;
#endif
    return claim_name(output, -1);
}

bool bat_output_open(bat_output *output, const char *path, bat_error *error) {
    *output = (bat_output){0};
    if (!*path)
        return BAT_FAIL(error, BAT_INVALID, "the file name is empty");
    struct stat old;
    bool exists = stat(path, &old) == 0, direct = exists && !S_ISREG(old.st_mode);
    // Resolved, so that a symbolic link keeps pointing at the new file.
    output->path = exists && !direct ? realpath(path, NULL) : strdup(path);
    if (!output->path || (exists && access(path, W_OK) != 0) || !make_folders(output->path))
        return give_up(output, path, error);
    if (!direct) {
        output->temporary = malloc(strlen(output->path) + NAME_ROOM);
        if (!output->temporary)
            return give_up(output, path, error);
    }
    int descriptor = direct ? open(path, O_WRONLY | O_CLOEXEC) : open_temporary(output);
    if (descriptor < 0)
        return give_up(output, path, error);
    if (exists && !direct)
        fchmod(descriptor, old.st_mode & 0777);
    output->stream = fdopen(descriptor, "wb");
    if (!output->stream) {
        close(descriptor);
        return give_up(output, path, error);
    }
    return true;
}

bool bat_output_commit(bat_output *output, bat_error *error) {
    if (fflush(output->stream) != 0 || ferror(output->stream) ||
        (output->temporary && !output->named && claim_name(output, fileno(output->stream)) < 0))
        return give_up(output, output->path, error);
    int closed = fclose(output->stream);
    output->stream = NULL;
    if (closed != 0 || (output->temporary && rename(output->temporary, output->path) != 0))
        return give_up(output, output->path, error);
    output->named = false;
    bat_output_discard(output);
    return true;
}

void bat_output_discard(bat_output *output) {
    if (output->stream)
        fclose(output->stream);
    if (output->temporary && output->named)
        unlink(output->temporary);
    free(output->path);
    free(output->temporary);
    *output = (bat_output){0};
}

bool bat_write_file(const char *path, const void *bytes, size_t size, bat_error *error) {
    bat_output output;
    if (!bat_output_open(&output, path, error))
        return false;
    fwrite(bytes, 1, size, output.stream);
    return bat_output_commit(&output, error);
}
