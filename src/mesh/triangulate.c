// Ear clipping, in the plane in which the face looks largest.
#include "mesh/triangulate.h"

#include "base/vector.h"
#include "mesh/creases.h"

typedef struct ring_node {
    double point[2];
    uint32_t previous, next;
    bool clipped;
} ring_node;

// The corners of one face that are left. Only one that was reflex at the start can spoil an ear.
typedef struct ring {
    ring_node *nodes;
    uint32_t *reflex;
    uint32_t reflex_count;
} ring;

static double turn(const double *a, const double *b, const double *c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

static double turn_at(const ring_node *nodes, uint32_t i) {
    return turn(nodes[nodes[i].previous].point, nodes[i].point, nodes[nodes[i].next].point);
}

static bool coincide(const double *a, const double *b) {
    return a[0] == b[0] && a[1] == b[1];
}

static bool is_ear(const ring *face, uint32_t i) {
    const ring_node *nodes = face->nodes;
    const double *a = nodes[nodes[i].previous].point, *b = nodes[i].point;
    const double *c = nodes[nodes[i].next].point;
    if (turn(a, b, c) <= 0)
        return false;
    for (uint32_t k = 0; k < face->reflex_count; k++) {
        const ring_node *node = &nodes[face->reflex[k]];
        const double *p = node->point;
        if (!node->clipped && turn(c, a, p) >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 &&
            !coincide(p, a) && !coincide(p, b) && !coincide(p, c))
            return false;
    }
    return true;
}

static void flatten_face(const bat_mesh *mesh, size_t index, ring *face) {
    uint32_t start = mesh->starts[index], size = mesh->starts[index + 1] - start;
    double normal[3];
    bat_mesh_face_normal(mesh, index, normal);
    int up = fabs(normal[0]) > fabs(normal[1]) ? 0 : 1;
    up = fabs(normal[up]) > fabs(normal[2]) ? up : 2;
    for (uint32_t i = 0; i < size; i++) {
        const double *point = bat_mesh_corner_point(mesh, start + i);
        face->nodes[i] =
            (ring_node){{point[(up + 1) % 3], point[(up + 2) % 3] * copysign(1, normal[up])},
                        (i + size - 1) % size,
                        (i + 1) % size,
                        false};
    }
    face->reflex_count = 0;
    for (uint32_t i = 0; i < size; i++)
        if (turn_at(face->nodes, i) <= 0)
            face->reflex[face->reflex_count++] = i;
}

static uint32_t *clip_ears(ring *face, uint32_t start, uint32_t size, uint32_t *corners) {
    ring_node *nodes = face->nodes;
    bool tangled = false; // A face that crosses itself or has no area runs out of ears.
    for (uint32_t i = 1, tried = 0; size >= 3;) {
        uint32_t previous = nodes[i].previous, next = nodes[i].next;
        if (size > 3 && !tangled && !is_ear(face, i)) {
            tangled = ++tried > size;
            i = next;
            continue;
        }
        *corners++ = start + previous;
        *corners++ = start + i;
        *corners++ = start + next;
        nodes[i].clipped = true;
        nodes[previous].next = next;
        nodes[next].previous = previous;
        size--;
        tried = 0;
        i = nodes[next].next; // Skipping one avoids a fan of slivers.
    }
    return corners;
}

bool bat_mesh_triangle_corners(const bat_mesh *mesh, uint32_t *corners, bat_error *error) {
    uint32_t largest = 0;
    for (size_t i = 0; i < mesh->face_count; i++)
        if (mesh->starts[i + 1] - mesh->starts[i] > largest)
            largest = mesh->starts[i + 1] - mesh->starts[i];
    BAT_SCRATCH(scratch);
    ring face = {.nodes = bat_scratch_alloc(&scratch, largest, sizeof(ring_node), error)};
    face.reflex = bat_scratch_alloc(&scratch, largest, sizeof(uint32_t), error);
    if (!face.reflex)
        return false;
    for (size_t i = 0; i < mesh->face_count; i++) {
        flatten_face(mesh, i, &face);
        corners = clip_ears(&face, mesh->starts[i], mesh->starts[i + 1] - mesh->starts[i], corners);
    }
    return true;
}

bat_mesh *bat_mesh_triangulate(const bat_mesh *mesh, bat_error *error) {
    size_t count = bat_mesh_triangle_count(mesh);
    BAT_MESH(result) = bat_mesh_alloc(mesh->vertex_count, count, 3 * count, error);
    if (!result || !bat_mesh_triangle_corners(mesh, result->corners, error))
        return NULL;
    if (mesh->normals) {
        result->normals = bat_alloc(3 * count, 3 * sizeof(double), error);
        if (!result->normals)
            return NULL;
    }
    for (size_t i = 0; i < 3 * count; i++) {
        size_t corner = result->corners[i];
        result->corners[i] = mesh->corners[corner];
        if (mesh->normals)
            bat_copy(mesh->normals + 3 * corner, 3, result->normals + 3 * i);
    }
    bat_copy(mesh->vertices, 3 * mesh->vertex_count, result->vertices);
    bat_mesh_set_face_size(result, 3);
    return bat_mesh_set_creases(result, mesh->creases, mesh->crease_count, error)
               ? bat_mesh_take(&result)
               : NULL;
}
