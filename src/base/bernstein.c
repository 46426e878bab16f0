#include "base/bernstein.h"

#include "base/vector.h"

#include <float.h>

void bat_binomials(int n, double *row) {
    row[0] = row[n] = 1;
    for (int i = 1; 2 * i <= n; i++)
        row[i] = row[n - i] = row[i - 1] * (n - i + 1) / i;
}

void bat_bernstein_at(const double *coefs, int degree, int width, double t, double *value) {
    double work[BAT_BERNSTEIN_ROOM];
    const double *level = coefs;
    for (int count = degree; count > 0; count--, level = work)
        bat_lerp(level, level + width, t, (size_t)count * width, work);
    bat_copy(level, width, value);
}

void bat_bernstein_split(const double *coefs, int degree, int width, double t, double *left,
                         double *right) {
    bat_copy(coefs, (size_t)(degree + 1) * width, right);
    for (int level = 0; level <= degree; level++) {
        for (int i = 0; i < width; i++)
            left[level * width + i] = right[i];
        bat_lerp(right, right + width, t, (size_t)(degree - level) * width, right);
    }
}

void bat_bernstein_derivative(const double *coefs, int degree, int width, double *result) {
    for (int i = 0; i < degree * width; i++)
        result[i] = degree * (coefs[i + width] - coefs[i]);
}

void bat_bernstein_elevate(const double *coefs, int degree, int width, double *result) {
    size_t w = width;
    bat_copy(coefs + degree * w, w, result + (degree + 1) * w);
    for (int i = degree; i > 0; i--)
        bat_lerp(coefs + i * w, coefs + (i - 1) * w, i / (degree + 1.0), w, result + i * w);
    bat_copy(coefs, w, result);
}

void bat_bernstein_component(const double *coefs, int degree, int width, int component,
                             double *result) {
    for (int i = 0; i <= degree; i++)
        result[i] = coefs[i * width + component];
}

void bat_bernstein_multiply(const double *a, int a_degree, const double *b, int b_degree,
                            double *result) {
    double a_row[BAT_BERNSTEIN_ROOM], b_row[BAT_BERNSTEIN_ROOM], row[BAT_BERNSTEIN_ROOM];
    bat_binomials(a_degree, a_row);
    bat_binomials(b_degree, b_row);
    bat_binomials(a_degree + b_degree, row);
    memset(result, 0, (a_degree + b_degree + 1) * sizeof *result);
    for (int i = 0; i <= a_degree; i++)
        for (int j = 0; j <= b_degree; j++)
            result[i + j] += a_row[i] * b_row[j] / row[i + j] * a[i] * b[j];
}

typedef struct root_list {
    double *roots;
    int count, room;
} root_list;

static void add_root(root_list *list, double t) {
    if (list->count < list->room && t > 0 && t < 1)
        list->roots[list->count++] = t;
}

static int sign_changes(const double *coefs, int degree) {
    int changes = 0;
    double last = 0;
    for (int i = 0; i <= degree; i++) {
        if (coefs[i] == 0)
            continue;
        changes += last != 0 && (last < 0) != (coefs[i] < 0);
        last = coefs[i];
    }
    return changes;
}

// Newton's method, kept inside the bracket that the opposite end values give.
static double only_root(const double *coefs, int degree) {
    double slopes[BAT_BERNSTEIN_ROOM];
    bat_bernstein_derivative(coefs, degree, 1, slopes);
    // From where the control polygon crosses: an end that is nearly 0 would pass for the root.
    int leg = 0;
    while (coefs[leg + 1] == 0 || (coefs[leg + 1] < 0) == (coefs[0] < 0))
        leg++;
    double low = 0, high = 1, t = (leg + coefs[leg] / (coefs[leg] - coefs[leg + 1])) / degree;
    for (int step = 0; step < 100 && high - low > DBL_EPSILON; step++) {
        double value, slope;
        bat_bernstein_at(coefs, degree, 1, t, &value);
        bat_bernstein_at(slopes, degree - 1, 1, t, &slope);
        *((value < 0) == (coefs[0] < 0) ? &low : &high) = t;
        double next = slope != 0 && (slope > 0) == (coefs[0] < 0) ? t - value / slope : -1;
        if (value == 0 || fabs(next - t) <= DBL_EPSILON)
            break;
        t = next > low && next < high && step % 8 != 7 ? next : (low + high) / 2;
    }
    return t;
}

// Overwrites `coefs`, the polynomial on [start, end].
static void isolate(double *coefs, int degree, double start, double end, root_list *list) {
    int changes = sign_changes(coefs, degree);
    if (changes == 0 || list->count == list->room)
        return;
    if (changes == 1 && coefs[0] != 0 && coefs[degree] != 0) {
        add_root(list, bat_mix(start, end, only_root(coefs, degree)));
        return;
    }
    double middle = (start + end) / 2;
    if (end - start <= 4 * DBL_EPSILON) {
        add_root(list, middle);
        return;
    }
    double left[BAT_BERNSTEIN_ROOM];
    bat_bernstein_split(coefs, degree, 1, 0.5, left, coefs);
    isolate(left, degree, start, middle, list);
    if (coefs[0] == 0)
        add_root(list, middle);
    isolate(coefs, degree, middle, end, list);
}

int bat_bernstein_roots(const double *coefs, int degree, double *roots) {
    double work[BAT_BERNSTEIN_ROOM];
    bat_copy(coefs, degree + 1, work);
    root_list list = {roots, 0, degree};
    isolate(work, degree, 0, 1, &list);
    return list.count;
}
