// Wavefront OBJ: meshes with normals, surfaces as one mesh, and curves as polylines.
#include "format/codecs.h"

#include "base/vector.h"

// A mesh with no normals of its own is smooth where a face is within 25 degrees of the vertex.
static const double SMOOTH_COSINE = 0.906;

typedef struct obj_output {
    bat_writer *writer;
    size_t objects, vertices, normals; ///< Written so far.
} obj_output;

static void print_vector(FILE *stream, const char *keyword, const double *vector) {
    fputs(keyword, stream);
    bat_print_numbers(stream, vector, 3, " ");
    fputc('\n', stream);
}

static double *estimate_normals(const bat_mesh *mesh, bat_error *error) {
    BAT_AUTO(bat_release)
    double *sums = bat_alloc_zeroed(mesh->vertex_count, 3 * sizeof(double), error);
    double *normals = sums ? bat_alloc(mesh->corner_count, 3 * sizeof(double), error) : NULL;
    if (!normals)
        return NULL;
    for (size_t face = 0; face < mesh->face_count; face++) {
        double normal[3];
        bat_mesh_face_normal(mesh, face, normal);
        bool has_area = bat_normalize(normal, 3, normal);
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
            double *sum = sums + 3 * (size_t)mesh->corners[corner];
            bat_add_scaled(sum, normal, 1, 3, sum);
            bat_copy(has_area ? normal : (double[]){0, 0, 1}, 3, normals + 3 * corner);
        }
    }
    for (size_t corner = 0; corner < mesh->corner_count; corner++) {
        double mean[3];
        if (bat_normalize(sums + 3 * (size_t)mesh->corners[corner], 3, mean) &&
            bat_dot(mean, normals + 3 * corner, 3) > SMOOTH_COSINE)
            bat_copy(mean, 3, normals + 3 * corner);
    }
    return normals;
}

// Numbers the corners' normals from 1. A normal is shared with the corner before, or with the last
// corner at the same vertex, if it is the same.
static bool print_normals(obj_output *output, const bat_mesh *mesh, const double *normals,
                          size_t *numbers) {
    BAT_AUTO(bat_release)
    uint32_t *last = bat_alloc_zeroed(mesh->vertex_count, sizeof *last, &output->writer->error);
    if (!last)
        return false;
    for (size_t corner = 0; corner < mesh->corner_count; corner++) {
        const double *normal = normals + 3 * corner;
        size_t earlier = last[mesh->corners[corner]];
        if (corner > 0 && bat_distance(normal, normals + 3 * earlier, 3) == 0) {
            numbers[corner] = numbers[earlier];
        } else if (corner > 0 && bat_distance(normal, normal - 3, 3) == 0) {
            numbers[corner] = numbers[corner - 1];
        } else {
            print_vector(output->writer->stream, "vn ", normal);
            numbers[corner] = ++output->normals;
        }
        last[mesh->corners[corner]] = (uint32_t)corner;
    }
    return true;
}

static void print_creases(const obj_output *output, const bat_mesh *mesh) {
    for (size_t i = 0; i < mesh->crease_count; i++) {
        bat_crease crease = mesh->creases[i];
        FILE *stream = output->writer->stream;
        if (crease.from == crease.to)
            fputs("t corner 1/1/0", stream);
        else
            fprintf(stream, "t crease 2/1/0 %zu", output->vertices + crease.from);
        fprintf(stream, " %zu %s\n", output->vertices + crease.to,
                BAT_TEXT(bat_min(crease.sharpness, BAT_SHARP)));
    }
}

static bool print_mesh(obj_output *output, const bat_mesh *mesh) {
    FILE *stream = output->writer->stream;
    bat_error *error = &output->writer->error;
    BAT_AUTO(bat_release) double *estimated = mesh->normals ? NULL : estimate_normals(mesh, error);
    BAT_AUTO(bat_release) size_t *numbers = bat_alloc(mesh->corner_count, sizeof *numbers, error);
    if (!numbers || !(mesh->normals || estimated))
        return false;
    fprintf(stream, "o mesh%zu\n", ++output->objects);
    for (size_t i = 0; i < mesh->vertex_count; i++)
        print_vector(stream, "v ", mesh->vertices + 3 * i);
    if (!print_normals(output, mesh, estimated ? estimated : mesh->normals, numbers))
        return false;
    for (size_t face = 0; face < mesh->face_count; face++) {
        fputc('f', stream);
        for (size_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
            fprintf(stream, " %zu//%zu", output->vertices + mesh->corners[corner] + 1,
                    numbers[corner]);
        fputc('\n', stream);
    }
    print_creases(output, mesh);
    output->vertices += mesh->vertex_count;
    return true;
}

static bool print_curve(obj_output *output, const bat_curve *curve) {
    bat_writer *writer = output->writer;
    BAT_AUTO(bat_array_free) bat_array points = {0};
    if (!bat_curve_flatten(curve, writer->options.tolerance, &points, &writer->error))
        return false;
    size_t distinct = points.count - (points.count > 2 && bat_curve_is_closed(curve));
    fprintf(writer->stream, "o curve%zu\n", ++output->objects);
    for (size_t i = 0; i < distinct; i++) {
        double point[3] = {0};
        bat_copy(points.data + i * points.width, points.width, point);
        print_vector(writer->stream, "v ", point);
    }
    fputc('l', writer->stream);
    for (size_t i = 0; i < points.count; i++)
        fprintf(writer->stream, " %zu", output->vertices + (i < distinct ? i : 0) + 1);
    fputc('\n', writer->stream);
    output->vertices += distinct;
    return true;
}

bool bat_write_obj(bat_writer *writer) {
    obj_output output = {.writer = writer};
    BAT_MESH(surfaces) = NULL;
    if (!bat_writer_tessellate(writer, &surfaces))
        return false;
    fputs("# batten\n", writer->stream);
    for (size_t i = 0; i < writer->count; i++) {
        bat_object object = writer->objects[i];
        if ((object.mesh && !print_mesh(&output, object.mesh)) ||
            (object.curve && !print_curve(&output, object.curve)))
            return false;
    }
    return !surfaces || print_mesh(&output, surfaces);
}
