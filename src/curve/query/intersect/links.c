#include "curve/query/intersect/links.h"

// In tolerances. A smaller loop is a cusp.
static const double LEAST_LOOP = 48;

bool bat_side_stays(const bat_side *side, bat_place from, bat_place to, double reach) {
    const bat_tree *tree = side->tree;
    bool wraps = bat_place_compare(from, to) > 0;
    if (wraps && !tree->closed)
        return false;
    double origin[3], point[3];
    bat_place_point(tree, from, origin);
    for (bat_place at = from;; at = (bat_place){(at.piece + 1) % tree->count, 0}) {
        bool last = at.piece == to.piece && !wraps;
        double end = last ? to.t : 1;
        for (int third = 3; third > 0; third--) {
            bat_place_point(tree, (bat_place){at.piece, bat_mix(at.t, end, third / 3.0)}, point);
            if (bat_distance(point, origin, 3) * side->scale > reach)
                return false;
        }
        if (last)
            return true;
        wraps &= at.piece + 1 < tree->count;
    }
}

// As bat_side_stays(), in either direction.
static bool side_joins(const bat_side *side, bat_place a, bat_place b, double reach) {
    return bat_place_compare(a, b) == 0 || bat_side_stays(side, a, b, reach) ||
           bat_side_stays(side, b, a, reach);
}

bool bat_meeting_is_trivial(const bat_contacts *job, const bat_meeting *at) {
    return job->self && side_joins(job->sides, at->places[0], at->places[1],
                                   LEAST_LOOP * job->tolerance + 1e-12);
}

static int compare_ends(const void *first, const void *second) {
    const bat_meeting *a = ((const bat_link_end *)first)->at,
                      *b = ((const bat_link_end *)second)->at;
    int order = bat_place_compare(a->places[0], b->places[0]);
    return order ? order : bat_place_compare(a->places[1], b->places[1]);
}

static bool runs_forward(const bat_contact *contact) {
    return contact->ends[0].places[1].t < contact->ends[1].places[1].t;
}

// An overlap continues across a seam only where the parameter wraps.
static bool can_continue(const bat_contacts *job, const bat_contact *before,
                         const bat_contact *after) {
    if (!before->overlap || !after->overlap || runs_forward(before) != runs_forward(after))
        return false;
    // Where a curve turns back along itself, what follows is the same overlap seen the other way.
    if (bat_meeting_is_trivial(job, after->ends))
        return false;
    for (int side = 0; side < 2; side++) {
        size_t from = before->ends[1].places[side].piece, to = after->ends[0].places[side].piece;
        double step = after->ends[0].places[side].t - before->ends[1].places[side].t;
        bool forward = side == 0 || runs_forward(before);
        bool wraps = from == to ? (forward ? step : -step) < -0.5 : (to > from) != forward;
        if (wraps && !job->sides[side].tree->periodic)
            return false;
    }
    return true;
}

static void link(const bat_contacts *job, bat_links *links, const bat_link_end *a,
                 const bat_link_end *b) {
    bat_sets_join(links->groups, (uint32_t)a->contact, (uint32_t)b->contact);
    if (a->last == b->last)
        return;
    size_t before = a->last ? a->contact : b->contact, after = a->last ? b->contact : a->contact;
    if (before != after && links->next[before] == BAT_NO_LINK &&
        links->previous[after] == BAT_NO_LINK &&
        can_continue(job, links->contacts + before, links->contacts + after)) {
        links->next[before] = after;
        links->previous[after] = before;
    }
}

static int compare_on_second(const void *first, const void *second) {
    return bat_place_compare(((const bat_link_end *)first)->at->places[1],
                             ((const bat_link_end *)second)->at->places[1]);
}

static double reach_of(const bat_links *links, const bat_link_end *end) {
    return links->contacts[end->contact].reach;
}

static bool are_close(const bat_links *links, const bat_link_end *a, const bat_link_end *b) {
    return bat_distance(a->at->point, b->at->point, 3) <= 2 * links->reach;
}

static bool is_joined(const bat_side *side, bat_place a, bat_place b, double reach,
                      bool across_seams) {
    if (across_seams)
        return side_joins(side, a, b, reach);
    return bat_place_compare(a, b) <= 0 ? bat_side_stays(side, a, b, reach)
                                        : bat_side_stays(side, b, a, reach);
}

// Ends at one point: each is linked with those that follow it closely along the second curve.
static void link_cluster(const bat_contacts *job, bat_links *links, bat_link_end *ends,
                         size_t count, bool across_seams) {
    bat_sort_nearly_sorted(ends, count, sizeof *ends, compare_on_second);
    double farthest = 0;
    for (size_t i = 0; i < count; i++)
        farthest = bat_max(farthest, reach_of(links, ends + i));
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < (across_seams ? i + count : count); j++) {
            const bat_link_end *a = ends + i, *b = ends + j % count;
            if (!(links->contacts[a->contact].overlap && links->contacts[b->contact].overlap) &&
                bat_links_group(links, a->contact) == bat_links_group(links, b->contact))
                continue;
            if (!bat_side_stays(job->sides + 1, a->at->places[1], b->at->places[1], farthest))
                break;
            if (is_joined(job->sides, a->at->places[0], b->at->places[0], farthest, across_seams))
                link(job, links, a, b);
        }
    }
}

// `cluster` is room for all the ends.
static void link_ends(const bat_contacts *job, bat_links *links, bat_link_end *cluster,
                      bool across_seams) {
    size_t count = links->end_count, start = 0, size = 0;
    const bat_link_end *ends = links->ends;
    while (across_seams && start + 1 < count &&
           are_close(links, ends + (start + count - 1) % count, ends + start))
        start++;
    for (size_t i = 0, at = start; i < count; i++) {
        cluster[size++] = ends[at];
        at = at + 1 < count ? at + 1 : 0;
        if (i + 1 < count && are_close(links, cluster + size - 1, ends + at))
            continue;
        if (size > 1)
            link_cluster(job, links, cluster, size, across_seams);
        size = 0;
    }
}

bool bat_links_find(const bat_contacts *job, size_t first, bool across_seams, bat_scratch *scratch,
                    bat_links *links) {
    size_t count = job->count - first;
    *links = (bat_links){.contacts = job->items + first};
    links->ends = bat_scratch_alloc(scratch, 4 * count, sizeof *links->ends, job->error);
    links->next =
        bat_scratch_alloc(scratch, count, 2 * sizeof(size_t) + sizeof(uint32_t), job->error);
    if (!links->ends || !links->next)
        return false;
    links->previous = links->next + count;
    links->groups = (uint32_t *)(links->previous + count);
    bat_sets_start(links->groups, count);
    for (size_t i = 0; i < count; i++) {
        const bat_meeting *ends = links->contacts[i].ends;
        links->reach = bat_max(links->reach, links->contacts[i].reach);
        links->next[i] = links->previous[i] = BAT_NO_LINK;
        links->ends[links->end_count++] = (bat_link_end){ends, i, false};
        if (ends[0].places[0].t != ends[1].places[0].t ||
            ends[0].places[1].t != ends[1].places[1].t)
            links->ends[links->end_count++] = (bat_link_end){ends + 1, i, true};
    }
    bat_sort_nearly_sorted(links->ends, links->end_count, sizeof *links->ends, compare_ends);
    link_ends(job, links, links->ends + 2 * count, across_seams);
    return true;
}
