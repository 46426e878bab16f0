// Bézier patches (.bpt), in three dialects. Each may start with the number of patches.
//
//   Listed:  a line with the two degrees, then a line "x y z" or "x y z weight" for each point.
//   Indexed: a line of 16 vertex numbers for each bicubic patch, and a list of vertices.
//   Bare:    the 16 points of each bicubic patch, one or four to a line.
#include "format/codecs.h"

#include "base/vector.h"

#include <batten/surface_knots.h>

enum { SIDE = 4, BICUBIC = SIDE * SIDE };

typedef struct row {
    size_t line, first, width;
} row;

// The lines that hold numbers.
typedef struct patch_file {
    bat_reader *reader;
    bat_array numbers;
    row *rows;
    size_t count, capacity;
    size_t next;
} patch_file;

static void free_file(patch_file *file) {
    bat_array_free(&file->numbers);
    free(file->rows);
}

static const double *values(const patch_file *file, size_t index) {
    return file->numbers.data + file->rows[index].first;
}

static size_t width(const patch_file *file, size_t index) {
    return index < file->count ? file->rows[index].width : 0;
}

// How many rows from `index` on have `wanted` numbers.
static size_t run_of(const patch_file *file, size_t index, size_t wanted) {
    size_t count = 0;
    while (width(file, index + count) == wanted)
        count++;
    return count;
}

static bool read_row(patch_file *file, char *text, size_t line) {
    bat_reader *reader = file->reader;
    char *comment = strstr(text, "//");
    text[strcspn(text, "#%!")] = '\0';
    if (comment)
        *comment = '\0';
    // A comma between digits is a decimal one only where spaces, and no points, do the separating.
    text = bat_trim(text);
    bool decimal_comma = strpbrk(text, " \t") && !strchr(text, '.') && !strstr(text, ", ") &&
                         !strstr(text, ",\t") && !strstr(text, " ,") && !strpbrk(text, "{[(");
    row found = {line, file->numbers.count, 0};
    for (const char *word; (word = bat_take_word(&text, decimal_comma ? ";" : ",;{}[]()"));) {
        double value;
        if (!bat_parse_number(word, &value))
            return (file->numbers.count == 0 && bat_is_letter(*word)) || // A title.
                   BAT_REFUSE(reader, line, "'%s' is not a number", BAT_EXCERPT(word));
        if (!bat_array_push(&file->numbers, &value, &reader->error))
            return false;
        found.width++;
    }
    if (!bat_reserve(&file->rows, &file->capacity, file->count + 1, sizeof found, &reader->error))
        return false;
    file->rows[file->count] = found;
    file->count += found.width > 0;
    return true;
}

static bool add_patch(patch_file *file, const double *points, const double *weights, size_t u_count,
                      size_t v_count) {
    bat_error *error = &file->reader->error;
    bat_surface *patch = bat_surface_bezier(points, weights, u_count, v_count, error);
    return bat_objects_push(&file->reader->objects, (bat_object){.surface = patch}, error);
}

static bool read_listed(patch_file *file) {
    bat_reader *reader = file->reader;
    size_t head = file->next, line = reader->line = file->rows[head].line;
    const double *degrees = values(file, head);
    if (width(file, head) != 2 || !bat_is_whole(degrees[0], 0, BAT_MAX_DEGREE) ||
        !bat_is_whole(degrees[1], 0, BAT_MAX_DEGREE))
        return BAT_REFUSE(reader, line, "a patch must start with two degrees from 0 to %d",
                          BAT_MAX_DEGREE);
    size_t columns = width(file, head + 1) == 4 ? 4 : 3, count = run_of(file, head + 1, columns);
    size_t after = head + 1 + count, u_count = (size_t)degrees[0], v_count = (size_t)degrees[1];
    if (width(file, after) != 0 && width(file, after) != 2)
        return BAT_REFUSE(reader, file->rows[after].line, "a point needs %zu numbers, got %zu",
                          columns, width(file, after));
    // Some files give the numbers of points in place of the degrees. One row and one column short
    // is no accident.
    if (count != u_count * v_count || u_count < 2 || v_count < 2)
        u_count++, v_count++;
    if (count != u_count * v_count)
        return BAT_REFUSE(reader, line,
                          "a patch of degrees %.0f and %.0f needs %zu points, got %zu", degrees[0],
                          degrees[1], u_count * v_count, count);
    BAT_AUTO(bat_release) double *net = bat_alloc(count, 4 * sizeof(double), &reader->error);
    if (!net)
        return false;
    for (size_t i = 0; i < count; i++) {
        bat_copy(values(file, head + 1 + i), 3, net + 3 * i);
        net[3 * count + i] = values(file, head + 1 + i)[columns - 1];
    }
    file->next = after;
    return add_patch(file, net, columns == 4 ? net + 3 * count : NULL, u_count, v_count);
}

