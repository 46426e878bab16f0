// Hits and overlaps from connected contacts.
#include "curve/query/intersect/links.h"

static double period(const bat_tree *tree) {
    return bat_tree_param(tree, tree->count - 1, 1) - bat_tree_param(tree, 0, 0);
}

static double param_of(const bat_contacts *job, const bat_meeting *at, int side) {
    return bat_tree_param(job->sides[side].tree, at->places[side].piece, at->places[side].t);
}

// The range on one curve of the chain of overlaps that starts at `first`.
static void chain_range(const bat_contacts *job, const bat_links *links, size_t first, int side,
                        double range[2]) {
    double lap = period(job->sides[side].tree), laps = 0;
    range[0] = range[1] = param_of(job, job->items[first].ends, side);
    for (size_t i = first; i != BAT_NO_LINK; i = links->next[i]) {
        if (job->sides[side].tree->periodic)
            laps += round((range[1] - param_of(job, job->items[i].ends, side)) / lap);
        range[1] = param_of(job, job->items[i].ends + 1, side);
    }
    range[laps < 0 ? 0 : 1] += fabs(laps) * lap;
}

static void add_overlap(const bat_contacts *job, bat_links *links, size_t first, bool *done,
                        bat_intersections *found) {
    // A chain that goes all the way round is cut before `first`.
    if (links->previous[first] != BAT_NO_LINK)
        links->next[links->previous[first]] = BAT_NO_LINK;
    for (size_t i = first; i != BAT_NO_LINK; i = links->next[i])
        done[i] = true;
    bat_overlap overlap;
    chain_range(job, links, first, 0, overlap.u);
    chain_range(job, links, first, 1, overlap.v);
    if (!job->self || overlap.u[0] <= bat_min(overlap.v[0], overlap.v[1]))
        found->overlaps[found->overlap_count++] = overlap;
}

static int compare_pairs(double a, double a_next, double b, double b_next) {
    return a != b ? (a > b) - (a < b) : (a_next > b_next) - (a_next < b_next);
}

static int compare_hits(const void *first, const void *second) {
    const bat_hit *a = first, *b = second;
    return compare_pairs(a->u, a->v, b->u, b->v);
}

static int compare_overlaps(const void *first, const void *second) {
    const bat_overlap *a = first, *b = second;
    return compare_pairs(a->u[0], a->v[0], b->u[0], b->v[0]);
}

static void add_overlaps(const bat_contacts *job, bat_links *links, bool *done,
                         bat_intersections *found) {
    for (int cycles = 0; cycles < 2; cycles++) {
        for (size_t i = 0; i < links->end_count; i++) {
            size_t index = links->ends[i].contact;
            if (job->items[index].overlap && !done[index] && !links->ends[i].last &&
                (cycles || links->previous[index] == BAT_NO_LINK))
                add_overlap(job, links, index, done, found);
        }
    }
    bat_sort_nearly_sorted(found->overlaps, found->overlap_count, sizeof(bat_overlap),
                           compare_overlaps);
}

static bool in_range(const bat_tree *tree, const double range[2], double u) {
    double low = bat_min(range[0], range[1]), high = bat_max(range[0], range[1]);
    return (u >= low && u <= high) || (tree->periodic && u + period(tree) <= high);
}

// Where a shared stretch crosses itself, the curves do not meet anew.
static bool in_overlap(const bat_contacts *job, const bat_intersections *found,
                       const bat_hit *hit) {
    size_t before = 0;
    for (size_t count = found->overlap_count; count > 1; count -= count / 2)
        before += found->overlaps[before + count / 2].u[0] <= hit->u ? count / 2 : 0;
    // Only the last can reach round the seam.
    const size_t candidates[2] = {before, found->overlap_count - 1};
    for (int i = 0; i < 2 && found->overlap_count > 0; i++) {
        const bat_overlap *overlap = found->overlaps + candidates[i];
        if (in_range(job->sides[0].tree, overlap->u, hit->u) &&
            in_range(job->sides[1].tree, overlap->v, hit->v))
            return true;
    }
    return false;
}

static void add_hit(const bat_contacts *job, const bat_meeting *at, bat_intersections *found) {
    bat_hit hit = {.u = bat_place_param(job->sides[0].tree, at->places[0]),
                   .v = bat_place_param(job->sides[1].tree, at->places[1])};
    bat_view_leave(&job->view, at->point, job->sides[0].tree->shape.dimension, hit.point);
    if ((!job->self || hit.u < hit.v) && !in_overlap(job, found, &hit))
        found->hits[found->hit_count++] = hit;
}

// `best` is room for an index to each contact.
static void add_hits(const bat_contacts *job, bat_links *links, size_t *best,
                     bat_intersections *found) {
    for (size_t i = 0; i < job->count; i++) {
        size_t group = bat_links_group(links, i);
        if (group == i || (best[group] != BAT_NO_LINK &&
                           bat_contact_is_better(job->items + i, job->items + best[group])))
            best[group] = i;
        if (job->items[i].overlap || bat_meeting_is_trivial(job, job->items[i].ends) ||
            bat_meeting_is_trivial(job, job->items[i].ends + 1))
            best[group] = BAT_NO_LINK;
    }
    for (size_t i = 0; i < links->end_count; i++) {
        size_t index = links->ends[i].contact;
        if (!links->ends[i].last && best[bat_links_group(links, index)] == index &&
            job->items[index].merit > BAT_MERIT_NEAR)
            add_hit(job, &job->items[index].best, found);
    }
    bat_sort_nearly_sorted(found->hits, found->hit_count, sizeof(bat_hit), compare_hits);
}

bool bat_contacts_report(bat_contacts *job, bat_intersections *found) {
    if (job->count == 0)
        return true;
    BAT_SCRATCH(scratch);
    bat_links links;
    size_t overlaps = 0;
    for (size_t i = 0; i < job->count; i++)
        overlaps += job->items[i].overlap;
    if (!bat_links_find(job, 0, true, &scratch, &links))
        return false;
    size_t *best =
        bat_scratch_alloc(&scratch, job->count, sizeof(size_t) + sizeof(bool), job->error);
    found->hits = best ? bat_alloc(job->count - overlaps, sizeof(bat_hit), job->error) : NULL;
    found->overlaps = found->hits ? bat_alloc(overlaps, sizeof(bat_overlap), job->error) : NULL;
    if (!best || !found->overlaps)
        return false;
    add_overlaps(job, &links, memset(best + job->count, 0, job->count * sizeof(bool)), found);
    add_hits(job, &links, best, found);
    return true;
}

void bat_intersections_free(bat_intersections *found) {
    free(found->hits);
    free(found->overlaps);
    *found = (bat_intersections){0};
}
