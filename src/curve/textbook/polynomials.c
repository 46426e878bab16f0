// Lagrange polynomials, truncated powers and divided differences.
#include <batten/basis.h>

#include "base/error.h"
#include "base/vector.h"

static bool check_nodes(const double *nodes, size_t count, bat_error *error) {
    if (count == 0)
        return BAT_FAIL(error, BAT_INVALID, "at least 1 node is needed");
    if (count > BAT_MAX_DEGREE + 2)
        return BAT_FAIL(error, BAT_LIMIT, "%zu nodes are above the limit of %d", count,
                        BAT_MAX_DEGREE + 2);
    return bat_check_values(nodes, count, 1, "node", error);
}

// Also turns -0 into 0.
static bool finish_values(double *values, size_t count, bat_error *error) {
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(values[i]))
            return BAT_FAIL(error, BAT_LIMIT, "the result is too large for a number");
        values[i] += 0.0;
    }
    return true;
}

bool bat_basis_lagrange(const double *nodes, size_t count, double u, int order, double *values,
                        bat_error *error) {
    if (!check_nodes(nodes, count, error) || !bat_check_order(order, error) ||
        !bat_check_values(&u, 1, 1, "parameter", error))
        return false;
    for (size_t i = 0; i < count; i++) {
        double derivatives[BAT_MAX_DEGREE + 1] = {1};
        for (size_t j = 0; j < count; j++) {
            if (j == i)
                continue;
            if (nodes[j] == nodes[i])
                return BAT_FAIL(error, BAT_INVALID, "nodes %zu and %zu are both %.15g", i + 1,
                                j + 1, nodes[i]);
            for (int k = order; k >= 0; k--)
                derivatives[k] =
                    (derivatives[k] * (u - nodes[j]) + (k ? k * derivatives[k - 1] : 0)) /
                    (nodes[i] - nodes[j]);
        }
        values[i] = derivatives[order];
    }
    return finish_values(values, count, error);
}

bool bat_basis_truncated_powers(const double *knots, size_t count, int degree, double u, int order,
                                double *values, bat_error *error) {
    if (!bat_check_degree(degree, error) || !bat_check_order(order, error) ||
        !bat_check_values(knots, count, 1, "knot", error) ||
        !bat_check_values(&u, 1, 1, "parameter", error))
        return false;
    double factor = 1;
    for (int k = 0; k < order; k++)
        factor *= degree - k;
    for (size_t i = 0; i < count; i++)
        values[i] = u < knots[i] || order > degree ? 0 : factor * pow(u - knots[i], degree - order);
    return finish_values(values, count, error);
}

// Writes, for each node, where its run of equal nodes starts.
static bool find_runs(const double *nodes, size_t count, size_t *runs, bat_error *error) {
    for (size_t i = 0; i < count; i++) {
        runs[i] = 0;
        while (nodes[runs[i]] != nodes[i])
            runs[i]++;
        if (runs[i] < i && nodes[i - 1] != nodes[i])
            return BAT_FAIL(error, BAT_INVALID,
                            "nodes %zu and %zu are both %.15g, so they must be neighbours",
                            runs[i] + 1, i + 1, nodes[i]);
    }
    return true;
}

bool bat_basis_divided_differences(const double *nodes, const double *values, size_t count,
                                   int dimension, double *table, bat_error *error) {
    size_t runs[BAT_MAX_DEGREE + 2], width = dimension;
    if (!check_nodes(nodes, count, error) || !bat_check_dimension(dimension, error) ||
        !bat_check_values(values, count, width, "value", error) ||
        !find_runs(nodes, count, runs, error))
        return false;
    double *item = table, factorial = 1;
    for (size_t level = 0; level < count; factorial *= (double)++level) {
        size_t above = (count - level + 1) * width;
        for (size_t i = 0; i + level < count; i++) {
            double spread = nodes[i + level] - nodes[i];
            for (size_t j = 0; j < width; j++, item++)
                *item = spread == 0 ? values[(runs[i] + level) * width + j] / factorial
                                    : (*(item - above + width) - *(item - above)) / spread;
        }
    }
    return finish_values(table, item - table, error);
}
