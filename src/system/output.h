// Writing a file whole or not at all.
#ifndef BAT_SYSTEM_OUTPUT_H
#define BAT_SYSTEM_OUTPUT_H

#include <batten/error.h>
#include <stdbool.h>
#include <stdio.h>

/// Bytes written to `stream` reach the path only on commit. Until then they sit in a file with no
/// name where the system allows it, so that not even a killed process leaves anything behind.
typedef struct bat_output {
    FILE *stream;
    char *path;
    char *temporary; ///< NULL when the path is a device or a pipe, which is written directly.
    bool named;      ///< Whether `temporary` exists yet.
} bat_output;

/// Makes missing folders. On failure there is nothing to discard.
bool bat_output_open(bat_output *output, const char *path, bat_error *error);

/// Checks every write so far, and puts the file in place. Always releases `output`.
bool bat_output_commit(bat_output *output, bat_error *error);

/// Releases `output` and leaves any older file as it was. Harmless after a commit.
void bat_output_discard(bat_output *output);

bool bat_write_file(const char *path, const void *bytes, size_t size, bat_error *error);

#endif
