#include "surface/construct/family.h"

#include "base/bernstein.h"
#include "base/vector.h"
#include "curve/edit/degree.h"
#include "curve/refine.h"
#include "surface/construct/net.h"

#include <batten/knots.h>
#include <float.h>

void bat_family_free(bat_family *family) {
    for (size_t k = 0; k < family->count; k++)
        bat_spline_free(&family->members[k]);
    free(family->members);
    *family = (bat_family){0};
}

static void replace(bat_spline *member, bat_spline *by) {
    bat_spline_free(member);
    *member = bat_spline_take(by);
}

// The largest weight becomes 1, which changes no point of the curve.
static bool lift(const bat_curve *curve, bat_spline *member, bat_error *error) {
    const bat_spline *spline = &curve->spline;
    if (!bat_spline_alloc(member, spline->degree, spline->count, 4, error))
        return false;
    member->periodic = spline->periodic;
    bat_copy(spline->knots, bat_spline_knot_count(spline), member->knots);
    double largest = curve->weights ? bat_box_of(curve->weights, spline->count, 1).high[0] : 1;
    for (size_t i = 0; i < spline->count; i++) {
        double *coef = bat_spline_coef(member, i);
        bat_spatial_point(curve, i, coef);
        coef[3] = curve->weights ? curve->weights[i] / largest : 1;
        bat_scale(coef, coef[3], 3, coef);
    }
    return true;
}

static bool same_knots(const bat_spline *a, const bat_spline *b) {
    bool same = a->degree == b->degree && a->count == b->count;
    for (size_t i = 0; same && i < bat_spline_knot_count(a); i++)
        same = a->knots[i] == b->knots[i];
    return same;
}

static bool clamp_and_elevate(bat_spline *member, int degree, bat_error *error) {
    BAT_SPLINE(clamped);
    BAT_SPLINE(elevated);
    if (!bat_spline_clamp(member, &clamped, error) ||
        !bat_spline_elevate(&clamped, degree - member->degree, &elevated, error))
        return false;
    replace(member, &elevated);
    return true;
}

// Moves each knot onto one of `known` that it differs from by rounding alone. Knots of the member
// that are distinct stay so.
static void snap_knots(bat_spline *member, const double *known, size_t known_count) {
    double *knots = member->knots, rounding = bat_spline_rounding(member);
    for (size_t i = member->degree + 1, next, k = 0; i < member->count; i = next) {
        for (next = i + 1; knots[next] == knots[i];)
            next++;
        while (k + 1 < known_count && fabs(known[k + 1] - knots[i]) <= fabs(known[k] - knots[i]))
            k++;
        if (fabs(known[k] - knots[i]) <= rounding && known[k] > knots[i - 1] &&
            known[k] < knots[next])
            for (size_t j = i; j < next; j++)
                knots[j] = known[k];
    }
}

// Writes the knots that are in `a` and not in `b`, and with `unite` those of `b` too, in order.
static size_t merge_knots(const double *a, size_t a_count, const bat_spline *b, bool unite,
                          double *result) {
    size_t count = 0, b_count = bat_spline_knot_count(b);
    for (size_t i = 0, j = 0; i < a_count || j < b_count;) {
        if (j == b_count || (i < a_count && a[i] < b->knots[j])) {
            result[count++] = a[i++];
            continue;
        }
        i += i < a_count && a[i] == b->knots[j];
        if (unite)
            result[count++] = b->knots[j];
        j++;
    }
    return count;
}

static bool share_knots(bat_family *family, bat_error *error) {
    size_t room = 0, count = 0;
    for (size_t k = 0; k < family->count; k++)
        room += bat_spline_knot_count(&family->members[k]);
    BAT_SCRATCH(scratch);
    double *all = bat_scratch_doubles(&scratch, room, error);
    double *work = bat_scratch_doubles(&scratch, room, error);
    if (!work)
        return false;
    for (bat_spline *member = family->members; member < family->members + family->count; member++) {
        if (count > 0)
            snap_knots(member, all, count);
        count = merge_knots(all, count, member, true, work);
        bat_copy(work, count, all);
        if (!bat_check_count((double)count * (double)family->count, error))
            return false;
    }
    for (bat_spline *member = family->members; member < family->members + family->count; member++) {
        BAT_SPLINE(refined);
        size_t missing = merge_knots(all, count, member, false, work);
        if (missing == 0)
            continue;
        if (!bat_spline_refine(member, work, missing, &refined, error))
            return false;
        replace(member, &refined);
    }
    return true;
}

