// Changes of basis, as matrices.
#include <batten/basis.h>

#include "base/bernstein.h"
#include "base/error.h"
#include "base/vector.h"

bool bat_basis_binomials(int n, double *row, bat_error *error) {
    if (!bat_check_degree(n, error))
        return false;
    // Additions alone, which are exact for as long as a double can hold the result.
    for (int level = 0; level <= n; level++) {
        row[level] = 1;
        for (int i = level - 1; i > 0; i--)
            row[i] += row[i - 1];
    }
    return true;
}

bool bat_basis_power_matrix(int degree, double *rows, bat_error *error) {
    double outer[BAT_MAX_DEGREE + 1];
    if (!bat_basis_binomials(degree, outer, error))
        return false;
    for (int i = 0; i <= degree; i++, rows += degree + 1) {
        bat_binomials(i, rows);
        for (int j = 0; j <= degree; j++)
            rows[j] = j > i ? 0 : rows[j] * ((i - j) % 2 ? -outer[i] : outer[i]);
    }
    return true;
}

// Whole numbers over one divisor, so that a product of two is rounded once.
typedef struct cubic_map {
    double divisor, rows[4][4];
} cubic_map;

static cubic_map to_bezier(bat_cubic_form form, double slack) {
    const cubic_map maps[] = {
        {3, {{0, 0, 0, 3}, {0, 0, 1, 3}, {0, 1, 2, 3}, {3, 3, 3, 3}}},
        {1, {{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}},
        {3, {{3, 0, 0, 0}, {3, 0, 1, 0}, {0, 3, 0, -1}, {0, 3, 0, 0}}},
        {6, {{1, 4, 1, 0}, {0, 4, 2, 0}, {0, 2, 4, 0}, {0, 1, 4, 1}}},
        {6, {{0, 6, 0, 0}, {-slack, 6, slack, 0}, {0, slack, 6, -slack}, {0, 0, 6, 0}}},
    };
    return maps[form];
}

static cubic_map from_bezier(bat_cubic_form form, double slack) {
    const cubic_map maps[] = {
        {1, {{-1, 3, -3, 1}, {3, -6, 3, 0}, {-3, 3, 0, 0}, {1, 0, 0, 0}}},
        to_bezier(BAT_CUBIC_BEZIER, slack),
        {1, {{1, 0, 0, 0}, {0, 0, 0, 1}, {-3, 3, 0, 0}, {0, 0, -3, 3}}},
        {1, {{6, -7, 2, 0}, {0, 2, -1, 0}, {0, -1, 2, 0}, {0, 2, -7, 6}}},
        {slack, {{6, -6, 0, slack}, {slack, 0, 0, 0}, {0, 0, 0, slack}, {slack, 0, -6, 6}}},
    };
    return maps[form];
}

bool bat_basis_cubic_matrix(bat_cubic_form from, bat_cubic_form to, double tension, double rows[16],
                            bat_error *error) {
    if ((unsigned)from > BAT_CUBIC_CARDINAL || (unsigned)to > BAT_CUBIC_CARDINAL)
        return BAT_FAIL(error, BAT_INVALID, "there is no such form of a cubic");
    if (!bat_check_values(&tension, 1, 1, "tension", error))
        return false;
    cubic_map first = to_bezier(from, 1 - tension), second = from_bezier(to, 1 - tension);
    if (second.divisor == 0)
        return BAT_FAIL(error, BAT_INVALID,
                        "at tension 1 every slope is zero, so not every cubic has a cardinal form");
    for (int i = 0; i < 16; i++) {
        double sum = 0;
        for (int k = 0; k < 4; k++)
            sum += second.rows[i / 4][k] * first.rows[k][i % 4];
        rows[i] = sum / (first.divisor * second.divisor) + 0.0;
    }
    return true;
}
