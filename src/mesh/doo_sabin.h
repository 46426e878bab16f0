// Doo-Sabin subdivision.
#ifndef BAT_MESH_DOO_SABIN_H
#define BAT_MESH_DOO_SABIN_H

#include "mesh/mesh.h"

/// The number of corners after `levels` steps; a little less if inner vertices have two faces.
bool bat_doo_sabin_corners(const bat_mesh *mesh, int levels, double *corners, bat_error *error);

bat_mesh *bat_doo_sabin_step(const bat_mesh *mesh, bat_error *error);

/// Writes, for each vertex, the point that the face which replaces it shrinks to.
bool bat_doo_sabin_limit(const bat_mesh *mesh, double *points, bat_error *error);

#endif
