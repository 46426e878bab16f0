// The stages of intersection, and the contacts that pass between them.
//
// pairs.c pairs up pieces whose boxes meet. crossing.c halves a pair until its parts are apart,
// cross once, or run side by side, which is the job of alongside.c. Each reports what it sees, so
// one touch may be reported many times; report.c makes one answer of contacts that are connected.
#ifndef BAT_CURVE_QUERY_INTERSECT_CONTACT_H
#define BAT_CURVE_QUERY_INTERSECT_CONTACT_H

#include "curve/query/tree.h"

#include <batten/query.h>

/// A place on each curve, and the point on the first in the shared working coordinates.
typedef struct bat_meeting {
    bat_place places[2];
    double point[3];
} bat_meeting;

/// Why a meeting was looked at. Of those in one contact, the highest speaks for it.
typedef enum bat_merit {
    BAT_MERIT_NEAR, ///< Within twice the tolerance: it connects contacts, but is not one.
    BAT_MERIT_EDGE,
    BAT_MERIT_CROSSING,
    BAT_MERIT_TANGENCY,
    BAT_MERIT_JOINT, ///< Added for each curve on which it is the end of a piece.
} bat_merit;

/// A point or a stretch where the curves are together.
typedef struct bat_contact {
    bat_meeting ends[2]; ///< In order along the first curve.
    bat_meeting best;
    int merit;
    double gap;   ///< At `best`.
    double reach; ///< How far along the curves its ends are uncertain.
    bool overlap;
} bat_contact;

/// A curve, whose working coordinates times `scale` plus `shift` are the shared ones.
typedef struct bat_side {
    const bat_tree *tree;
    double scale, shift[3];
} bat_side;

typedef struct bat_contacts {
    bat_side sides[2];
    bat_view view;
    bool self;
    double tolerance;
    size_t pieces[2]; ///< The pair in hand.
    bool tangled;     ///< It has more than clean crossings.
    double *halves;   ///< Room for two halves of a piece at each depth.
    size_t half_size;
    bat_contact *items;
    size_t count, capacity;
    bat_error *error;
} bat_contacts;

/// Each of a pair is halved at most this many times.
enum { BAT_MAX_HALVINGS = 52 };

/// The part [start, start + width] of a piece in hand, in the shared coordinates.
typedef struct bat_part {
    const double *coefs;
    double start, width;
} bat_part;

/// The halves of a part of one side, in the room at `depth`.
static inline void bat_halve_part(bat_contacts *job, int side, const bat_part *whole, int depth,
                                  bat_part halves[2]) {
    const bat_tree *tree = job->sides[side].tree;
    double *left = job->halves + 2 * depth * job->half_size, *right = left + job->half_size;
    if (tree->plane_cubic)
        bat_shape_halve(BAT_PLANE_CUBIC, whole->coefs, left, right);
    else
        bat_shape_halve(tree->shape, whole->coefs, left, right);
    halves[0] = (bat_part){left, whole->start, whole->width / 2};
    halves[1] = (bat_part){right, whole->start + whole->width / 2, whole->width / 2};
}

/// Adds the contacts between two parts. Their halves may use the room from `depth` on.
bool bat_cross_parts(bat_contacts *job, const bat_part *a, const bat_part *b, int depth);

typedef enum bat_outcome { BAT_UNSETTLED, BAT_SETTLED, BAT_FAILED } bat_outcome;

/// Settles two parts if they are nearly straight and parallel, and their gap is a simple function.
bat_outcome bat_compare_alongside(bat_contacts *job, const bat_part *a, const bat_part *b);

/// The contact at `s` of part `a` and `t` of part `b`, whose points are `gap` apart.
bat_contact bat_contact_at(const bat_contacts *job, const bat_part *a, double s, const bat_part *b,
                           double t, const double point[3], double gap, bat_merit merit);

static inline bool bat_place_is_joint(bat_place place) {
    return place.t == 0 || place.t == 1;
}

bool bat_contact_is_better(const bat_contact *contact, const bat_contact *other);

/// Extends `contact` over another of the same pair of pieces.
void bat_contact_absorb(bat_contact *contact, const bat_contact *other);

bool bat_contacts_add(bat_contacts *job, const bat_contact *contact);

/// Merges the connected contacts of the pair in hand, which start at `first`, and marks overlaps.
bool bat_contacts_merge_pair(bat_contacts *job, size_t first);

/// Turns the contacts of all pairs into hits and overlaps.
bool bat_contacts_report(bat_contacts *job, bat_intersections *found);

#endif
