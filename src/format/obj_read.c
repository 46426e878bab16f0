// Wavefront OBJ: all faces as one mesh with the file's own vertex numbers, then each `l` as a
// polyline.
#include "format/codecs.h"

#include "base/vector.h"

typedef struct indices {
    uint32_t *items;
    size_t count, capacity;
} indices;

// The vertices of faces, or of polylines, one after another.
typedef struct elements {
    indices starts, corners;
} elements;

typedef struct obj_file {
    bat_reader *reader;
    double scale;
    bat_array vertices, normals;
    elements faces, lines;
    indices corner_normals; ///< From 1, and 0 for none.
    bat_crease *creases;
    size_t crease_count, crease_capacity;
    size_t highest, highest_line; ///< An element may name a vertex that comes later.
} obj_file;

// Appearance and grouping, and the parts of a free-form element, which is counted once.
static const char IGNORED[] = " vt vp g o s mg usemtl mtllib usemap maplib bevel c_interp d_interp "
                              "lod shadow_obj trace_obj ctech stech cstype deg bmat step parm trim "
                              "hole scrv sp end con ";

static void free_file(obj_file *file) {
    bat_array_free(&file->vertices);
    bat_array_free(&file->normals);
    free(file->faces.starts.items);
    free(file->faces.corners.items);
    free(file->lines.starts.items);
    free(file->lines.corners.items);
    free(file->corner_normals.items);
    free(file->creases);
}

static bool push_index(obj_file *file, indices *list, size_t index) {
    if (!bat_reserve(&list->items, &list->capacity, list->count + 1, sizeof(uint32_t),
                     &file->reader->error))
        return false;
    list->items[list->count++] = (uint32_t)index;
    return true;
}

static bool read_numbers(bat_reader *reader, char **rest, const char *what, int least, int most,
                         double *values) {
    for (int i = 0; i < most; i++) {
        const char *word = bat_take_word(rest, "");
        if (!word)
            return i >= least ||
                   BAT_REFUSE(reader, reader->line, "%s needs %d numbers, got %d", what, least, i);
        if (!bat_parse_number(word, &values[i]))
            return BAT_REFUSE(reader, reader->line, "'%s' is not a number", BAT_EXCERPT(word));
    }
    return true;
}

static bool read_vertex(obj_file *file, char *rest) {
    double point[3];
    if (!read_numbers(file->reader, &rest, "a vertex", 3, 3, point))
        return false;
    bat_scale(point, file->scale, 3, point);
    return bat_check_values(point, 3, 1, "coordinate", &file->reader->error) &&
           bat_array_push(&file->vertices, point, &file->reader->error);
}

// Exporters write "nan" for the normal of a face with no area. It is kept as zero.
static bool read_normal(obj_file *file, char *rest) {
    double normal[3];
    bool usable = read_numbers(file->reader, &rest, "a normal", 3, 3, normal) &&
                  bat_check_values(normal, 1, 3, "normal", NULL) &&
                  bat_normalize(normal, 3, normal);
    return bat_array_push(&file->normals, usable ? normal : (double[3]){0}, &file->reader->error);
}

// Splits "v", "v/t", "v//n" or "v/t/n"; a part that is left out is 0.
static bool split_corner(const char *word, double parts[3]) {
    parts[1] = parts[2] = 0;
    for (int i = 0; i < 3; i++) {
        bool present = i == 0 || (*word && *word != '/');
        if (present && !(bat_scan_number(&word, &parts[i]) &&
                         bat_is_whole(parts[i], -(double)INT32_MAX, INT32_MAX)))
            return false;
        if (*word != '/')
            break;
        word++;
    }
    return !*word;
}

