// Recording and comparing contacts.
#include "curve/query/intersect/contact.h"

// In tolerances: the uncertainty of a contact's ends.
static const double REACH = 6;

enum { MAX_CONTACTS = 4000000 };

bat_contact bat_contact_at(const bat_contacts *job, const bat_part *a, double s, const bat_part *b,
                           double t, const double point[3], double gap, bat_merit merit) {
    bat_meeting at = {
        {{job->pieces[0], a->start + a->width * s}, {job->pieces[1], b->start + b->width * t}},
        {point[0], point[1], point[2]}};
    int rank = (int)merit + BAT_MERIT_JOINT * (bat_place_is_joint(at.places[0]) +
                                               bat_place_is_joint(at.places[1]));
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
    int joints = bat_place_is_joint(end->places[0]) + bat_place_is_joint(end->places[1]);
    int others = bat_place_is_joint(other->places[0]) + bat_place_is_joint(other->places[1]);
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
