// Open CASCADE. Inputs are put in its own array types before the clock starts.
#include "harness.hpp"

#include <Extrema_ExtPC2d.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <Geom2dAPI_InterCurveCurve.hxx>
#include <Geom2dAdaptor_Curve.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <cmath>

struct Knots {
    TColStd_Array1OfReal values;
    TColStd_Array1OfInteger repeats;

    explicit Knots(const std::string &name) {
        std::map<double, int> counts;
        for (double knot : input(name))
            counts[knot]++;
        values.Resize(1, int(counts.size()), false);
        repeats.Resize(1, int(counts.size()), false);
        int i = 1;
        for (auto [knot, count] : counts) {
            values(i) = knot;
            repeats(i++) = count;
        }
    }
};

struct SpaceCurve {
    Numbers points = input("points"), weights = input("weights");
    TColgp_Array1OfPnt poles{1, int(points.size() / 3)};
    Knots knots{"knots"};
    int degree = setting("degree");

    SpaceCurve() {
        for (int i = 0; i < poles.Size(); i++)
            poles(i + 1) = {points[3 * i], points[3 * i + 1], points[3 * i + 2]};
    }
    Handle(Geom_BSplineCurve) build() const {
        if (weights.empty())
            return new Geom_BSplineCurve(poles, knots.values, knots.repeats, degree);
        return new Geom_BSplineCurve(poles, TColStd_Array1OfReal(weights[0], 1, poles.Size()),
                                     knots.values, knots.repeats, degree);
    }
};

struct PlaneCubic {
    Numbers points;
    TColgp_Array1OfPnt2d poles;
    Knots knots;

    explicit PlaneCubic(const std::string &prefix = "")
        : points(input(prefix + "points")), poles(1, int(points.size() / 2)),
          knots(prefix + "knots") {
        for (int i = 0; i < poles.Size(); i++)
            poles(i + 1) = {points[2 * i], points[2 * i + 1]};
    }
    Handle(Geom2d_BSplineCurve) build() const {
        return new Geom2d_BSplineCurve(poles, knots.values, knots.repeats, 3);
    }
};

static double *put(const gp_Pnt &point, double *out) {
    point.Coord(out[0], out[1], out[2]);
    return out + 3;
}

static void evaluate() {
    const SpaceCurve data;
    const Numbers params = input("params");
    Numbers answer(3 * params.size());
    auto fill = [&](const auto &curve) {
        double *out = answer.data();
        gp_Pnt point;
        for (double u : params) {
            curve.D0(u, point);
            out = put(point, out);
        }
    };
    measure("GeomAdaptor_Curve", answer, [&] { fill(GeomAdaptor_Curve(data.build())); });
    measure("Geom_BSplineCurve", answer, [&] { fill(*data.build()); });
}

static void surface() {
    const Numbers points = input("points"), params = input("params");
    const Knots u_knots("knots"), v_knots("other-knots");
    const int side = setting("side");
    TColgp_Array2OfPnt poles(1, side, 1, side);
    for (int i = 0; i < side * side; i++)
        poles(i / side + 1, i % side + 1) = {points[3 * i], points[3 * i + 1], points[3 * i + 2]};
    Numbers answer(3 * params.size() * params.size());
    measure("GeomAdaptor_Surface", answer, [&] {
        const GeomAdaptor_Surface adaptor(new Geom_BSplineSurface(
            poles, u_knots.values, v_knots.values, u_knots.repeats, v_knots.repeats, 3, 3));
        double *out = answer.data();
        for (double u : params)
            for (double v : params)
                out = put(adaptor.Value(u, v), out);
    });
}

static void refine() {
    const SpaceCurve data;
    const Knots added("params");
    Handle(Geom_BSplineCurve) curve;
    const double seconds = best_seconds([&] {
        curve = data.build();
        curve->InsertKnots(added.values, added.repeats, 0, true);
    });
    Numbers answer(3 * curve->NbPoles());
    for (int i = 0; i < curve->NbPoles(); i++)
        put(curve->Pole(i + 1), &answer[3 * i]);
    report("InsertKnots", seconds, answer);
}

static void length() {
    const PlaneCubic data;
    Numbers answer(1);
    measure("GCPnts_AbscissaPoint", answer, [&] {
        answer[0] = GCPnts_AbscissaPoint::Length(Geom2dAdaptor_Curve(data.build()), 1e-10);
    });
}

static void nearest() {
    const PlaneCubic data;
    const Numbers targets = input("targets");
    Numbers answer(targets.size() / 2);
    measure("Extrema_ExtPC2d", answer, [&] {
        const Geom2dAdaptor_Curve curve(data.build());
        Extrema_ExtPC2d search;
        search.Initialize(curve, 0, 1);
        for (size_t i = 0; i < answer.size(); i++) {
            search.Perform({targets[2 * i], targets[2 * i + 1]});
            double to_start = 0, to_end = 0;
            gp_Pnt2d start, end;
            search.TrimmedSquareDistances(to_start, to_end, start, end);
            double least = std::min(to_start, to_end);
            for (int k = 1; search.IsDone() && k <= search.NbExt(); k++)
                least = std::min(least, search.SquareDistance(k));
            answer[i] = std::sqrt(least);
        }
    });
}

static void intersect() {
    const PlaneCubic first, second("other-");
    Numbers answer;
    measure("Geom2dAPI_InterCurveCurve", answer, [&] {
        const Geom2dAPI_InterCurveCurve hits(first.build(), second.build(), 1e-9);
        answer.clear();
        for (int i = 1; i <= hits.NbPoints(); i++)
            answer.push_back(hits.Point(i).X());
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
