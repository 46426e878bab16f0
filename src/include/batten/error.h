// How the library reports failure. It never prints and never exits.
#ifndef BATTEN_ERROR_H
#define BATTEN_ERROR_H

#ifdef __cplusplus
#define BAT_API extern "C" __attribute__((visibility("default")))
#else
#define BAT_API __attribute__((visibility("default")))
#endif

typedef enum bat_status {
    BAT_OK,
    BAT_INVALID,   ///< The input makes no sense for the operation.
    BAT_LIMIT,     ///< The input or the result passes a limit, such as those of <batten/limits.h>.
    BAT_TOLERANCE, ///< The tolerance cannot be kept.
    BAT_NO_MEMORY,
    BAT_IO, ///< A file could not be read or written.
} bat_status;

/// A function that can fail returns NULL or false and fills in its last argument, which may be
/// NULL. Messages count points, knots and faces from 1.
typedef struct bat_error {
    bat_status status;
    char message[512];
} bat_error;

#endif
