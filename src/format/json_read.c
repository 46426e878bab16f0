#include "format/json.h"

#include "base/vector.h"
#include "format/codecs.h"

#include <jansson.h>

// One entry of "objects", and the temporaries for reading it.
typedef struct entry {
    const json_t *fields;
    double scale;
    bat_scratch *scratch;
    bat_error *error;
} entry;

typedef struct net {
    double *points, *weights, *homogeneous;
    size_t count, dimension;
} net;

static void release_json(json_t **value) {
    json_decref(*value);
}

static bool copy_numbers(const json_t *list, size_t count, double *values) {
    if (!json_is_array(list) || json_array_size(list) != count)
        return false;
    for (size_t i = 0; i < count; i++) {
        if (!json_is_number(json_array_get(list, i)))
            return false;
        values[i] = json_number_value(json_array_get(list, i));
    }
    return true;
}

static double *read_numbers(const entry *e, const char *key, size_t *count) {
    const json_t *list = json_object_get(e->fields, key);
    *count = json_array_size(list);
    double *values = bat_scratch_doubles(e->scratch, *count, e->error);
    if (values && !copy_numbers(list, *count, values))
        return BAT_FAIL_NULL(e->error, BAT_INVALID, "\"%s\" must be a list of numbers", key);
    return values;
}

static double *read_rows(const entry *e, const char *key, size_t width, size_t *count) {
    const json_t *list = json_object_get(e->fields, key);
    if (!json_is_array(list))
        return BAT_FAIL_NULL(e->error, BAT_INVALID, "\"%s\" must be a list", key);
    *count = json_array_size(list);
    double *values = bat_scratch_doubles(e->scratch, *count * width, e->error);
    for (size_t i = 0; values && i < *count; i++)
        if (!copy_numbers(json_array_get(list, i), width, values + i * width))
            return BAT_FAIL_NULL(e->error, BAT_INVALID,
                                 "item %zu of \"%s\" must be a list of %zu numbers", i + 1, key,
                                 width);
    return values;
}

// `width` of 0 means plain numbers. `*values` stays NULL if the key is absent.
static bool read_optional(const entry *e, const char *key, size_t width, size_t needed,
                          double **values) {
    size_t count = 0;
    if (!json_object_get(e->fields, key))
        return true;
    *values = width ? read_rows(e, key, width, &count) : read_numbers(e, key, &count);
    return *values &&
           (count == needed ||
            BAT_FAIL(e->error, BAT_INVALID, "\"%s\" needs %zu items, got %zu", key, needed, count));
}

static bool read_flag(const entry *e, const char *key, bool *flag) {
    const json_t *value = json_object_get(e->fields, key);
    *flag = json_is_true(value);
    return !value || json_is_boolean(value) ||
           BAT_FAIL(e->error, BAT_INVALID, "\"%s\" must be true or false", key);
}

static bool read_basis(const entry *e, const char *const keys[3],
                       bat_surface_direction_spec *basis) {
    const json_t *degree = json_object_get(e->fields, keys[0]);
    if (!json_is_number(degree) || !bat_is_whole(json_number_value(degree), 0, BAT_MAX_DEGREE))
        return BAT_FAIL(e->error, BAT_INVALID, "\"%s\" must be a whole number from 0 to %d",
                        keys[0], BAT_MAX_DEGREE);
    basis->degree = (int)json_number_value(degree);
    basis->knots = read_numbers(e, keys[1], &basis->knot_count);
    size_t order = (size_t)basis->degree + 1;
    if (basis->knots && basis->knot_count < 2 * order)
        return BAT_FAIL(e->error, BAT_INVALID, "degree %d needs at least %zu knots, got %zu",
                        basis->degree, 2 * order, basis->knot_count);
    basis->count = basis->knot_count - order;
    return basis->knots && read_flag(e, keys[2], &basis->closed);
}

static bool read_net(const entry *e, size_t needed, net *n) {
    n->points = read_rows(e, "points", n->dimension, &n->count);
    if (!n->points)
        return false;
    if (n->count != needed)
        return BAT_FAIL(e->error, BAT_INVALID, "the degree and knots need %zu points, got %zu",
                        needed, n->count);
    bat_scale(n->points, e->scale, n->count * n->dimension, n->points);
    return read_optional(e, "weights", 0, n->count, &n->weights) &&
           read_optional(e, "homogeneous", n->dimension + 1, n->count, &n->homogeneous);
}

