// SISL. Its curves borrow the input arrays, so making one copies nothing that it need not.
#include "harness.hpp"

#include <cmath>
#include <cstdlib>
#include <memory>
#include <sisl.h>

enum { POLYNOMIAL = 1, RATIONAL = 2, BORROW = 0 };
static const double TOLERANCE = 1e-9;

using Curve = std::unique_ptr<SISLCurve, void (*)(SISLCurve *)>;

struct CurveData {
    Numbers coefs, knots;
    int dimension, order = setting("degree") + 1, kind = POLYNOMIAL;

    explicit CurveData(int axes, const std::string &prefix = "")
        : coefs(input(prefix + "points")), knots(input(prefix + "knots")), dimension(axes) {
        const Numbers weights = input("weights");
        if (weights.empty())
            return;
        Numbers weighted;
        for (size_t i = 0; i < weights.size(); i++) {
            for (int axis = 0; axis < dimension; axis++)
                weighted.push_back(weights[i] * coefs[i * dimension + axis]);
            weighted.push_back(weights[i]);
        }
        coefs = weighted;
        kind = RATIONAL;
    }
    Curve build() {
        return {newCurve(int(knots.size()) - order, order, knots.data(), coefs.data(), kind,
                         dimension, BORROW),
                freeCurve};
    }
};

static void evaluate() {
    CurveData data(3);
    const Numbers params = input("params");
    Numbers answer(3 * params.size());
    measure("s1221", answer, [&] {
        const Curve curve = data.build();
        int span = 0, status = 0;
        for (size_t i = 0; i < params.size(); i++)
            s1221(curve.get(), 0, params[i], &span, &answer[3 * i], &status);
    });
}

static void surface() {
    Numbers points = input("points"), params = input("params");
    Numbers u_knots = input("knots"), v_knots = input("other-knots");
    const int side = setting("side"), count = int(params.size());
    Numbers answer(3 * params.size() * params.size()), normals(answer.size());
    measure("s1506", answer, [&] {
        // SISL's first direction is the one that runs fastest.
        SISLSurf *net = newSurf(side, side, 4, 4, v_knots.data(), u_knots.data(), points.data(),
                                POLYNOMIAL, 3, BORROW);
        int status = 0;
        s1506(net, 0, count, params.data(), count, params.data(), answer.data(), normals.data(),
              &status);
        freeSurf(net);
    });
}

static void refine() {
    CurveData data(3);
    Numbers added = input("params");
    Curve refined(nullptr, freeCurve);
    const double seconds = best_seconds([&] {
        SISLCurve *result = nullptr;
        int status = 0;
        s1018(data.build().get(), added.data(), int(added.size()), &result, &status);
        refined.reset(result);
    });
    report("s1018", seconds,
           refined ? Numbers(refined->ecoef, refined->ecoef + 3 * refined->in) : Numbers());
}

static void length() {
    CurveData data(2);
    Numbers answer(1);
    int status = 0;
    measure("s1240", answer, [&] { s1240(data.build().get(), 1e-10, answer.data(), &status); });
}

// The parameters that a search gives back.
struct Found {
    int count = 0, stretch_count = 0, status = 0, span = 0;
    double *params = nullptr, *other_params = nullptr;
    SISLIntcurve **stretches = nullptr;

    ~Found() {
        std::free(params);
        std::free(other_params);
        if (stretches)
            freeIntcrvlist(stretches, stretch_count);
    }
    void point(const Curve &curve, int index, double *result) {
        s1221(curve.get(), 0, params[index], &span, result, &status);
    }
};

static void nearest() {
    CurveData data(2);
    Numbers targets = input("targets"), answer(targets.size() / 2);
    measure("s1953", answer, [&] {
        const Curve curve = data.build();
        for (size_t i = 0; i < answer.size(); i++) {
            Found found;
            double *target = &targets[2 * i], point[2] = {INFINITY, INFINITY};
            s1953(curve.get(), target, 2, 0, TOLERANCE, &found.count, &found.params,
                  &found.stretch_count, &found.stretches, &found.status);
            if (found.count > 0)
                found.point(curve, 0, point);
            answer[i] = std::hypot(point[0] - target[0], point[1] - target[1]);
        }
    });
    measure("s1957", answer, [&] {
        const Curve curve = data.build();
        double u = 0;
        int status = 0;
        for (size_t i = 0; i < answer.size(); i++)
            s1957(curve.get(), &targets[2 * i], 2, 0, TOLERANCE, &u, &answer[i], &status);
    });
}

static void intersect() {
    CurveData first(2), second(2, "other-");
    Numbers answer;
    measure("s1857", answer, [&] {
        const Curve curve = first.build();
        Found found;
        s1857(curve.get(), second.build().get(), 0, TOLERANCE, &found.count, &found.params,
              &found.other_params, &found.stretch_count, &found.stretches, &found.status);
        answer.clear();
        for (int i = 0; i < found.count; i++) {
            double point[2];
            found.point(curve, i, point);
            answer.push_back(point[0]);
        }
    });
}

int main(int count, char **words) {
    return run_task(count, words,
                    {{"evaluate", evaluate},
                     {"surface", surface},
                     {"refine", refine},
                     {"length", length},
                     {"nearest", nearest},
                     {"intersect", intersect}});
}
