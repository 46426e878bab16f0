// Recording contacts, and merging those of one pair of pieces.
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
