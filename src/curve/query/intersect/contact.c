// Recording contacts, and finding which are connected.
#include "curve/query/intersect/links.h"

// In tolerances: the uncertainty of a contact's ends, and the length of the shortest overlap.
static const double REACH = 6, LEAST_OVERLAP = 16;

enum { MAX_CONTACTS = 4000000 };

static bool is_joint(bat_place place) {
    return place.t == 0 || place.t == 1;
}

bat_contact bat_contact_at(const bat_contacts *job, const bat_part *a, double s, const bat_part *b,
                           double t, const double point[3], double gap, bat_merit merit) {
    bat_meeting at = {
        {{job->pieces[0], a->start + a->width * s}, {job->pieces[1], b->start + b->width * t}},
        {point[0], point[1], point[2]}};
    int rank = (int)merit + BAT_MERIT_JOINT * (is_joint(at.places[0]) + is_joint(at.places[1]));
    return (bat_contact){.ends = {at, at},
                         .best = at,
                         .merit = gap <= job->tolerance ? rank : BAT_MERIT_NEAR,
                         .gap = gap,
                         .reach = REACH * job->tolerance};
}

bool bat_contact_is_better(const bat_contact *contact, const bat_contact *other) {
    return contact->merit != other->merit ? contact->merit > other->merit
                                          : contact->gap < other->gap;
}

// Of two ends that cannot be told apart, the one at a joint is the true end.
static bool lies_beyond(const bat_meeting *end, const bat_meeting *other, double sense,
                        double reach) {
    int joints = is_joint(end->places[0]) + is_joint(end->places[1]);
    int others = is_joint(other->places[0]) + is_joint(other->places[1]);
    double step = (end->places[0].t - other->places[0].t) * sense;
    if (joints != others && fabs(step) < 1e-3 && bat_distance(end->point, other->point, 3) <= reach)
        return joints > others;
    return step > 0;
}

void bat_contact_absorb(bat_contact *contact, const bat_contact *other) {
    contact->reach = bat_max(contact->reach, other->reach);
    for (int end = 0; end < 2; end++)
        if (lies_beyond(other->ends + end, contact->ends + end, end ? 1 : -1, contact->reach))
            contact->ends[end] = other->ends[end];
    if (bat_contact_is_better(other, contact)) {
        contact->best = other->best;
        contact->merit = other->merit;
        contact->gap = other->gap;
    }
}

bool bat_contacts_add(bat_contacts *job, const bat_contact *contact) {
    if (job->count == MAX_CONTACTS)
        return BAT_FAIL(job->error, BAT_LIMIT, "the curves meet in more than %d places",
                        MAX_CONTACTS);
    if (job->count == job->capacity &&
        !bat_reserve(&job->items, &job->capacity, job->count + 128, sizeof *contact, job->error))
        return false;
    job->items[job->count++] = *contact;
    return true;
}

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

bool bat_side_joins(const bat_side *side, bat_place a, bat_place b, double reach) {
    return bat_place_compare(a, b) == 0 || bat_side_stays(side, a, b, reach) ||
           bat_side_stays(side, b, a, reach);
}

size_t bat_links_group(bat_links *links, size_t index) {
    while (links->groups[index] != index)
        index = links->groups[index] = links->groups[links->groups[index]];
    return index;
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
    size_t first = bat_links_group(links, a->contact), second = bat_links_group(links, b->contact);
    links->groups[first > second ? first : second] = first < second ? first : second;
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

// Links each end with those that follow it closely along the first curve.
static void link_ends(const bat_contacts *job, bat_links *links, bool across_seams) {
    size_t count = links->end_count;
    double farthest = 0;
    for (size_t i = 0; i < count; i++)
        farthest = bat_max(farthest, links->contacts[links->ends[i].contact].reach);
    for (size_t i = 0; i < count; i++) {
        const bat_link_end *a = links->ends + i;
        for (size_t j = i + 1; j < (across_seams ? i + count : count); j++) {
            const bat_link_end *b = links->ends + (j < count ? j : j - count);
            double apart = bat_distance(a->at->point, b->at->point, 3);
            if (apart > farthest)
                break;
            const bat_contact *one = links->contacts + a->contact,
                              *other = links->contacts + b->contact;
            double reach = bat_max(one->reach, other->reach);
            if (apart > reach ||
                (!(one->overlap && other->overlap) &&
                 bat_links_group(links, a->contact) == bat_links_group(links, b->contact)))
                continue;
            if (!across_seams && (fabs(a->at->places[0].t - b->at->places[0].t) > 0.75 ||
                                  fabs(a->at->places[1].t - b->at->places[1].t) > 0.75))
                continue;
            if (bat_side_joins(job->sides + 1, a->at->places[1], b->at->places[1], reach) &&
                bat_side_joins(job->sides, a->at->places[0], b->at->places[0], reach))
                link(job, links, a, b);
        }
    }
}

bool bat_links_find(const bat_contacts *job, size_t first, bool across_seams, bat_scratch *scratch,
                    bat_links *links) {
    size_t count = job->count - first;
    *links = (bat_links){.contacts = job->items + first};
    links->ends = bat_scratch_alloc(scratch, 2 * count, sizeof *links->ends, job->error);
    links->groups = bat_scratch_alloc(scratch, 3 * count, sizeof(size_t), job->error);
    if (!links->ends || !links->groups)
        return false;
    links->next = links->groups + count;
    links->previous = links->next + count;
    for (size_t i = 0; i < count; i++) {
        const bat_meeting *ends = links->contacts[i].ends;
        links->groups[i] = i;
        links->next[i] = links->previous[i] = BAT_NO_LINK;
        links->ends[links->end_count++] = (bat_link_end){ends, i, false};
        if (ends[0].places[0].t != ends[1].places[0].t ||
            ends[0].places[1].t != ends[1].places[1].t)
            links->ends[links->end_count++] = (bat_link_end){ends + 1, i, true};
    }
    bat_sort_nearly_sorted(links->ends, links->end_count, sizeof *links->ends, compare_ends);
    link_ends(job, links, across_seams);
    return true;
}

// Two polynomials that agree on a stretch agree until one of them ends.
static void mark_overlap(const bat_contacts *job, bat_contact *contact) {
    const bat_meeting *ends = contact->ends;
    double least = LEAST_OVERLAP * job->tolerance;
    contact->overlap = contact->merit > BAT_MERIT_NEAR &&
                       ends[0].places[0].t < ends[1].places[0].t &&
                       (is_joint(ends[0].places[0]) || is_joint(ends[0].places[1])) &&
                       (is_joint(ends[1].places[0]) || is_joint(ends[1].places[1]));
    if (contact->overlap && bat_side_stays(job->sides, ends[0].places[0], ends[1].places[0], least))
        contact->overlap = false;
    if (contact->overlap)
        contact->reach = 2 * least;
}

bool bat_contacts_merge_pair(bat_contacts *job, size_t first) {
    size_t count = job->count - first;
    bat_contact *contacts = job->items + first;
    if (count > 1) {
        BAT_SCRATCH(scratch);
        bat_links links;
        if (!bat_links_find(job, first, false, &scratch, &links))
            return false;
        for (size_t i = 0; i < count; i++)
            if (bat_links_group(&links, i) != i)
                bat_contact_absorb(contacts + bat_links_group(&links, i), contacts + i);
        job->count = first;
        for (size_t i = 0; i < count; i++)
            if (links.groups[i] == i)
                job->items[job->count++] = contacts[i];
    }
    for (size_t i = first; i < job->count; i++)
        mark_overlap(job, job->items + i);
    return true;
}