// Where someone has edited a point or a weight, the edit wins.
static void restore_last_bits(const net *n, double *coefs) {
    size_t width = n->dimension + 1;
    for (size_t i = 0; n->weights && n->homogeneous && i < n->count * n->dimension; i++) {
        size_t point = i / n->dimension, at = point * width + i % n->dimension;
        if (n->homogeneous[at] / n->weights[point] == n->points[i])
            coefs[at] = n->homogeneous[at];
    }
}

static bat_curve *read_curve(const entry *e) {
    bat_surface_direction_spec basis = {0};
    net n = {.dimension = json_array_size(json_array_get(json_object_get(e->fields, "points"), 0))};
    if (n.dimension < 1 || n.dimension > 3)
        return BAT_FAIL_NULL(e->error, BAT_INVALID,
                             "\"points\" must be a list of lists of 1, 2 or 3 numbers");
    if (!read_basis(e, (const char *[]){"degree", "knots", "periodic"}, &basis) ||
        !read_net(e, basis.count, &n))
        return NULL;
    bat_curve *curve = bat_curve_new(&(bat_curve_spec){.dimension = (int)n.dimension,
                                                       .degree = basis.degree,
                                                       .count = n.count,
                                                       .points = n.points,
                                                       .weights = n.weights,
                                                       .knots = basis.knots,
                                                       .knot_count = basis.knot_count,
                                                       .closed = basis.closed},
                                     e->error);
    if (curve)
        restore_last_bits(&n, curve->spline.coefs);
    return curve;
}

static bat_surface *read_surface(const entry *e) {
    bat_surface_spec spec = {0};
    net n = {.dimension = 3};
    if (!read_basis(e, (const char *[]){"degree_u", "knots_u", "periodic_u"}, &spec.along[BAT_U]) ||
        !read_basis(e, (const char *[]){"degree_v", "knots_v", "periodic_v"}, &spec.along[BAT_V]) ||
        !read_net(e, spec.along[BAT_U].count * spec.along[BAT_V].count, &n))
        return NULL;
    spec.points = n.points;
    spec.weights = n.weights;
    bat_surface *surface = bat_surface_new(&spec, e->error);
    if (surface)
        restore_last_bits(&n, surface->along[BAT_U].coefs);
    return surface;
}

static bool read_faces(const entry *e, bat_mesh_spec *spec) {
    const json_t *faces = json_object_get(e->fields, "faces");
    if (!json_is_array(faces))
        return BAT_FAIL(e->error, BAT_INVALID, "\"faces\" must be a list");
    size_t count = spec->face_count = json_array_size(faces), total = 0;
    for (size_t face = 0; face < count; face++)
        total += json_array_size(json_array_get(faces, face));
    uint32_t *starts = bat_scratch_alloc(e->scratch, count + 1, sizeof *starts, e->error);
    uint32_t *corners = bat_scratch_alloc(e->scratch, total, sizeof *corners, e->error);
    if (!corners || !bat_mesh_check_size(0, (double)total, e->error))
        return false;
    spec->starts = starts;
    spec->corners = corners;
    starts[0] = 0;
    for (size_t face = 0; face < count; face++) {
        const json_t *list = json_array_get(faces, face);
        starts[face + 1] = starts[face] + (uint32_t)json_array_size(list);
        for (size_t i = 0; i < json_array_size(list); i++) {
            const json_t *vertex = json_array_get(list, i);
            if (!json_is_number(vertex) ||
                !bat_is_whole(json_number_value(vertex), 0, (double)spec->vertex_count - 1))
                return BAT_FAIL(e->error, BAT_INVALID,
                                "face %zu needs vertex numbers from 0 and below %zu", face + 1,
                                spec->vertex_count);
            *corners++ = (uint32_t)json_number_value(vertex);
        }
    }
    return true;
}

static bool read_creases(const entry *e, bat_mesh_spec *spec) {
    double *rows = NULL;
    size_t count = spec->crease_count = json_array_size(json_object_get(e->fields, "creases"));
    bat_crease *creases = bat_scratch_alloc(e->scratch, count, sizeof *creases, e->error);
    if (!creases || !read_optional(e, "creases", 3, count, &rows))
        return false;
    spec->creases = creases;
    for (size_t i = 0; rows && i < count; i++, rows += 3) {
        if (!bat_is_whole(rows[0], 0, INT32_MAX) || !bat_is_whole(rows[1], 0, INT32_MAX))
            return BAT_FAIL(e->error, BAT_INVALID, "crease %zu needs vertex numbers from 0", i + 1);
        creases[i] = (bat_crease){(uint32_t)rows[0], (uint32_t)rows[1], rows[2]};
    }
    return true;
}

