// Printed directly, not through a tree of values, so that a large mesh needs no memory and a point
// stays on one line.
#include "format/json.h"

#include "format/codecs.h"

#include <math.h>

static void print_row(FILE *stream, const double *values, size_t count) {
    fputc('[', stream);
    for (size_t i = 0; i < count; i++)
        fprintf(stream, "%s%s", i ? ", " : "",
                values[i] == 0 && signbit(values[i]) ? "-0.0" : BAT_TEXT(values[i]));
    fputc(']', stream);
}

static void print_key(FILE *stream, const char *key) {
    fprintf(stream, ",\n      \"%s\": ", key);
}

static void start_row(FILE *stream, size_t index) {
    fputs(index ? ",\n        " : "[\n        ", stream);
}

static void end_rows(FILE *stream, size_t count) {
    fputs(count ? "\n      ]" : "[]", stream);
}

static void print_rows(FILE *stream, const char *key, const double *values, size_t count,
                       size_t width) {
    print_key(stream, key);
    for (size_t i = 0; i < count; i++) {
        start_row(stream, i);
        print_row(stream, values + i * width, width);
    }
    end_rows(stream, count);
}

// Knot insertion computes weight * point, and dividing by the weight may lose its last bit.
static void print_net(FILE *stream, const double *points, const double *weights,
                      const double *weighted, size_t count, size_t dimension) {
    print_rows(stream, "points", points, count, dimension);
    if (!weights)
        return;
    print_key(stream, "weights");
    print_row(stream, weights, count);
    for (size_t i = 0; i < count * dimension; i++)
        if (points[i] * weights[i / dimension] != weighted[i + i / dimension]) {
            print_rows(stream, "homogeneous", weighted, count, dimension + 1);
            return;
        }
}

static void print_basis(FILE *stream, const char *suffix, const bat_spline *spline) {
    fprintf(stream, ",\n      \"degree%s\": %d", suffix, spline->degree);
    fprintf(stream, ",\n      \"periodic%s\": %s", suffix, spline->periodic ? "true" : "false");
    fprintf(stream, ",\n      \"knots%s\": ", suffix);
    print_row(stream, spline->knots, bat_spline_knot_count(spline));
}

static void print_mesh(FILE *stream, const bat_mesh *mesh) {
    static const char *const SCHEMES[] = {BAT_JSON_SCHEMES};
    print_rows(stream, "vertices", mesh->vertices, mesh->vertex_count, 3);
    print_key(stream, "faces");
    for (size_t face = 0; face < mesh->face_count; face++) {
        start_row(stream, face);
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
            fprintf(stream, "%s%u", corner > mesh->starts[face] ? ", " : "[",
                    mesh->corners[corner]);
        fputc(']', stream);
    }
    end_rows(stream, mesh->face_count);
    if (mesh->normals)
        print_rows(stream, "normals", mesh->normals, mesh->corner_count, 3);
    print_key(stream, "creases");
    for (size_t i = 0; i < mesh->crease_count; i++) {
        bat_crease crease = mesh->creases[i];
        start_row(stream, i);
        print_row(stream,
                  (double[]){crease.from, crease.to,
                             isfinite(crease.sharpness) ? crease.sharpness : BAT_SHARP},
                  3);
    }
    end_rows(stream, mesh->crease_count);
    if (mesh->subdivided)
        fprintf(stream, ",\n      \"scheme\": \"%s\",\n      \"smooth_corners\": %s",
                SCHEMES[mesh->rules.scheme], mesh->rules.smooth_corners ? "true" : "false");
}

static void print_object(FILE *stream, bat_object object) {
    const bat_curve *curve = object.curve;
    const bat_surface *surface = object.surface;
    fprintf(stream, "    {\n      \"type\": \"%s\"", bat_object_kind(object));
    if (curve) {
        print_basis(stream, "", &curve->spline);
        print_net(stream, curve->points, curve->weights, curve->spline.coefs, curve->spline.count,
                  curve->dimension);
    } else if (surface) {
        print_basis(stream, "_u", &surface->along[BAT_U]);
        print_basis(stream, "_v", &surface->along[BAT_V]);
        print_net(stream, surface->points, surface->weights, surface->along[BAT_U].coefs,
                  bat_surface_net_size(surface), 3);
    } else {
        print_mesh(stream, object.mesh);
    }
    fputs("\n    }", stream);
}

bool bat_write_json(bat_writer *writer) {
    FILE *stream = writer->stream;
    fprintf(stream, "{\n  \"format\": \"batten\",\n  \"version\": %d,\n", BAT_JSON_VERSION);
    if (writer->options.units)
        fprintf(stream, "  \"units\": \"%s\",\n", writer->options.units->name);
    fputs("  \"objects\": [", stream);
    for (size_t i = 0; i < writer->count; i++) {
        fputs(i ? ",\n" : "\n", stream);
        print_object(stream, writer->objects[i]);
    }
    fputs("\n  ]\n}\n", stream);
    return true;
}