bool bat_family_of(const bat_curve *const *curves, size_t count, bat_family *family,
                   bat_error *error) {
    *family = (bat_family){.members = bat_alloc_zeroed(count, sizeof(bat_spline), error)};
    if (!family->members)
        return false;
    family->count = count;
    bool one_domain = true, periodic = true, alike = true;
    int degree = 0;
    for (size_t k = 0; k < count; k++) {
        const bat_spline *spline = &curves[k]->spline;
        if (!bat_check_spatial(curves[k], error))
            return false;
        one_domain = one_domain &&
                     bat_spline_start(spline) == bat_spline_start(&curves[0]->spline) &&
                     bat_spline_end(spline) == bat_spline_end(&curves[0]->spline);
        periodic = periodic && spline->periodic;
        degree = spline->degree > degree ? spline->degree : degree;
        family->rational = family->rational || curves[k]->weights;
    }
    for (size_t k = 0; k < count; k++) {
        BAT_CURVE(mapped) = one_domain ? NULL : bat_curve_reparametrize(curves[k], 0, 1, error);
        if ((!one_domain && !mapped) ||
            !lift(mapped ? mapped : curves[k], &family->members[k], error))
            return false;
        family->members[k].periodic = periodic;
        alike = alike && same_knots(&family->members[0], &family->members[k]);
    }
    for (size_t k = 0; !alike && k < count; k++)
        if (!clamp_and_elevate(&family->members[k], degree, error))
            return false;
    return alike || share_knots(family, error);
}

static bool weights_in_proportion(const bat_spline *a, const bat_spline *b) {
    for (size_t i = 1; i < a->count; i++) {
        double left = bat_spline_coef(a, i)[3] * b->coefs[3];
        if (fabs(left - bat_spline_coef(b, i)[3] * a->coefs[3]) > 16 * DBL_EPSILON * left)
            return false;
    }
    return true;
}

// Multiplies the Bézier piece `coefs` of `degree` by the weight function of `factor` on `span`.
static void multiply_piece(double *coefs, int degree, const bat_spline *factor, size_t span) {
    double piece[BAT_BERNSTEIN_ROOM], weights[BAT_MAX_DEGREE + 1];
    double products[4][BAT_MAX_DEGREE + 1];
    bat_spline_span_bezier(factor, span, piece);
    bat_bernstein_component(piece, factor->degree, 4, 3, weights);
    for (int axis = 0; axis < 4; axis++) {
        bat_bernstein_component(coefs, degree, 4, axis, piece);
        bat_bernstein_multiply(piece, degree, weights, factor->degree, products[axis]);
    }
    for (int i = 0; i <= degree + factor->degree; i++)
        for (int axis = 0; axis < 4; axis++)
            coefs[4 * i + axis] = products[axis][i];
}

// The member times each of the `count` weight functions in `kinds` that is not its own.
static bool multiply(const bat_spline *member, const bat_spline *const *kinds, int count,
                     bat_spline *product, bat_error *error) {
    size_t degree = (size_t)member->degree * count, used = 0, own = 0;
    size_t room = bat_spline_span_count(member) * (degree + 1);
    if (!bat_check_count((double)room, error) ||
        !bat_spline_alloc(product, (int)degree, room, 4, error))
        return false;
    while (!weights_in_proportion(member, kinds[own]))
        own++;
    for (size_t span = member->degree; span < member->count; span++) {
        double start = member->knots[span], coefs[BAT_BERNSTEIN_ROOM];
        if (start == member->knots[span + 1])
            continue;
        bat_spline_span_bezier(member, span, coefs);
        for (int kind = 0, reached = 1; kind < count; kind++)
            if (kinds[kind] != kinds[own])
                multiply_piece(coefs, member->degree * reached++, kinds[kind], span);
        size_t shared = used > 0 && member->knots[span - member->degree] < start;
        for (size_t i = shared; i <= degree; i++, used++) {
            product->knots[used] = start;
            bat_copy(coefs + 4 * i, 4, bat_spline_coef(product, used));
        }
    }
    product->count = used;
    product->periodic = member->periodic;
    for (size_t i = 0; i <= degree; i++)
        product->knots[used + i] = bat_spline_end(member);
    return true;
}

bool bat_family_share_weights(bat_family *family, bat_error *error) {
    const bat_spline *kinds[BAT_MAX_DEGREE];
    int count = 0, degree = family->members[0].degree;
    for (size_t k = 0; k < family->count && degree > 0; k++) {
        int kind = 0;
        while (kind < count && !weights_in_proportion(&family->members[k], kinds[kind]))
            kind++;
        if (kind == count && (count + 1) * degree > BAT_MAX_DEGREE)
            return BAT_FAIL(error, BAT_LIMIT,
                            "the curves' weights differ so much that the degree would pass %d",
                            BAT_MAX_DEGREE);
        if (kind == count)
            kinds[count++] = &family->members[k];
    }
    if (count > 1) {
        BAT_FAMILY(products);
        products.members = bat_alloc_zeroed(family->count, sizeof(bat_spline), error);
        if (!products.members)
            return false;
        products.count = family->count;
        for (size_t k = 0; k < family->count; k++)
            if (!multiply(&family->members[k], kinds, count, &products.members[k], error))
                return false;
        for (size_t k = 0; k < family->count; k++)
            replace(&family->members[k], &products.members[k]);
    }
    for (size_t k = 1; k < family->count; k++) {
        for (size_t i = 0; i < family->members[k].count; i++) {
            double *coef = bat_spline_coef(&family->members[k], i);
            bat_scale(coef, bat_spline_coef(&family->members[0], i)[3] / coef[3], 4, coef);
        }
    }
    return true;
}
