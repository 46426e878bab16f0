// From the bytes of a file to the one kind of text that readers see.
#ifndef BAT_FORMAT_TEXT_H
#define BAT_FORMAT_TEXT_H

#include "base/memory.h"

#define BAT_MAX_FILE_BYTES ((size_t)2 << 30)

/// The whole file, with a zero byte after it. The caller frees it.
char *bat_load_file(const char *path, size_t *size, bat_error *error);

/// UTF-8 with "\n" for every line end, no byte-order mark, and no zero byte but the last. A mark
/// in the file wins over `encoding`, which may be NULL. The caller frees it.
char *bat_decode_text(const char *bytes, size_t size, const char *encoding, bat_error *error);

/// Writes a character as UTF-8, and returns its length, at most 4.
size_t bat_put_utf8(unsigned code, char *text);

/// The character at `*text`, which moves past it; -1 for a byte that is not UTF-8.
int bat_take_utf8(const char **text);

/// Cuts the next line off `*text` and returns it; NULL at the end.
char *bat_take_line(char **text);

/// Cuts the next run of characters other than spaces and `separators` off `*text`, or gives NULL.
char *bat_take_word(char **text, const char *separators);

/// Cuts the spaces off both ends.
char *bat_trim(char *text);

#endif
