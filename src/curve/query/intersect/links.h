// Which contacts are connected: those with ends that are close along both curves.
#ifndef BAT_CURVE_QUERY_INTERSECT_LINKS_H
#define BAT_CURVE_QUERY_INTERSECT_LINKS_H

#include "base/array.h"
#include "base/sets.h"
#include "curve/query/intersect/contact.h"

#include <stdint.h>

#define BAT_NO_LINK SIZE_MAX

typedef struct bat_link_end {
    const bat_meeting *at;
    size_t contact;
    bool last;
} bat_link_end;

typedef struct bat_links {
    const bat_contact *contacts;
    bat_link_end *ends; ///< In order along the first curve.
    size_t end_count;
    double reach; ///< The largest of any contact.
    uint32_t *groups;
    size_t *next, *previous; ///< For an overlap, those that continue it.
} bat_links;

/// Links the contacts from `first` on, which it numbers from 0.
bool bat_links_find(const bat_contacts *job, size_t first, bool across_seams, bat_scratch *scratch,
                    bat_links *links);

/// The first of the contacts that are connected with this one.
static inline size_t bat_links_group(bat_links *links, size_t index) {
    return bat_sets_find(links->groups, (uint32_t)index);
}

static inline int bat_place_compare(bat_place a, bat_place b) {
    return a.piece != b.piece ? (a.piece > b.piece) - (a.piece < b.piece)
                              : (a.t > b.t) - (a.t < b.t);
}

/// Whether the curve stays within `reach` on its way forward from one place to another.
bool bat_side_stays(const bat_side *side, bat_place from, bat_place to, double reach);

/// Whether it is only a curve meeting itself where u = v.
bool bat_meeting_is_trivial(const bat_contacts *job, const bat_meeting *at);

#endif
