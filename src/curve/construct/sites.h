// A caller's samples, checked and with their parameters worked out.
#ifndef BAT_CURVE_CONSTRUCT_SITES_H
#define BAT_CURVE_CONSTRUCT_SITES_H

#include "base/memory.h"

#include <batten/interpolate.h>

typedef struct bat_sites {
    size_t count, dimension;
    bool closed;
    const double *points; ///< Borrowed.
    const double *params; ///< count + closed
    double *storage;
} bat_sites;

#define BAT_SITES(name) BAT_AUTO(bat_sites_free) bat_sites name = {0}

/// At least two sites. With `may_repeat`, neighbours that coincide may share a parameter.
bool bat_sites_of(const bat_samples *samples, bool may_repeat, bat_sites *sites, bat_error *error);
void bat_sites_free(bat_sites *sites);

/// The number of steps from one site to the next.
static inline size_t bat_sites_steps(const bat_sites *sites) {
    return sites->count - 1 + sites->closed;
}

/// `index` may pass the last site by less than one turn.
static inline const double *bat_sites_point(const bat_sites *sites, size_t index) {
    return sites->points + (index < sites->count ? index : index - sites->count) * sites->dimension;
}

static inline double bat_sites_step(const bat_sites *sites, size_t index) {
    return sites->params[index + 1] - sites->params[index];
}

#endif
