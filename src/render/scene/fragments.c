// Each facet is cut by the facets that overlap it, one at a time. What lies outside one of them
// falls into convex pieces, and each piece goes on with only those that still reach it.
#include "render/scene/fragments.h"

#include "base/vector.h"

// A corner this close to a line, in screen units, is on it.
static const double ON_LINE = 1e-3;

// One cover adds at most four corners, so a fragment with more than this is halved first.
enum { MOST_CORNERS = BAT_FRAGMENT_ROOM - 5, THIN_FROM = 24, SHUFFLE_FROM = 400 };

typedef enum line_kind { MESH_EDGE, CROSSING, DIAGONAL } line_kind;

typedef struct cutter {
    const bat_scene *scene;
    const bat_facet *facet;
    bat_index_list covers; // A stack of lists, one for each fragment under way.
    uint64_t diagonals, random;
    bool touched;
    bat_fragment_sink *sink;
    void *context;
    bat_error *error;
} cutter;

static bat_line_name name_line(line_kind kind, uint64_t number, double dx, double dy) {
    return number << 3 | (uint64_t)kind << 1 | (fabs(dy) > fabs(dx));
}

static bat_line_name name_edge(const bat_scene *scene, const bat_facet *facet, int i) {
    const bat_placed_solid *placed = &scene->solids[facet->solid];
    size_t corner = 3 * ((size_t)(facet - scene->facets) - placed->first_facet) + i;
    const double *a = facet->points[i], *b = facet->points[(i + 1) % 3];
    return name_line(MESH_EDGE, placed->first_edge + placed->solid->edges.of_corner[corner],
                     b[0] - a[0], b[1] - a[1]);
}

void bat_facet_fragment(const bat_scene *scene, const bat_facet *facet, bat_fragment *fragment) {
    fragment->count = 3;
    for (int i = 0; i < 3; i++) {
        const double *point = facet->points[bat_fragment_source(facet, i)];
        fragment->corners[i] = (bat_fragment_corner){
            {point[0], point[1]}, name_edge(scene, facet, bat_fragment_edge_source(facet, i))};
    }
}

// The points where value + gradient . (point - origin) is positive.
typedef struct half_plane {
    const double *origin;
    double value, gradient[2];
} half_plane;

static half_plane inside_edge(const bat_facet *facet, int i) {
    const double *a = facet->points[i], *b = facet->points[(i + 1) % 3];
    return (half_plane){a, 0, {facet->facing * (a[1] - b[1]), facet->facing * (b[0] - a[0])}};
}

static half_plane in_front(const bat_scene *scene, const bat_facet *cover, const bat_facet *facet) {
    const double *origin = facet->points[0];
    return (half_plane){
        origin,
        bat_facet_depth(cover, origin) - origin[2] + bat_facet_advantage(scene, cover, facet),
        {cover->slope[0] - facet->slope[0], cover->slope[1] - facet->slope[1]},
    };
}

typedef enum placing { OUTSIDE, INSIDE, ACROSS } placing;

static placing measure(const bat_fragment *fragment, const half_plane *half, double *values) {
    double reach = ON_LINE * (fabs(half->gradient[0]) + fabs(half->gradient[1]));
    bool inside = false, outside = false;
    for (int i = 0; i < fragment->count; i++) {
        const double *point = fragment->corners[i].point;
        double value = half->value + half->gradient[0] * (point[0] - half->origin[0]) +
                       half->gradient[1] * (point[1] - half->origin[1]);
        values[i] = fabs(value) > reach ? value : 0;
        inside |= value > reach;
        outside |= value < -reach;
    }
    return !inside ? OUTSIDE : outside ? ACROSS : INSIDE;
}

// The part where `sign` * `values` is positive. Only one run of corners is kept, so that rounding
// cannot add more than one corner.
static void clip(const bat_fragment *fragment, const double *values, double sign,
                 bat_line_name line, bat_fragment *part) {
    int n = fragment->count, before = 0, after = 1 % n;
    while (sign * values[before] > 0 || sign * values[after] <= 0) {
        before = after;
        after = after + 1 == n ? 0 : after + 1;
    }
    part->count = 0;
    for (int end = 0; end < 2; end++) {
        const bat_fragment_corner *a = &fragment->corners[before], *b = &fragment->corners[after];
        bat_fragment_corner *cut = &part->corners[part->count++];
        bat_lerp(a->point, b->point, values[before] / (values[before] - values[after]), 2,
                 cut->point);
        cut->line = end ? line : a->line;
        while (end == 0 && sign * values[after] > 0) {
            part->corners[part->count++] = fragment->corners[after];
            before = after;
            after = after + 1 == n ? 0 : after + 1;
        }
    }
}

static bat_line_name name_crossing(const cutter *cut, const bat_facet *cover,
                                   const half_plane *half) {
    uint64_t a = cover - cut->scene->facets, b = cut->facet - cut->scene->facets;
    return name_line(CROSSING, a < b ? a << 28 | b : b << 28 | a, half->gradient[1],
                     half->gradient[0]);
}

// Writes the pieces of `fragment` that `cover` leaves and counts them, or gives -1 if it hides
// none.
static int subtract(const cutter *cut, const bat_fragment *fragment, const bat_facet *cover,
                    bat_fragment pieces[4]) {
    bat_fragment rests[2];
    double values[BAT_FRAGMENT_ROOM];
    half_plane front = in_front(cut->scene, cover, cut->facet);
    if (measure(fragment, &front, values) == OUTSIDE)
        return -1;
    int count = 0;
    for (int i = 0; i < 4; i++) {
        half_plane half = i < 3 ? inside_edge(cover, i) : front;
        placing place = measure(fragment, &half, values);
        if (place == OUTSIDE)
            return -1;
        if (place == INSIDE)
            continue;
        bat_line_name line =
            i < 3 ? name_edge(cut->scene, cover, i) : name_crossing(cut, cover, &half);
        clip(fragment, values, -1, line, &pieces[count]);
        clip(fragment, values, 1, line, &rests[count % 2]);
        fragment = &rests[count++ % 2];
    }
    return count;
}

