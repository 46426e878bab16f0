#include "curve/edit/deviation.h"

#include "base/vector.h"
#include "curve/pieces.h"
#include "curve/refine.h"

enum { DEEPEST = 14 };

typedef struct search {
    double enough;
    double found; // the largest distance seen between two points
    double bound;
} search;

// The control points' distances bound that of the pieces, plus a term for their weights' mismatch.
static double bound_pair(const bat_piece *a, const bat_piece *b, search *state) {
    double farthest = 0, least_ratio = INFINITY, most_ratio = 0;
    for (int i = 0; i <= a->degree; i++) {
        double p[3], q[3];
        bat_piece_control(a, i, p);
        bat_piece_control(b, i, q);
        double distance = bat_distance(p, q, a->dimension);
        farthest = bat_max(farthest, distance);
        if (i == 0 || i == a->degree)
            state->found = bat_max(state->found, distance);
        int weight = (i + 1) * a->width - 1;
        double ratio = a->width > a->dimension ? a->coefs[weight] / b->coefs[weight] : 1;
        least_ratio = bat_min(least_ratio, ratio);
        most_ratio = bat_max(most_ratio, ratio);
    }
    bat_box box = bat_piece_box(a);
    return farthest + (most_ratio / least_ratio - 1) * bat_box_size(&box);
}

static void narrow(const bat_piece *a, const bat_piece *b, search *state, int depth) {
    double bound = bound_pair(a, b, state);
    if (depth == DEEPEST || bound <= bat_max(state->enough, 1.001 * state->found)) {
        state->bound = bat_max(state->bound, bound);
        return;
    }
    bat_halves of_a, of_b;
    bat_piece_halve(a, &of_a);
    bat_piece_halve(b, &of_b);
    narrow(&of_a.left, &of_b.left, state, depth + 1);
    narrow(&of_a.right, &of_b.right, state, depth + 1);
}

// The Bézier points of `spline` on the range of `like`, at its degree.
static void matching_piece(const bat_spline *spline, const bat_piece *like, double *coefs) {
    size_t span = bat_spline_span(spline, like->start);
    double low = spline->knots[span], high = spline->knots[span + 1], rest[BAT_BERNSTEIN_ROOM];
    bat_spline_span_bezier(spline, span, coefs);
    bat_bernstein_split(coefs, spline->degree, like->width, (like->end - low) / (high - low), coefs,
                        rest);
    bat_bernstein_split(coefs, spline->degree, like->width, (like->start - low) / (like->end - low),
                        rest, coefs);
    for (int degree = spline->degree; degree < like->degree; degree++)
        bat_bernstein_elevate(coefs, degree, like->width, coefs);
}

double bat_deviation(const bat_curve *curve, const bat_spline *simpler, double start, double end,
                     double enough) {
    const bat_spline *spline = &curve->spline;
    if (!bat_check_values(simpler->coefs, simpler->count, simpler->width, "point", NULL))
        return INFINITY;
    for (size_t i = 0; curve->weights && i < simpler->count; i++)
        if (!(bat_spline_coef(simpler, i)[curve->dimension] > 0))
            return INFINITY;
    search state = {.enough = enough};
    for (size_t span = bat_spline_span(spline, start);
         span < spline->count && spline->knots[span] < end; span++) {
        double own[BAT_BERNSTEIN_ROOM], other[BAT_BERNSTEIN_ROOM];
        bat_piece a = {spline->degree,      curve->dimension,        (int)spline->width,
                       spline->knots[span], spline->knots[span + 1], own};
        if (a.start == a.end)
            continue;
        bat_piece b = a;
        b.coefs = other;
        bat_spline_span_bezier(spline, span, own);
        matching_piece(simpler, &a, other);
        narrow(&a, &b, &state, 0);
    }
    return state.bound;
}
