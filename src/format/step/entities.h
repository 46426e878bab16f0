// The numbered entities of a STEP file (ISO 10303-21), and its B-spline geometry.
#ifndef BAT_FORMAT_STEP_ENTITIES_H
#define BAT_FORMAT_STEP_ENTITIES_H

#include "format/writer.h"

typedef struct bat_step_output {
    bat_writer *writer;
    size_t last; ///< The number of the newest entity.
} bat_step_output;

/// Entity numbers.
typedef struct bat_step_list {
    size_t *items;
    size_t count, capacity;
} bat_step_list;

/// These write one entity, after those that it refers to, and return its number.
size_t bat_step_put(bat_step_output *output, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
size_t bat_step_put_point(bat_step_output *output, const double *point, int dimension);

/// `head`, the list in brackets, and ")".
size_t bat_step_put_list(bat_step_output *output, const char *head, const bat_step_list *list);

/// The knots must be clamped, with none of full multiplicity inside.
size_t bat_step_put_curve(bat_step_output *output, const bat_curve *curve);
size_t bat_step_put_surface(bat_step_output *output, const bat_surface *surface,
                            const bool closed[2]);

bool bat_step_list_add(bat_step_output *output, bat_step_list *list, size_t entity);
void bat_step_list_free(bat_step_list *list);

/// A real, which always has a point, until the end of the full expression.
#define BAT_STEP_REAL(value) (bat_step_real(value).text)
bat_number_text bat_step_real(double value);

#endif
