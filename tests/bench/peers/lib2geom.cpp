// lib2geom. It has no B-splines, so it is handed each curve's Bézier pieces at no cost.
#include "harness.hpp"

#include <2geom/bezier-curve.h>
#include <2geom/path.h>

static Geom::Path build(const Numbers &pieces) {
    auto point = [&](size_t i) { return Geom::Point(pieces[i], pieces[i + 1]); };
    Geom::Path path(point(0));
    for (size_t i = 0; i < pieces.size(); i += 8)
        path.appendNew<Geom::CubicBezier>(point(i + 2), point(i + 4), point(i + 6));
    return path;
}

static void length() {
    const Numbers pieces = input("beziers");
    Numbers answer(1);
    measure("Curve::length", answer, [&] {
        answer[0] = 0;
        for (const Geom::Curve &piece : build(pieces))
            answer[0] += piece.length(1e-10);
    });
}

static void nearest() {
    const Numbers pieces = input("beziers"), targets = input("targets");
    Numbers answer(targets.size() / 2);
    measure("Path::nearestTime", answer, [&] {
        const Geom::Path path = build(pieces);
        for (size_t i = 0; i < answer.size(); i++)
            path.nearestTime({targets[2 * i], targets[2 * i + 1]}, &answer[i]);
    });
}

static void intersect() {
    const Numbers first = input("beziers"), second = input("other-beziers");
    Numbers answer;
    measure("Path::intersect", answer, [&] {
        answer.clear();
        for (const Geom::PathIntersection &hit : build(first).intersect(build(second)))
            answer.push_back(hit.point().x());
    });
}

int main(int count, char **words) {
    return run_task(count, words,
                    {{"length", length}, {"nearest", nearest}, {"intersect", intersect}});
}
