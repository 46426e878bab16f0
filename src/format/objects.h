// What a file holds: curves, surfaces and meshes, in order.
#ifndef BAT_FORMAT_OBJECTS_H
#define BAT_FORMAT_OBJECTS_H

#include "mesh/mesh.h"
#include "surface/surface.h"

/// Exactly one field is set.
typedef struct bat_object {
    bat_curve *curve;
    bat_surface *surface;
    bat_mesh *mesh;
} bat_object;

typedef struct bat_objects {
    bat_object *items;
    size_t count, capacity;
} bat_objects;

/// Appends `object`, which it takes even on failure. An empty one, from a failed call, gives false.
bool bat_objects_push(bat_objects *objects, bat_object object, bat_error *error);

void bat_objects_free(bat_objects *objects);

/// "curve", "surface" or "mesh".
const char *bat_object_kind(bat_object object);

#endif
