#include "format/objects.h"

static void free_object(bat_object object) {
    bat_curve_free(object.curve);
    bat_surface_free(object.surface);
    bat_mesh_free(object.mesh);
}

bool bat_objects_push(bat_objects *objects, bat_object object, bat_error *error) {
    if (!(object.curve || object.surface || object.mesh) ||
        !bat_reserve(&objects->items, &objects->capacity, objects->count + 1, sizeof object,
                     error)) {
        free_object(object);
        return false;
    }
    objects->items[objects->count++] = object;
    return true;
}

void bat_objects_free(bat_objects *objects) {
    for (size_t i = 0; i < objects->count; i++)
        free_object(objects->items[i]);
    free(objects->items);
    *objects = (bat_objects){0};
}

const char *bat_object_kind(bat_object object) {
    return object.curve ? "curve" : object.surface ? "surface" : "mesh";
}
