// Gauss-Legendre quadrature with 16 nodes, which is exact for polynomials up to degree 31.
#ifndef BAT_BASE_QUADRATURE_H
#define BAT_BASE_QUADRATURE_H

#include "base/function.h"

enum { BAT_GAUSS_COUNT = 16 };

/// On [0, 1], in order.
static const double BAT_GAUSS_NODES[BAT_GAUSS_COUNT] = {
    0.005299532504175033, 0.02771248846338371, 0.06718439880608412, 0.12229779582249849,
    0.19106187779867811,  0.2709916111713863,  0.35919822461037054, 0.4524937450811813,
    0.5475062549188188,   0.6408017753896295,  0.7290083888286137,  0.8089381222013219,
    0.8777022041775016,   0.9328156011939158,  0.9722875115366163,  0.994700467495825,
};

/// They sum to 1.
static const double BAT_GAUSS_WEIGHTS[BAT_GAUSS_COUNT] = {
    0.013576229705877048, 0.031126761969323947, 0.04757925584124639,  0.06231448562776694,
    0.07479799440828837,  0.08457825969750127,  0.09130170752246179,  0.09472530522753425,
    0.09472530522753425,  0.09130170752246179,  0.08457825969750127,  0.07479799440828837,
    0.06231448562776694,  0.04757925584124639,  0.031126761969323947, 0.013576229705877048,
};

static inline double bat_gauss(bat_real_function *integrand, const void *context, double start,
                               double end) {
    double sum = 0;
    for (int i = 0; i < BAT_GAUSS_COUNT; i++)
        sum +=
            BAT_GAUSS_WEIGHTS[i] * integrand(context, start + (end - start) * BAT_GAUSS_NODES[i]);
    return sum * (end - start);
}

/// The rule on each half of the interval. Its difference from bat_gauss() estimates that one's
/// error.
static inline double bat_gauss_halves(bat_real_function *integrand, const void *context,
                                      double start, double end) {
    double middle = (start + end) / 2;
    return bat_gauss(integrand, context, start, middle) +
           bat_gauss(integrand, context, middle, end);
}

#endif
