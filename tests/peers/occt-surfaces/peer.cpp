// Reads a NURBS surface, then answers one question a line:
//   derivative U V KU KV | curvature U V | nearest X Y Z | area
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <GeomAPI_ProjectPointOnSurf.hxx>
#include <GeomLProp_SLProps.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopoDS_Face.hxx>
#include <iostream>
#include <map>
#include <string>

template <class T> static T next() {
    T value{};
    std::cin >> value;
    return value;
}

static gp_Pnt next_point() {
    return {next<double>(), next<double>(), next<double>()};
}

struct Direction {
    int degree = next<int>(), count = next<int>();
    TColStd_Array1OfReal knots;
    TColStd_Array1OfInteger repeats;

    Direction() {
        std::map<double, int> distinct;
        for (int i = 0; i < count + degree + 1; i++)
            distinct[next<double>()]++;
        knots.Resize(1, static_cast<int>(distinct.size()), false);
        repeats.Resize(1, knots.Size(), false);
        int i = 1;
        for (auto [knot, times] : distinct) {
            knots(i) = knot;
            repeats(i++) = times;
        }
    }
};

static Handle(Geom_BSplineSurface) next_surface() {
    Direction u, v;
    TColgp_Array2OfPnt points(1, u.count, 1, v.count);
    TColStd_Array2OfReal weights(1, u.count, 1, v.count);
    for (int i = 1; i <= u.count; i++) {
        for (int j = 1; j <= v.count; j++) {
            points(i, j) = next_point();
            weights(i, j) = next<double>();
        }
    }
    return new Geom_BSplineSurface(points, weights, u.knots, v.knots, u.repeats, v.repeats,
                                   u.degree, v.degree);
}

static void print(const gp_XYZ &vector) {
    std::cout << vector.X() << ' ' << vector.Y() << ' ' << vector.Z() << ' ';
}

static double cut(const TColStd_Array1OfReal &knots, int span, int part, int parts) {
    return knots(span) + (knots(span + 1) - knots(span)) * part / parts;
}

// Its quadrature is accurate on small, smooth faces only, so each pair of spans makes several.
static double area(const Handle(Geom_BSplineSurface) & surface) {
    constexpr int parts = 4;
    const auto &u = surface->UKnots(), &v = surface->VKnots();
    double sum = 0;
    for (int i = surface->FirstUKnotIndex(); i < surface->LastUKnotIndex(); i++) {
        for (int j = surface->FirstVKnotIndex(); j < surface->LastVKnotIndex(); j++) {
            for (int k = 0; k < parts * parts; k++) {
                int s = k / parts, t = k % parts;
                BRepBuilderAPI_MakeFace face(surface, cut(u, i, s, parts), cut(u, i, s + 1, parts),
                                             cut(v, j, t, parts), cut(v, j, t + 1, parts), 1e-9);
                GProp_GProps properties;
                BRepGProp::SurfaceProperties(face.Face(), properties, 1e-13);
                sum += properties.Mass();
            }
        }
    }
    return sum;
}

int main() {
    auto surface = next_surface();
    std::cout.precision(17);
    for (std::string question; std::cin >> question; std::cout << '\n') {
        if (question == "area") {
            std::cout << area(surface);
        } else if (question == "nearest") {
            std::cout << GeomAPI_ProjectPointOnSurf(next_point(), surface, 1e-12).LowerDistance();
        } else if (double u = next<double>(), v = next<double>(); question == "curvature") {
            GeomLProp_SLProps local(surface, u, v, 2, 1e-12);
            print(local.Normal().XYZ());
            std::cout << local.GaussianCurvature() << ' ' << local.MeanCurvature();
        } else {
            int ku = next<int>(), kv = next<int>();
            print(ku + kv == 0 ? surface->Value(u, v).XYZ() : surface->DN(u, v, ku, kv).XYZ());
        }
    }
}