static bool read_bare(patch_file *file) {
    size_t head = file->next, columns = width(file, head) == 3 ? 3 : 3 * SIDE;
    size_t needed = (size_t)3 * BICUBIC / columns;
    file->reader->line = file->rows[head].line;
    for (size_t i = 0; i < needed; i++)
        if (width(file, head + i) != columns)
            return BAT_REFUSE(file->reader, file->rows[head + i - (head + i == file->count)].line,
                              "a patch with no degrees before it needs 16 points of 3 numbers");
    file->next += needed;
    return add_patch(file, values(file, head), NULL, SIDE, SIDE);
}

// The rows of `wanted` numbers at `file->next`, with or without their count before them.
static bool take_section(patch_file *file, size_t wanted, const char *what, size_t *first,
                         size_t *count) {
    size_t head = file->next;
    bool counted = width(file, head) == 1;
    *first = head + counted;
    *count = run_of(file, *first, wanted);
    file->next = *first + *count;
    if (counted && *values(file, head) != (double)*count)
        return BAT_REFUSE(file->reader, file->rows[head].line, "this says %g %s, but %zu follow",
                          *values(file, head), what, *count);
    return true;
}

static bool read_indexed(patch_file *file) {
    size_t first[2], count[2], start = width(file, 0) == 1;
    bool vertices_first = width(file, start) == 3;
    for (int i = 0; i < 2; i++) {
        bool vertices = (i == 0) == vertices_first;
        if (!take_section(file, vertices ? 3 : BICUBIC, vertices ? "vertices" : "patches",
                          &first[vertices], &count[vertices]))
            return false;
    }
    if (file->next < file->count)
        return BAT_REFUSE(file->reader, file->rows[file->next].line,
                          "expected 16 vertex numbers or 3 coordinates, got %zu numbers",
                          width(file, file->next));
    const double *indices = values(file, first[0]);
    double base = 1;
    for (size_t i = 0; i < count[0] * BICUBIC; i++)
        base = indices[i] == 0 ? 0 : base;
    for (size_t patch = 0; patch < count[0]; patch++) {
        double net[3 * BICUBIC];
        file->reader->line = file->rows[first[0] + patch].line;
        for (size_t i = 0; i < BICUBIC; i++) {
            double index = *indices++;
            if (!bat_is_whole(index - base, 0, (double)count[1] - 1))
                return BAT_REFUSE(file->reader, file->reader->line,
                                  "there is no vertex %g: the file has %zu", index, count[1]);
            bat_copy(values(file, first[1] + (size_t)(index - base)), 3, net + 3 * i);
        }
        if (!add_patch(file, net, NULL, SIDE, SIDE))
            return false;
    }
    return true;
}

bool bat_read_patches(bat_reader *reader, char *text) {
    BAT_AUTO(free_file) patch_file file = {.reader = reader, .numbers.width = 1};
    bat_reader_scale(reader, NULL);
    for (size_t line = 1; *text; line++)
        if (!read_row(&file, bat_take_line(&text), line))
            return false;
    bool counted = width(&file, 0) == 1, listed = width(&file, counted) == 2;
    if (file.count == counted)
        return BAT_REFUSE(reader, 0, "there are no patches");
    for (size_t i = 0; i < file.count && !listed; i++)
        if (width(&file, i) == BICUBIC)
            return read_indexed(&file);
    for (file.next = counted; file.next < file.count;)
        if (!(listed ? read_listed(&file) : read_bare(&file)))
            return false;
    if (counted && *values(&file, 0) != (double)reader->objects.count)
        return BAT_REFUSE(reader, file.rows[0].line, "this says %g patches, but %zu follow",
                          *values(&file, 0), reader->objects.count);
    return true;
}

static void print_patch(FILE *stream, const bat_surface *patch) {
    fprintf(stream, "%d %d\n", patch->along[BAT_U].degree, patch->along[BAT_V].degree);
    for (size_t i = 0; i < bat_surface_net_size(patch); i++) {
        bat_print_numbers(stream, patch->points + 3 * i, 3, " ");
        if (patch->weights)
            fprintf(stream, " %s", BAT_TEXT(patch->weights[i]));
        fputc('\n', stream);
    }
}

bool bat_write_patches(bat_writer *writer) {
    size_t total = 0;
    for (size_t i = 0; i < writer->count; i++) {
        const bat_surface *surface = writer->objects[i].surface;
        total += bat_spline_span_count(&surface->along[BAT_U]) *
                 bat_spline_span_count(&surface->along[BAT_V]);
        if (surface->weights)
            bat_note(&writer->notes, 0,
                     "weights were written as a fourth column, which few programs read");
    }
    fprintf(writer->stream, "%zu\n", total);
    for (size_t i = 0; i < writer->count; i++) {
        BAT_AUTO(bat_surface_list_free) bat_surface_list patches = {0};
        if (!bat_surface_beziers(writer->objects[i].surface, &patches, &writer->error))
            return false;
        for (size_t j = 0; j < patches.count; j++)
            print_patch(writer->stream, patches.items[j]);
    }
    return true;
}
