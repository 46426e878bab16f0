// The stages of an offset, and the strokes that pass between them. All work in the curve's
// working coordinates.
//
// parallel.c follows the curve at the distance. trim.c cuts that where it meets itself, and drops
// the slices that are too near the curve. stitch.c joins what is left into curves.
#ifndef BAT_CURVE_OFFSET_STROKE_H
#define BAT_CURVE_OFFSET_STROKE_H

#include "curve/query/track.h"

#include <batten/offset.h>

typedef enum bat_stroke_kind {
    BAT_STROKE_EXACT,  ///< A line or an arc.
    BAT_STROKE_FITTED, ///< A cubic, on the parameter of its section.
    BAT_STROKE_ROUND,  ///< The arc round a corner.
    BAT_STROKE_MITER,
} bat_stroke_kind;

/// One Bézier piece of an offset.
typedef struct bat_stroke {
    bat_stroke_kind kind;
    int degree;
    double coefs[12]; ///< (w x, w y, w), with weights of 1 at both ends.
    double u, span;   ///< Where it starts in the curve's parameter, and its share of the result's.
    const bat_section *section;
    double from, to;  ///< In the section's piece.
    bool joined;      ///< It continues the stroke before it.
    bool first, last; ///< It starts or ends where an open curve does.
} bat_stroke;

typedef struct bat_strokes {
    bat_stroke *items;
    size_t count, capacity;
} bat_strokes;

#define BAT_STROKES(name) BAT_AUTO(bat_strokes_free) bat_strokes name = {0}

typedef struct bat_offset {
    const bat_track *track;
    double distance, tolerance;
    double rounding;
    double snap; ///< Ends that are this close are one point.
    /// Where fitted strokes cross at a slight angle, ends may miss each other by this much. A chord
    /// of that length stays within the tolerance.
    double bridge;
    double *shares; ///< Of the tolerance, for each section. Trimming lowers them at sharp tips.
    bat_offset_join join;
    double miter_limit;
    bool keep_loops;
    bat_error *error;
} bat_offset;

void bat_strokes_free(bat_strokes *strokes);
bool bat_strokes_add(bat_strokes *strokes, const bat_stroke *stroke, bat_error *error);

static inline bat_piece bat_stroke_piece(const bat_stroke *stroke) {
    return (bat_piece){stroke->degree, 2, 3, 0, 1, stroke->coefs};
}

static inline const double *bat_stroke_end(const bat_stroke *stroke) {
    return stroke->coefs + 3 * stroke->degree;
}

static inline double bat_stroke_chord(const bat_stroke *stroke) {
    return bat_distance(stroke->coefs, bat_stroke_end(stroke), 2);
}

/// Gives the stroke this shape, and leaves the rest of it alone.
void bat_stroke_set_line(bat_stroke *stroke, const double *start, const double *end);
void bat_stroke_set_arc(bat_stroke *stroke, const double *start, const double *corner,
                        double weight, const double *end);

/// The part [start, end] of a stroke.
bat_stroke bat_stroke_part(const bat_stroke *stroke, double start, double end);

/// One curve, which jumps where strokes are not joined. With a `view`, it is in the curve's own
/// coordinates and on the strokes' spans; without, stroke i is on [i, i + 1].
bat_curve *bat_strokes_curve(const bat_strokes *strokes, const bat_view *view, bool closed,
                             bat_error *error);

/// The true offset at `t` of a section's piece, and its derivative. Returns its speed, which is
/// negative where it runs backwards.
double bat_offset_at(const bat_offset *job, const bat_section *section, double t, double point[3],
                     double velocity[3]);

/// Appends the strokes of [from, to] of a section's piece, on its own parameter.
bool bat_offset_section(const bat_offset *job, const bat_section *section, double from, double to,
                        bat_strokes *strokes);

/// Appends the whole offset. Unless loops are kept, it leaves out what a look at one section or
/// corner shows to be too near. `miters`, a 2D array, receives five corners round each miter.
bool bat_offset_parallel(const bat_offset *job, bat_strokes *strokes, bat_array *miters);

/// Appends a half circle round each end of the curve, and each side of a jump.
bool bat_offset_caps(const bat_offset *job, bat_strokes *strokes);

/// The parts of `strokes` that are neither too near the curve nor inside a miter. Sets `coarse` if
/// it has lowered some shares, so that another round would place the cuts better.
bool bat_offset_trim(const bat_offset *job, const bat_curve *curve, const bat_strokes *strokes,
                     const bat_array *miters, bat_strokes *kept, bool *coarse);

/// The curves that the strokes form, longest first.
bool bat_offset_stitch(const bat_offset *job, const bat_strokes *strokes, bat_curve_list *curves);

#endif
