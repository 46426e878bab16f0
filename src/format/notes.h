// What a reader or writer left out or had to assume, gathered into one warning.
#ifndef BAT_FORMAT_NOTES_H
#define BAT_FORMAT_NOTES_H

#include <stdbool.h>
#include <stddef.h>

enum { BAT_SKIPPED_KINDS = 16, BAT_NOTES_SHOWN = 5, BAT_NOTE_ROOM = 200, BAT_WARNING_ROOM = 2560 };

typedef struct bat_notes {
    struct {
        char kind[48];
        size_t count;
    } skipped[BAT_SKIPPED_KINDS];
    char shown[BAT_NOTES_SHOWN][BAT_NOTE_ROOM];
    size_t count;
} bat_notes;

/// Counts one thing that was left out, such as a "TEXT".
void bat_note_skipped(bat_notes *notes, const char *kind);

/// A `line` of 0 means the whole file. A note that is already shown is not repeated.
void bat_note(bat_notes *notes, size_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/// Writes the warning; false if there is nothing to say.
bool bat_notes_text(const bat_notes *notes, char text[BAT_WARNING_ROOM]);

/// Adds to the string in `text`, as much as there is room for.
void bat_append(char *text, size_t room, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

typedef struct bat_excerpt {
    char text[48];
} bat_excerpt;

/// The start of a line from a file, safe to print: whole characters, and no control codes.
bat_excerpt bat_excerpt_of(const char *text, size_t length);

/// The excerpt of a string, until the end of the full expression.
#define BAT_EXCERPT(string) (bat_excerpt_of(string, (size_t)-1).text)

#endif
