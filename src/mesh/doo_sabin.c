// Each corner becomes a vertex, and each face, edge and vertex a face. A boundary edge also gets
// Chaikin's two points, which follow the corners' vertices.
#include "mesh/doo_sabin.h"

#include "base/vector.h"
#include "mesh/edges.h"

// How the corners of an oriented manifold hang together.
typedef struct corner_links {
    uint32_t *next, *previous;
    // The corner that runs the other way along the same edge. On a boundary it is the first of the
    // edge's two new vertices, and so no less than `count`.
    uint32_t *twin;
    uint32_t count, boundary_count;
} corner_links;

static bool check_edge(const bat_edge *edge, bat_error *error) {
    if (edge->face_count > 2)
        return BAT_FAIL(error, BAT_INVALID,
                        "Doo-Sabin allows two faces on an edge, but %u meet between vertices %u "
                        "and %u",
                        edge->face_count, edge->ends[0] + 1, edge->ends[1] + 1);
    if (edge->forward_count > 1)
        return BAT_FAIL(error, BAT_INVALID,
                        "Doo-Sabin needs an oriented mesh, but the faces between vertices %u and "
                        "%u look opposite ways",
                        edge->ends[0] + 1, edge->ends[1] + 1);
    return true;
}

static bool link_corners(const bat_mesh *mesh, bat_scratch *scratch, corner_links *links,
                         bat_error *error) {
    BAT_EDGES(edges);
    *links = (corner_links){.count = (uint32_t)mesh->corner_count};
    links->next = bat_scratch_alloc(scratch, links->count, sizeof(uint32_t), error);
    links->previous = bat_scratch_alloc(scratch, links->count, sizeof(uint32_t), error);
    links->twin = bat_scratch_alloc(scratch, links->count, sizeof(uint32_t), error);
    if (!links->twin || !bat_mesh_edges(mesh, &edges, error))
        return false;
    for (size_t face = 0; face < mesh->face_count; face++)
        for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++) {
            const bat_edge *edge = &edges.items[edges.of_corner[corner]];
            if (!check_edge(edge, error))
                return false;
            links->next[corner] = bat_mesh_next(mesh, face, corner);
            links->previous[corner] = bat_mesh_previous(mesh, face, corner);
            links->twin[corner] = edge->face_count == 1 ? links->count + 2 * links->boundary_count++
                                                        : edge->corners[edge->corners[0] == corner];
        }
    return true;
}

static bool on_boundary(const corner_links *links, uint32_t corner) {
    return links->twin[corner] >= links->count;
}

// The weights (3 + 2 cos(2 pi k / n)) / 4n are a mean and one harmonic, so n points take O(n).
static void shrink_polygon(const bat_mesh *mesh, size_t face, double *points) {
    size_t start = mesh->starts[face], n = mesh->starts[face + 1] - start;
    double center[3], cosines[3] = {0}, sines[3] = {0}, step = 2 * BAT_PI / (double)n;
    bat_mesh_face_center(mesh, face, center);
    for (size_t i = 0; i < n; i++) {
        double offset[3];
        bat_subtract(bat_mesh_corner_point(mesh, start + i), center, 3, offset);
        bat_add_scaled(cosines, offset, cos(step * (double)i) / (2 * (double)n), 3, cosines);
        bat_add_scaled(sines, offset, sin(step * (double)i) / (2 * (double)n), 3, sines);
    }
    for (size_t i = 0; i < n; i++) {
        double *point = points + 3 * (start + i);
        bat_lerp(center, bat_mesh_corner_point(mesh, start + i), 0.25, 3, point);
        bat_add_scaled(point, cosines, cos(step * (double)i), 3, point);
        bat_add_scaled(point, sines, sin(step * (double)i), 3, point);
    }
}

static void shrink_quad(const bat_mesh *mesh, size_t face, double *points) {
    size_t start = mesh->starts[face];
    for (size_t i = 0; i < 4; i++) {
        const double *p[4];
        for (size_t k = 0; k < 4; k++)
            p[k] = bat_mesh_corner_point(mesh, start + (i + k) % 4);
        for (int axis = 0; axis < 3; axis++)
            points[3 * (start + i) + axis] =
                (9 * p[0][axis] + 3 * (p[1][axis] + p[3][axis]) + p[2][axis]) / 16;
    }
}

static void place_points(const bat_mesh *mesh, const corner_links *links, double *points) {
    for (size_t face = 0; face < mesh->face_count; face++) {
        bool quad = mesh->starts[face + 1] - mesh->starts[face] == 4;
        (quad ? shrink_quad : shrink_polygon)(mesh, face, points);
    }
    for (uint32_t corner = 0; corner < links->count; corner++)
        for (size_t i = 0; i < 2 && on_boundary(links, corner); i++)
            bat_lerp(bat_mesh_corner_point(mesh, corner),
                     bat_mesh_corner_point(mesh, links->next[corner]), i ? 0.75 : 0.25, 3,
                     points + 3 * (links->twin[corner] + i));
}

static void add_corner(bat_mesh *finer, uint32_t vertex) {
    finer->corners[finer->corner_count++] = vertex;
}

