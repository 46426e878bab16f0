#include "format/text.h"

#include "format/notes.h"
#include "format/number.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { FIRST_READ = 1 << 16, NAME_ROOM = 40, END_OF_FILE_MARK = 0x1A, UTF8_GROWTH = 4 };

typedef struct signature {
    const char *bytes;
    size_t size;
    const char *meaning;
} signature;

#define SIGNATURE(bytes, meaning)                                                                  \
    { bytes, sizeof(bytes) - 1, meaning }

static const signature MARKS[] = {
    SIGNATURE("\xEF\xBB\xBF", "UTF-8"),    SIGNATURE("\xFF\xFE\0\0", "UTF-32LE"),
    SIGNATURE("\0\0\xFE\xFF", "UTF-32BE"), SIGNATURE("\xFF\xFE", "UTF-16LE"),
    SIGNATURE("\xFE\xFF", "UTF-16BE"),     {0},
};

static const signature NOT_TEXT[] = {
    SIGNATURE("PK\3\4", "a ZIP archive or a spreadsheet; unpack it, or save it as CSV"),
    SIGNATURE("\xD0\xCF\x11\xE0", "an Excel workbook; save it as CSV"),
    SIGNATURE("\x1F\x8B", "compressed with gzip; unpack it first"),
    SIGNATURE("AutoCAD Binary DXF", "a binary DXF; save it as an ASCII DXF"),
    SIGNATURE("version https://git-lfs", "a Git LFS pointer; fetch the file that it stands for"),
    {0},
};

static void close_stream(FILE **stream) {
    if (*stream)
        fclose(*stream);
}

char *bat_load_file(const char *path, size_t *size, bat_error *error) {
    BAT_AUTO(close_stream) FILE *stream = fopen(path, "rbe");
    struct stat status;
    if (!stream || fstat(fileno(stream), &status) != 0)
        return BAT_FAIL_NULL(error, BAT_IO, "%s", strerror(errno));
    BAT_AUTO(bat_release) char *bytes = NULL;
    size_t capacity = 0, expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : FIRST_READ;
    // A pipe or a device tells no size. One that starts with a run of zeros is not text.
    for (*size = 0; !feof(stream); expected = *size + 1) {
        if (expected > BAT_MAX_FILE_BYTES)
            return BAT_FAIL_NULL(error, BAT_LIMIT, "the file is larger than the limit of 2 GiB");
        if (!bat_reserve(&bytes, &capacity, expected + 2, 1, error))
            return NULL;
        *size += fread(bytes + *size, 1, capacity - *size - 1, stream);
        if (ferror(stream))
            return BAT_FAIL_NULL(error, BAT_IO, "%s", strerror(errno));
        bytes[*size] = '\0';
        if (*size >= 4 && memcmp(bytes, "\0\0\0\0", 4) == 0)
            break;
    }
    char *result = bytes;
    bytes = NULL;
    return result;
}

size_t bat_put_utf8(unsigned code, char *text) {
    size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        text[i] = (char)(0x80 | (code & 0x3F));
    text[0] = (char)(length == 1 ? code : (0xFF00 >> length) | code);
    return length;
}

int bat_take_utf8(const char **text) {
    static const int LEAST[] = {0, 0x80, 0x800, 0x10000};
    int code = (unsigned char)*(*text)++;
    if (code < 0x80)
        return code;
    int more = code >= 0xF8 ? 0 : code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC0;
    code &= 0x3F >> more;
    for (int i = 0; i < more; i++) {
        if ((**text & 0xC0) != 0x80)
            return -1;
        code = code << 6 | (*(*text)++ & 0x3F);
    }
    return more && code >= LEAST[more] && code <= 0x10FFFF && code >> 11 != 0x1B ? code : -1;
}

static const signature *find_signature(const signature *known, const char *bytes, size_t size) {
    for (; known->bytes; known++)
        if (size >= known->size && memcmp(bytes, known->bytes, known->size) == 0)
            return known;
    return NULL;
}