static bool read_corner(obj_file *file, const char *word, elements *into) {
    bat_reader *reader = file->reader;
    double parts[3];
    if (!split_corner(word, parts))
        return BAT_REFUSE(reader, reader->line, "'%s' is not a vertex number", BAT_EXCERPT(word));
    double vertex = parts[0] < 0 ? parts[0] + (double)file->vertices.count + 1 : parts[0];
    double normal = parts[2] < 0 ? parts[2] + (double)file->normals.count + 1 : parts[2];
    if (vertex < 1)
        return BAT_REFUSE(reader, reader->line,
                          "there is no vertex %.0f: they count from 1, and %zu came before",
                          parts[0], file->vertices.count);
    if ((size_t)vertex > file->highest) {
        file->highest = (size_t)vertex;
        file->highest_line = reader->line;
    }
    return push_index(file, &into->corners, (size_t)vertex - 1) &&
           (into != &file->faces ||
            push_index(file, &file->corner_normals, (size_t)bat_max(normal, 0)));
}

static bool read_element(obj_file *file, char *rest, elements *into) {
    size_t first = into->corners.count, least = into == &file->faces ? 3 : 2;
    for (const char *word; (word = bat_take_word(&rest, ""));)
        if (!read_corner(file, word, into))
            return false;
    if (into->corners.count - first >= least)
        return push_index(file, &into->starts, into->corners.count);
    // Some exporters write loose edges as faces.
    bat_note(&file->reader->notes, file->reader->line, "left out a %s of fewer than %zu vertices",
             least == 3 ? "face" : "line", least);
    into->corners.count = first;
    file->corner_normals.count = file->faces.corners.count;
    return true;
}

// OpenSubdiv's "t crease 2/1/0 a b sharpness" and "t corner 1/1/0 a sharpness" count from 0.
static bool read_tag(obj_file *file, char *rest) {
    bat_reader *reader = file->reader;
    const char *name = bat_take_word(&rest, ""), *shape = bat_take_word(&rest, "");
    bool edge = shape && strcmp(name, "crease") == 0 && strncmp(shape, "2/1", 3) == 0;
    if (!edge && !(shape && strcmp(name, "corner") == 0 && strncmp(shape, "1/1", 3) == 0)) {
        bat_note_skipped(&reader->notes, "'t'");
        return true;
    }
    double values[3];
    if (!read_numbers(reader, &rest, "the tag", 2 + edge, 2 + edge, values))
        return false;
    if (!bat_is_whole(values[0], 0, INT32_MAX) || !bat_is_whole(values[edge], 0, INT32_MAX))
        return BAT_REFUSE(reader, reader->line, "the tag needs vertex numbers from 0");
    if (!bat_reserve(&file->creases, &file->crease_capacity, file->crease_count + 1,
                     sizeof(bat_crease), &reader->error))
        return false;
    file->creases[file->crease_count++] =
        (bat_crease){(uint32_t)values[0], (uint32_t)values[edge], values[1 + edge]};
    return true;
}

static bool read_statement(obj_file *file, char *rest) {
    rest[strcspn(rest, "#")] = '\0';
    const char *keyword = bat_take_word(&rest, "");
    if (!keyword)
        return true;
    if (strcmp(keyword, "v") == 0)
        return read_vertex(file, rest);
    if (strcmp(keyword, "vn") == 0)
        return read_normal(file, rest);
    if (strcmp(keyword, "f") == 0 || strcmp(keyword, "fo") == 0)
        return read_element(file, rest, &file->faces);
    if (strcmp(keyword, "l") == 0)
        return read_element(file, rest, &file->lines);
    if (strcmp(keyword, "t") == 0)
        return read_tag(file, rest);
    char name[64] = "";
    bat_append(name, sizeof name, " %s ", BAT_EXCERPT(keyword));
    if (!strstr(IGNORED, name)) {
        name[0] = name[strlen(name) - 1] = '\'';
        bat_note_skipped(&file->reader->notes, name);
    }
    return true;
}