static bool reaches(const bat_facet *cover, const bat_fragment *fragment) {
    for (int i = 0; i < fragment->count; i++) {
        const double *a = fragment->corners[i].point;
        const double *b = fragment->corners[i + 1 == fragment->count ? 0 : i + 1].point;
        // The direction of a very short edge is mostly rounding.
        if (fabs(a[0] - b[0]) + fabs(a[1] - b[1]) > 1 &&
            bat_screen_turn(a, b, cover->points[0]) <= 0 &&
            bat_screen_turn(a, b, cover->points[1]) <= 0 &&
            bat_screen_turn(a, b, cover->points[2]) <= 0)
            return false;
    }
    return true;
}

static int halve(cutter *cut, const bat_fragment *fragment, bat_fragment pieces[2]) {
    int n = fragment->count, middle = n / 2;
    const double *a = fragment->corners[0].point, *b = fragment->corners[middle].point;
    bat_line_name line = name_line(DIAGONAL, cut->diagonals++, b[0] - a[0], b[1] - a[1]);
    for (int half = 0; half < 2; half++) {
        bat_fragment *piece = &pieces[half];
        piece->count = (half ? n - middle : middle) + 1;
        for (int i = 0; i < piece->count; i++)
            piece->corners[i] = fragment->corners[(half * middle + i) % n];
        piece->corners[piece->count - 1].line = line;
    }
    return 2;
}

static bool uncover(cutter *cut, const bat_fragment *fragment, size_t first, size_t end);

// A long list is thinned out for the piece; a short one is not worth it.
static bool uncover_piece(cutter *cut, const bat_fragment *piece, size_t first, size_t end) {
    if (end - first < THIN_FROM)
        return uncover(cut, piece, first, end);
    bat_index_list *covers = &cut->covers;
    size_t top = covers->count;
    if (!bat_reserve(&covers->items, &covers->capacity, top + end - first, sizeof(uint32_t),
                     cut->error))
        return false;
    for (size_t i = first; i < end; i++)
        if (reaches(&cut->scene->facets[covers->items[i]], piece))
            covers->items[covers->count++] = covers->items[i];
    bool ok = uncover(cut, piece, top, covers->count);
    covers->count = top;
    return ok;
}

// Passes on what the covers from `first` to `end` leave of `fragment`.
static bool uncover(cutter *cut, const bat_fragment *fragment, size_t first, size_t end) {
    bat_fragment pieces[4];
    int count = fragment->count > MOST_CORNERS ? halve(cut, fragment, pieces) : -1;
    while (count < 0 && first < end)
        count = subtract(cut, fragment, &cut->scene->facets[cut->covers.items[first++]], pieces);
    if (count < 0) {
        const bat_scene *scene = cut->scene;
        size_t triangle = cut->facet - scene->facets - scene->solids[cut->facet->solid].first_facet;
        return !cut->touched || cut->sink(fragment, triangle, cut->context, cut->error);
    }
    cut->touched = true;
    for (int i = 0; i < count; i++)
        if (!uncover_piece(cut, &pieces[i], first, end))
            return false;
    return true;
}

// In random order, n covers of a large facet take about n log n steps. A few are better left in the
// tree's order, where one layer of them comes together.
static void shuffle(cutter *cut) {
    uint32_t *items = cut->covers.items;
    for (size_t i = cut->covers.count; i > 1; i--) {
        cut->random = cut->random * 6364136223846793005U + 1442695040888963407U;
        size_t other = (cut->random >> 33) % i;
        uint32_t item = items[other];
        items[other] = items[i - 1];
        items[i - 1] = item;
    }
}

static bool find_covers(cutter *cut) {
    const bat_scene *scene = cut->scene;
    const bat_facet *facet = cut->facet;
    bat_extent extent = bat_screen_extent(facet->points, 3, bat_facet_margin(scene, facet));
    extent.high[2] = INFINITY;
    if (!bat_extent_tree_find(&scene->tree, &extent, &cut->covers, cut->error))
        return false;
    size_t kept = 0;
    for (size_t i = 0; i < cut->covers.count; i++) {
        const bat_facet *cover = &scene->facets[cut->covers.items[i]];
        bool hides = cover->solid == facet->solid ? cover != facet
                                                  : !scene->solids[cover->solid].solid->translucent;
        if (hides && bat_facets_overlap(facet, cover))
            cut->covers.items[kept++] = cut->covers.items[i];
    }
    cut->covers.count = kept;
    if (kept >= SHUFFLE_FROM)
        shuffle(cut);
    return true;
}

bool bat_scene_find_fragments(const bat_scene *scene, size_t solid, bool *whole,
                              bat_fragment_sink *sink, void *context, bat_error *error) {
    const bat_placed_solid *placed = &scene->solids[solid];
    cutter cut = {.scene = scene, .sink = sink, .context = context, .error = error};
    bool ok = true;
    for (size_t i = 0; ok && i < placed->solid->triangles->face_count; i++) {
        cut.facet = &scene->facets[placed->first_facet + i];
        cut.touched = cut.facet->facing == 0;
        if (!cut.touched) {
            bat_fragment fragment;
            bat_facet_fragment(scene, cut.facet, &fragment);
            ok = find_covers(&cut) && uncover(&cut, &fragment, 0, cut.covers.count);
        }
        whole[i] = !cut.touched;
    }
    bat_index_list_free(&cut.covers);
    return ok;
}
