// Binary STL: 80 bytes of title, a count, and 50 little-endian bytes for each triangle.
#include "format/codecs.h"

#include "base/vector.h"
#include "mesh/triangulate.h"

#include <float.h>

enum { TITLE_BYTES = 80, TRIANGLE_BYTES = 50 };

typedef struct stl_output {
    bat_writer *writer;
    bool
        counting; ///< The count comes first, and the stream may be a pipe, so there are two passes.
    size_t kept, collapsed;
} stl_output;

static void put_word(uint32_t word, unsigned char *bytes) {
    for (int i = 0; i < 4; i++)
        bytes[i] = (unsigned char)(word >> 8 * i);
}

// `points` are rounded already, so the normal is that of the triangle that a reader sees.
static void print_triangle(FILE *stream, const double points[9]) {
    double values[12] = {0}, first[3], second[3];
    bat_subtract(points + 3, points, 3, first);
    bat_subtract(points + 6, points, 3, second);
    bat_cross3(first, second, first);
    bat_normalize(first, 3, values);
    bat_copy(points, 9, values + 3);
    unsigned char bytes[TRIANGLE_BYTES] = {0};
    for (size_t i = 0; i < 12; i++) {
        float single = (float)values[i] + 0.0F; // Readers match vertices by their bits: no -0.
        uint32_t word;
        memcpy(&word, &single, sizeof word);
        put_word(word, bytes + 4 * i);
    }
    fwrite(bytes, 1, sizeof bytes, stream);
}

static bool pass_mesh(stl_output *output, const bat_mesh *mesh) {
    bat_error *error = &output->writer->error;
    size_t count = bat_mesh_triangle_count(mesh);
    BAT_AUTO(bat_release) uint32_t *corners = bat_alloc(count, 3 * sizeof(uint32_t), error);
    if (!corners || !bat_mesh_triangle_corners(mesh, corners, error))
        return false;
    for (size_t triangle = 0; triangle < count; triangle++) {
        double points[9];
        for (size_t i = 0; i < 9; i++) {
            double value = bat_mesh_corner_point(mesh, corners[3 * triangle + i / 3])[i % 3];
            if (fabs(value) > FLT_MAX)
                return BAT_FAIL(error, BAT_LIMIT, "%g is too large for STL's 32-bit numbers",
                                value);
            points[i] = (float)value;
        }
        // Without a triangle that has two equal corners, its neighbours meet each other.
        if (bat_distance(points, points + 3, 3) == 0 || bat_distance(points, points + 6, 3) == 0 ||
            bat_distance(points + 3, points + 6, 3) == 0)
            output->collapsed += output->counting;
        else if (output->counting)
            output->kept++;
        else
            print_triangle(output->writer->stream, points);
    }
    return true;
}

static bool pass_all(stl_output *output, const bat_mesh *surfaces) {
    for (size_t i = 0; i < output->writer->count; i++) {
        const bat_mesh *mesh = output->writer->objects[i].mesh;
        if (mesh && !pass_mesh(output, mesh))
            return false;
    }
    return !surfaces || pass_mesh(output, surfaces);
}

bool bat_write_stl(bat_writer *writer) {
    stl_output output = {.writer = writer, .counting = true};
    BAT_MESH(surfaces) = NULL;
    if (!bat_writer_tessellate(writer, &surfaces) || !pass_all(&output, surfaces))
        return false;
    if (output.kept == 0 || output.kept > UINT32_MAX)
        return BAT_FAIL(&writer->error, BAT_INVALID, "STL cannot hold %zu triangles%s", output.kept,
                        output.collapsed ? "; all collapse in its 32-bit numbers" : "");
    if (output.collapsed > 0)
        bat_note(&writer->notes, 0, "left out %zu triangles whose corners meet in 32-bit numbers",
                 output.collapsed);
    unsigned char head[TITLE_BYTES + 4] = {0};
    snprintf((char *)head, TITLE_BYTES, "batten binary STL, units: %s",
             bat_writer_units(writer)->name);
    put_word((uint32_t)output.kept, head + TITLE_BYTES);
    fwrite(head, 1, sizeof head, writer->stream);
    output.counting = false;
    return pass_all(&output, surfaces);
}