// UTF-16 without a mark has a zero beside every ASCII character.
static const char *unmarked_utf16(const char *bytes, size_t size) {
    size_t zeros[2] = {0}, sample = size < FIRST_READ ? size : FIRST_READ;
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == '\0';
    for (int odd = 0; odd < 2; odd++)
        if (4 * zeros[odd] > sample && 16 * zeros[!odd] < zeros[odd])
            return odd ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

static bool is_utf8(const char *text) {
    while (*text)
        if (*text > 0 && (unsigned char)*text < 0x80)
            text++;
        else if (bat_take_utf8(&text) < 0)
            return false;
    return true;
}

// The code page that an XML or DXF file declares. Numbers read the same in all of them.
static void name_code_page(const char *text, char name[NAME_ROOM]) {
    const char *xml = strncmp(text, "<?xml", 5) == 0 ? strstr(text, "encoding=") : NULL;
    const char *dxf = strstr(text, "$DWGCODEPAGE");
    dxf = dxf ? strcasestr(dxf, "ANSI_") : NULL;
    name[0] = '\0';
    if (xml && xml[9] && strncasecmp(xml + 10, "UTF", 3) != 0)
        bat_append(name, NAME_ROOM, "%.*s", (int)strcspn(xml + 10, "\"'/"), xml + 10);
    else if (dxf)
        bat_append(name, NAME_ROOM, "CP%.*s", (int)strspn(dxf + 5, "0123456789"), dxf + 5);
}

static bool is_open(iconv_t converter) {
    return converter != (iconv_t)-1; // NOLINT(performance-no-int-to-ptr): iconv's own convention
}

// A byte that the encoding lacks becomes U+FFFD, which no reader takes for part of a number.
static char *convert(const char *bytes, size_t *size, iconv_t converter, bat_error *error) {
    size_t left = *size, room = UTF8_GROWTH * left;
    char *text = bat_alloc(room + 1, 1, error), *in = (char *)bytes, *out = text;
    while (text && iconv(converter, &in, &left, &out, &room) == (size_t)-1 && room >= 3 && left) {
        out += bat_put_utf8(0xFFFD, out);
        room -= 3, in++, left--;
    }
    iconv_close(converter);
    *size = text ? (size_t)(out - text) : 0;
    return text;
}

static bool tidy(char *text, size_t size, bat_error *error) {
    while (size > 0 && (text[size - 1] == END_OF_FILE_MARK || text[size - 1] == '\0'))
        size--;
    text[size] = '\0';
    if (strlen(text) != size)
        return BAT_FAIL(error, BAT_INVALID, "this is not a text file: it holds zero bytes");
    char *out = text + strcspn(text, "\r\xEF");
    for (const char *in = out; *in; in++) {
        if (strncmp(in, "\xEF\xBB\xBF", 3) == 0) // Joined files have marks in the middle.
            in += 2;
        else if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n' && !(in[1] == '\r' && in[2] == '\n'))
            *out++ = '\n';
    }
    *out = '\0';
    if (!*bat_skip_spaces(text))
        return BAT_FAIL(error, BAT_INVALID, "the file is empty");
    return true;
}

static char *recode(char *text, size_t *size, const char *encoding, bat_error *error) {
    char declared[NAME_ROOM];
    name_code_page(text, declared);
    iconv_t converter = iconv_open("UTF-8", encoding ? encoding : *declared ? declared : "CP1252");
    if (!is_open(converter) && !encoding)
        converter = iconv_open("UTF-8", "CP1252");
    char *result = is_open(converter) ? convert(text, size, converter, error)
                                      : BAT_FAIL_NULL(error, BAT_INVALID, "unknown encoding '%s'",
                                                      encoding ? encoding : "CP1252");
    free(text);
    return result;
}

char *bat_decode_text(const char *bytes, size_t size, const char *encoding, bat_error *error) {
    const signature *other = find_signature(NOT_TEXT, bytes, size);
    const signature *mark = find_signature(MARKS, bytes, size);
    if (other)
        return BAT_FAIL_NULL(error, BAT_INVALID, "this is %s", other->meaning);
    encoding = mark ? mark->meaning : encoding ? encoding : unmarked_utf16(bytes, size);
    char *text = bat_alloc(size + 1, 1, error);
    if (!text)
        return NULL;
    memcpy(text, bytes, size);
    text[size] = '\0';
    if (encoding || !is_utf8(text))
        text = recode(text, &size, encoding, error);
    if (text && !tidy(text, size, error)) {
        free(text);
        return NULL;
    }
    return text;
}

char *bat_take_line(char **text) {
    char *line = *text, *end = line + strcspn(line, "\n");
    if (!*line)
        return NULL;
    *text = end + (*end != '\0');
    *end = '\0';
    return line;
}

static bool separates(char c, const char *separators) {
    return bat_is_space(c) || (*separators && strchr(separators, c));
}

char *bat_take_word(char **text, const char *separators) {
    char *word = *text;
    while (*word && separates(*word, separators))
        word++;
    char *end = word;
    while (*end && !separates(*end, separators))
        end++;
    *text = end + (*end != '\0');
    *end = '\0';
    return *word ? word : NULL;
}

char *bat_trim(char *text) {
    text += bat_skip_spaces(text) - text;
    size_t length = strlen(text);
    while (length > 0 && bat_is_space(text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}