// Joins the lines that a final backslash continues, and returns how many there are.
static size_t join_continued(char *text) {
    for (size_t lines = 1;; lines++) {
        char *end = text + strcspn(text, "\n#");
        if (*end != '\n' || end == text || end[-1] != '\\')
            return lines;
        end[-1] = end[0] = ' ';
        text = end;
    }
}

// The normals of all corners, or NULL in `*normals` unless each has one.
static bool gather_normals(obj_file *file, double **normals) {
    const indices *numbers = &file->corner_normals;
    size_t named = 0, usable = 0;
    for (size_t i = 0; i < numbers->count; i++) {
        size_t number = numbers->items[i];
        named += number > 0;
        usable += number > 0 && number <= file->normals.count &&
                  bat_norm(file->normals.data + 3 * (number - 1), 3) > 0;
    }
    if (usable < numbers->count && named > 0)
        bat_note(&file->reader->notes, 0, "left out the normals, as %zu of %zu corners lack one",
                 numbers->count - usable, numbers->count);
    if (usable < numbers->count || usable == 0)
        return true;
    *normals = bat_alloc(usable, 3 * sizeof(double), &file->reader->error);
    for (size_t i = 0; *normals && i < usable; i++)
        bat_copy(file->normals.data + 3 * ((size_t)numbers->items[i] - 1), 3, *normals + 3 * i);
    return *normals != NULL;
}

static bool add_mesh(obj_file *file) {
    BAT_AUTO(bat_release) double *normals = NULL;
    bat_error *error = &file->reader->error;
    if (!gather_normals(file, &normals))
        return false;
    bat_mesh_spec spec = {.vertex_count = file->vertices.count,
                          .vertices = file->vertices.data,
                          .face_count = file->faces.starts.count - 1,
                          .starts = file->faces.starts.items,
                          .corners = file->faces.corners.items,
                          .normals = normals,
                          .crease_count = file->crease_count,
                          .creases = file->creases};
    return bat_objects_push(&file->reader->objects,
                            (bat_object){.mesh = bat_mesh_new(&spec, error)}, error);
}

static bool add_polyline(obj_file *file, const uint32_t *corners, size_t count) {
    bat_error *error = &file->reader->error;
    BAT_AUTO(bat_release) double *points = bat_alloc(count, 3 * sizeof(double), error);
    if (!points)
        return false;
    for (size_t i = 0; i < count; i++)
        bat_copy(file->vertices.data + 3 * (size_t)corners[i], 3, points + 3 * i);
    bool closed = count > 2 && corners[0] == corners[count - 1];
    return bat_reader_add_curve(file->reader, bat_curve_polyline(points, count, 3, closed, error));
}

bool bat_read_obj(bat_reader *reader, char *text) {
    BAT_AUTO(free_file)
    obj_file file = {.reader = reader,
                     .scale = bat_reader_scale(reader, NULL),
                     .vertices.width = 3,
                     .normals.width = 3};
    if (!push_index(&file, &file.faces.starts, 0) || !push_index(&file, &file.lines.starts, 0))
        return false;
    for (reader->line = 1; *text;) {
        size_t lines = join_continued(text);
        if (!read_statement(&file, bat_take_line(&text)))
            return false;
        reader->line += lines;
    }
    reader->line = 0;
    if (file.vertices.count == 0)
        return BAT_REFUSE(reader, 0, "there are no vertices; is this a Wavefront OBJ file?");
    if (file.highest > file.vertices.count)
        return BAT_REFUSE(reader, file.highest_line, "there is no vertex %zu: the file has %zu",
                          file.highest, file.vertices.count);
    const indices *starts = &file.lines.starts;
    if ((file.faces.corners.count > 0 || starts->count == 1) && !add_mesh(&file))
        return false;
    for (size_t i = 0; i + 1 < starts->count; i++)
        if (!add_polyline(&file, file.lines.corners.items + starts->items[i],
                          starts->items[i + 1] - starts->items[i]))
            return false;
    return true;
}
