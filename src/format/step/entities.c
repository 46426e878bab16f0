#include "format/step/entities.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { ITEMS_PER_LINE = 8 };

bat_number_text bat_step_real(double value) {
    bat_number_text plain = bat_format_number(value), real = {{0}};
    int digits = (int)strcspn(plain.text, "e");
    bat_append(real.text, sizeof real.text, "%.*s%s", digits, plain.text,
               strchr(plain.text, '.') ? "" : ".");
    if (plain.text[digits])
        bat_append(real.text, sizeof real.text, "E%s", plain.text + digits + 1);
    return real;
}

static FILE *start_entity(bat_step_output *output) {
    fprintf(output->writer->stream, "#%zu=", ++output->last);
    return output->writer->stream;
}

size_t bat_step_put(bat_step_output *output, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(start_entity(output), format, arguments);
    va_end(arguments);
    fputs(";\n", output->writer->stream);
    return output->last;
}

size_t bat_step_put_point(bat_step_output *output, const double *point, int dimension) {
    return bat_step_put(output, "CARTESIAN_POINT('',(%s,%s,%s))", BAT_STEP_REAL(point[0]),
                        BAT_STEP_REAL(point[1]), BAT_STEP_REAL(dimension > 2 ? point[2] : 0));
}

// What comes before item `index` of a list.
static const char *lead(size_t index) {
    return index == 0 ? "(" : index % ITEMS_PER_LINE ? "," : ",\n  ";
}

size_t bat_step_put_list(bat_step_output *output, const char *head, const bat_step_list *list) {
    FILE *stream = start_entity(output);
    fputs(head, stream);
    for (size_t i = 0; i < list->count; i++)
        fprintf(stream, "%s#%zu", lead(i), list->items[i]);
    fputs("));\n", stream);
    return output->last;
}

bool bat_step_list_add(bat_step_output *output, bat_step_list *list, size_t entity) {
    if (!bat_reserve(&list->items, &list->capacity, list->count + 1, sizeof entity,
                     &output->writer->error))
        return false;
    list->items[list->count++] = entity;
    return true;
}

void bat_step_list_free(bat_step_list *list) {
    free(list->items);
}

// One row of a net: the weights, or else the numbers of the points from `first` on.
static void print_row(FILE *stream, const double *weights, size_t first, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (weights)
            fprintf(stream, "%s%s", lead(i), BAT_STEP_REAL(weights[first + i]));
        else
            fprintf(stream, "%s#%zu", lead(i), first + i);
    fputc(')', stream);
}

static void print_net(FILE *stream, const double *weights, size_t first,
                      const bat_spline along[2]) {
    for (size_t row = 0; row < along[BAT_U].count; row++) {
        fputs(row ? ",\n  " : "(", stream);
        print_row(stream, weights, first + row * along[BAT_V].count, along[BAT_V].count);
    }
    fputc(')', stream);
}

// The multiplicities of each spline's knots, then the distinct values of each.
static void print_knots(FILE *stream, const bat_spline *splines, size_t count) {
    for (size_t list = 0; list < 2 * count; list++) {
        const bat_spline *spline = &splines[list % count];
        size_t total = bat_spline_knot_count(spline), printed = 0;
        for (size_t first = 0, next = 1; first < total; next++) {
            if (next < total && spline->knots[next] == spline->knots[first])
                continue;
            fputs(lead(printed++), stream);
            if (list < count)
                fprintf(stream, "%zu", next - first);
            else
                fputs(BAT_STEP_REAL(spline->knots[first]), stream);
            first = next;
        }
        fputs("),\n  ", stream);
    }
    fputs(".UNSPECIFIED.)", stream);
}

// A rational spline is a complex entity: its supertypes, each with its own fields, in the order of
// the alphabet.
size_t bat_step_put_curve(bat_step_output *output, const bat_curve *curve) {
    size_t first = output->last + 1, count = curve->spline.count;
    for (size_t i = 0; i < count; i++)
        bat_step_put_point(output, curve->points + i * curve->dimension, curve->dimension);
    FILE *stream = start_entity(output);
    fprintf(stream, "%s%d,",
            curve->weights ? "(BOUNDED_CURVE() B_SPLINE_CURVE(" : "B_SPLINE_CURVE_WITH_KNOTS('',",
            curve->spline.degree);
    print_row(stream, NULL, first, count);
    fprintf(stream, ",.UNSPECIFIED.,.%c.,.U.%s", bat_curve_is_closed(curve) ? 'T' : 'F',
            curve->weights ? ")\n  B_SPLINE_CURVE_WITH_KNOTS(" : ",\n  ");
    print_knots(stream, &curve->spline, 1);
    if (curve->weights) {
        fputs(" CURVE() GEOMETRIC_REPRESENTATION_ITEM()\n  RATIONAL_B_SPLINE_CURVE(", stream);
        print_row(stream, curve->weights, 0, count);
        fputs(") REPRESENTATION_ITEM(''))", stream);
    }
    fputs(";\n", stream);
    return output->last;
}

size_t bat_step_put_surface(bat_step_output *output, const bat_surface *surface,
                            const bool closed[2]) {
    size_t first = output->last + 1;
    for (size_t i = 0; i < bat_surface_net_size(surface); i++)
        bat_step_put_point(output, surface->points + 3 * i, 3);
    FILE *stream = start_entity(output);
    fprintf(stream, "%s%d,%d,",
            surface->weights ? "(BOUNDED_SURFACE() B_SPLINE_SURFACE("
                             : "B_SPLINE_SURFACE_WITH_KNOTS('',",
            surface->along[BAT_U].degree, surface->along[BAT_V].degree);
    print_net(stream, NULL, first, surface->along);
    fprintf(stream, ",.UNSPECIFIED.,.%c.,.%c.,.U.%s", "FT"[closed[BAT_U]], "FT"[closed[BAT_V]],
            surface -> weights ? ")\n  B_SPLINE_SURFACE_WITH_KNOTS(" : ",\n  ");
    print_knots(stream, surface->along, 2);
    if (surface->weights) {
        fputs(" GEOMETRIC_REPRESENTATION_ITEM()\n  RATIONAL_B_SPLINE_SURFACE(", stream);
        print_net(stream, surface->weights, 0, surface->along);
        fputs(") REPRESENTATION_ITEM('') SURFACE())", stream);
    }
    fputs(";\n", stream);
    return output->last;
}
