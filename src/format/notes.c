#include "format/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void bat_append(char *text, size_t room, const char *format, ...) {
    size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, room - used, format, arguments);
    va_end(arguments);
}

bat_excerpt bat_excerpt_of(const char *text, size_t length) {
    bat_excerpt excerpt = {{0}};
    size_t used = 0, most = sizeof excerpt.text - sizeof "...";
    for (; used < length && used < most && text[used] && text[used] != '\n'; used++)
        excerpt.text[used] = (unsigned char)text[used] < ' ' ? ' ' : text[used];
    if (used == most && used < length && text[used]) {
        while (used > 0 && (text[used] & 0xC0) == 0x80)
            used--;
        memcpy(excerpt.text + used, "...", sizeof "...");
    }
    return excerpt;
}

void bat_note_skipped(bat_notes *notes, const char *kind) {
    bat_excerpt name = bat_excerpt_of(kind, (size_t)-1);
    size_t i = 0;
    while (i + 1 < BAT_SKIPPED_KINDS && notes->skipped[i].count > 0 &&
           strcmp(notes->skipped[i].kind, name.text) != 0)
        i++;
    if (notes->skipped[i].count++ == 0)
        bat_append(notes->skipped[i].kind, sizeof notes->skipped[i].kind, "%s",
                   i + 1 < BAT_SKIPPED_KINDS ? name.text : "of other kinds");
}

void bat_note(bat_notes *notes, size_t line, const char *format, ...) {
    char text[BAT_NOTE_ROOM] = "";
    if (line > 0)
        bat_append(text, sizeof text, "line %zu: ", line);
    size_t used = strlen(text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + used, sizeof text - used, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < notes->count && i < BAT_NOTES_SHOWN; i++)
        if (strcmp(notes->shown[i], text) == 0)
            return;
    if (notes->count < BAT_NOTES_SHOWN)
        memcpy(notes->shown[notes->count], text, sizeof text);
    notes->count++;
}

bool bat_notes_text(const bat_notes *notes, char text[BAT_WARNING_ROOM]) {
    text[0] = '\0';
    for (size_t i = 0; i < BAT_SKIPPED_KINDS && notes->skipped[i].count > 0; i++)
        bat_append(text, BAT_WARNING_ROOM, "%s%zu %s", i ? ", " : "skipped ",
                   notes->skipped[i].count, notes->skipped[i].kind);
    for (size_t i = 0; i < notes->count && i < BAT_NOTES_SHOWN; i++)
        bat_append(text, BAT_WARNING_ROOM, "%s%s", text[0] ? "; " : "", notes->shown[i]);
    if (notes->count > BAT_NOTES_SHOWN)
        bat_append(text, BAT_WARNING_ROOM, "; and %zu more", notes->count - BAT_NOTES_SHOWN);
    return text[0] != '\0';
}