static bool read_rules(const entry *e, bat_mesh *mesh) {
    static const char *const SCHEMES[] = {BAT_JSON_SCHEMES};
    const json_t *scheme = json_object_get(e->fields, "scheme");
    for (size_t i = 0; json_is_string(scheme) && i < sizeof SCHEMES / sizeof *SCHEMES; i++)
        if (strcmp(json_string_value(scheme), SCHEMES[i]) == 0) {
            mesh->subdivided = true;
            mesh->rules.scheme = (bat_mesh_scheme)i;
            return read_flag(e, "smooth_corners", &mesh->rules.smooth_corners);
        }
    return !scheme || BAT_FAIL(e->error, BAT_INVALID, "\"scheme\" is not a known one");
}

static bat_mesh *read_mesh(const entry *e) {
    bat_mesh_spec spec = {0};
    double *normals = NULL, *vertices = read_rows(e, "vertices", 3, &spec.vertex_count);
    if (!vertices || !read_faces(e, &spec) || !read_creases(e, &spec) ||
        !read_optional(e, "normals", 3, spec.starts[spec.face_count], &normals))
        return NULL;
    bat_scale(vertices, e->scale, 3 * spec.vertex_count, vertices);
    spec.vertices = vertices;
    spec.normals = normals;
    BAT_MESH(mesh) = bat_mesh_new(&spec, e->error);
    return mesh && read_rules(e, mesh) ? bat_mesh_take(&mesh) : NULL;
}

static bool read_object(bat_reader *reader, const json_t *fields, double scale, size_t number) {
    BAT_SCRATCH(scratch);
    bat_error cause = {0};
    entry e = {fields, scale, &scratch, &cause};
    const char *type = json_string_value(json_object_get(fields, "type"));
    if (!type)
        return BAT_REFUSE(reader, 0, "object %zu has no \"type\"", number);
    bat_object object = {0};
    if (strcmp(type, "curve") == 0)
        object.curve = read_curve(&e);
    else if (strcmp(type, "surface") == 0)
        object.surface = read_surface(&e);
    else if (strcmp(type, "mesh") == 0)
        object.mesh = read_mesh(&e);
    else
        return BAT_REFUSE(reader, 0, "object %zu has the unknown type '%s'", number,
                          BAT_EXCERPT(type));
    return bat_objects_push(&reader->objects, object, &cause) ||
           BAT_FAIL(&reader->error, cause.status, "object %zu: %s", number, cause.message);
}

static bool check_head(bat_reader *reader, const json_t *root) {
    const char *format = json_string_value(json_object_get(root, "format"));
    double version = json_number_value(json_object_get(root, "version"));
    if (!format || strcmp(format, "batten") != 0)
        return BAT_REFUSE(reader, 0, "this is not batten's JSON: it lacks \"format\": \"batten\"");
    if (!bat_is_whole(version, 1, INT32_MAX))
        return BAT_REFUSE(reader, 0, "\"version\" must be a whole number from 1");
    if (version > BAT_JSON_VERSION)
        return BAT_REFUSE(reader, 0, "version %.0f needs a newer batten; this one reads up to %d",
                          version, BAT_JSON_VERSION);
    return json_is_array(json_object_get(root, "objects")) ||
           BAT_REFUSE(reader, 0, "\"objects\" must be a list");
}

bool bat_read_json(bat_reader *reader, char *text) {
    json_error_t fault;
    BAT_AUTO(release_json)
    json_t *root = json_loads(text, JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, &fault);
    if (!root)
        return BAT_REFUSE(reader, fault.line > 0 ? (size_t)fault.line : 0, "%s",
                          fault.text[0] ? fault.text : "out of memory");
    if (!check_head(reader, root))
        return false;
    const json_t *named = json_object_get(root, "units"),
                 *objects = json_object_get(root, "objects");
    const bat_unit *units = json_is_string(named) ? bat_unit_named(json_string_value(named)) : NULL;
    if (named && !units)
        return BAT_REFUSE(reader, 0, "\"units\" must name a unit, such as \"mm\"");
    double scale = bat_reader_scale(reader, units);
    for (size_t i = 0; i < json_array_size(objects); i++)
        if (!read_object(reader, json_array_get(objects, i), scale, i + 1))
            return false;
    return true;
}
