// Merging the contacts of one pair of pieces.
#include "curve/query/intersect/links.h"

// In tolerances: the length of the shortest overlap.
static const double LEAST_OVERLAP = 16;

// Two polynomials that agree on a stretch agree until one of them ends.
static void mark_overlap(const bat_contacts *job, bat_contact *contact) {
    const bat_meeting *ends = contact->ends;
    double least = LEAST_OVERLAP * job->tolerance;
    contact->overlap =
        contact->merit > BAT_MERIT_NEAR && ends[0].places[0].t < ends[1].places[0].t &&
        (bat_place_is_joint(ends[0].places[0]) || bat_place_is_joint(ends[0].places[1])) &&
        (bat_place_is_joint(ends[1].places[0]) || bat_place_is_joint(ends[1].places[1]));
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