// An inner vertex of two faces leaves only an edge, which is dropped.
static void end_face(bat_mesh *finer) {
    if (finer->corner_count - finer->starts[finer->face_count] < 3)
        finer->corner_count = finer->starts[finer->face_count];
    else
        finer->starts[++finer->face_count] = (uint32_t)finer->corner_count;
}

static void add_edge_face(const corner_links *links, uint32_t corner, bat_mesh *finer) {
    uint32_t twin = links->twin[corner];
    bool boundary = on_boundary(links, corner);
    add_corner(finer, links->next[corner]);
    add_corner(finer, corner);
    add_corner(finer, boundary ? twin : links->next[twin]);
    add_corner(finer, boundary ? twin + 1 : twin);
    end_face(finer);
}

// Goes round a vertex from `first`, until it is back or reaches the boundary.
static void add_vertex_face(const corner_links *links, uint32_t first, bool *used,
                            bat_mesh *finer) {
    if (on_boundary(links, first))
        add_corner(finer, links->twin[first]);
    uint32_t corner = first;
    for (; corner < links->count && !used[corner]; corner = links->twin[links->previous[corner]]) {
        used[corner] = true;
        add_corner(finer, corner);
    }
    if (corner >= links->count)
        add_corner(finer, corner + 1);
    end_face(finer);
}

static void add_faces(const bat_mesh *mesh, const corner_links *links, bool *used,
                      bat_mesh *finer) {
    finer->face_count = finer->corner_count = finer->starts[0] = 0;
    for (size_t face = 0; face < mesh->face_count; face++) {
        for (uint32_t corner = mesh->starts[face]; corner < mesh->starts[face + 1]; corner++)
            add_corner(finer, corner);
        end_face(finer);
    }
    for (uint32_t corner = 0; corner < links->count; corner++)
        if (links->twin[corner] > corner)
            add_edge_face(links, corner, finer);
    memset(used, 0, links->count * sizeof *used);
    for (uint32_t corner = 0; corner < links->count; corner++)
        if (on_boundary(links, corner))
            add_vertex_face(links, corner, used, finer);
    for (uint32_t corner = 0; corner < links->count; corner++)
        if (!used[corner])
            add_vertex_face(links, corner, used, finer);
    bat_mesh_find_face_size(finer);
}

// A step turns c corners, b of them on the boundary, into 4 (c + b) and 2 b.
bool bat_doo_sabin_corners(const bat_mesh *mesh, int levels, double *corners, bat_error *error) {
    BAT_SCRATCH(scratch);
    corner_links links;
    if (!link_corners(mesh, &scratch, &links, error))
        return false;
    double halvings = 2.0 * links.boundary_count;
    *corners = pow(4, levels) * (links.count + halvings * (1 - pow(2, -levels)));
    return true;
}

bat_mesh *bat_doo_sabin_step(const bat_mesh *mesh, bat_error *error) {
    BAT_SCRATCH(scratch);
    corner_links links;
    bool *used = bat_scratch_alloc(&scratch, mesh->corner_count, sizeof *used, error);
    if (!link_corners(mesh, &scratch, &links, error))
        return NULL;
    size_t corners = 4 * ((size_t)links.count + links.boundary_count);
    bat_mesh *finer =
        bat_mesh_alloc(links.count + 2 * (size_t)links.boundary_count, corners / 3, corners, error);
    if (!finer)
        return NULL;
    place_points(mesh, &links, finer->vertices);
    add_faces(mesh, &links, used, finer);
    return finer;
}

// A running mean; what a boundary adds outranks what the faces add.
typedef struct mean {
    uint32_t count;
    bool of_boundary;
} mean;

static void add_to_mean(mean *state, bool of_boundary, const double *point, double *result) {
    if (of_boundary != state->of_boundary)
        *state = (mean){0, of_boundary};
    bat_lerp(result, point, 1.0 / ++state->count, 3, result);
}

bool bat_doo_sabin_limit(const bat_mesh *mesh, double *points, bat_error *error) {
    BAT_SCRATCH(scratch);
    corner_links links;
    if (!link_corners(mesh, &scratch, &links, error))
        return false;
    size_t count = links.count + 2 * (size_t)links.boundary_count;
    double *finer = bat_scratch_doubles(&scratch, 3 * count, error);
    mean *means = bat_scratch_alloc(&scratch, mesh->vertex_count, sizeof *means, error);
    if (!means)
        return false;
    place_points(mesh, &links, finer);
    memset(means, 0, mesh->vertex_count * sizeof *means);
    bat_copy(mesh->vertices, 3 * mesh->vertex_count, points);
    for (size_t corner = 0; corner < links.count; corner++) {
        size_t vertex = mesh->corners[corner];
        add_to_mean(&means[vertex], false, finer + 3 * corner, points + 3 * vertex);
    }
    for (uint32_t corner = 0; corner < links.count; corner++)
        for (size_t i = 0; i < 2 && on_boundary(&links, corner); i++) {
            size_t vertex = mesh->corners[i ? links.next[corner] : corner];
            add_to_mean(&means[vertex], true, finer + 3 * (links.twin[corner] + i),
                        points + 3 * vertex);
        }
    return true;
}
