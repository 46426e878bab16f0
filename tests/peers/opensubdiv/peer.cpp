// Subdivides the mesh on standard input with OpenSubdiv.
//
// Usage: peer catmull-clark|loop LEVELS sharp|smooth faces|limits
// Input: three counts, then the vertices, the faces (a size, then indices) and the creases.
// Output: the points of each face of the last level, or the limits of the first level's vertices.
#include <cstdio>
#include <iostream>
#include <memory>
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/topologyDescriptor.h>
#include <string>
#include <vector>

namespace Far = OpenSubdiv::Far;
namespace Sdc = OpenSubdiv::Sdc;

struct Point {
    double x = 0, y = 0, z = 0;
    void Clear() {
        x = y = z = 0;
    }
    void AddWithWeight(const Point &other, double weight) {
        x += weight * other.x;
        y += weight * other.y;
        z += weight * other.z;
    }
    void print() const {
        std::printf("%.17g %.17g %.17g ", x, y, z);
    }
};

struct Mesh {
    std::vector<Point> points;
    std::vector<int> sizes, corners, crease_ends, pins;
    std::vector<float> crease_weights, pin_weights;
};

static Mesh read_mesh() {
    Mesh mesh;
    size_t vertices = 0, faces = 0, creases = 0;
    std::cin >> vertices >> faces >> creases;
    mesh.points.resize(vertices);
    mesh.sizes.resize(faces);
    for (Point &point : mesh.points)
        std::cin >> point.x >> point.y >> point.z;
    for (int &size : mesh.sizes) {
        std::cin >> size;
        for (int i = 0; i < size; i++)
            std::cin >> mesh.corners.emplace_back();
    }
    for (size_t i = 0; i < creases; i++) {
        int from = 0, to = 0;
        std::cin >> from >> to;
        std::cin >> (from == to ? mesh.pin_weights : mesh.crease_weights).emplace_back();
        if (from == to)
            mesh.pins.push_back(from);
        else
            mesh.crease_ends.insert(mesh.crease_ends.end(), {from, to});
    }
    return mesh;
}

static Far::TopologyRefiner *make_refiner(const Mesh &mesh, bool loop, bool sharp_corners) {
    Far::TopologyDescriptor shape;
    shape.numVertices = int(mesh.points.size());
    shape.numFaces = int(mesh.sizes.size());
    shape.numVertsPerFace = mesh.sizes.data();
    shape.vertIndicesPerFace = mesh.corners.data();
    shape.numCreases = int(mesh.crease_weights.size());
    shape.creaseVertexIndexPairs = mesh.crease_ends.data();
    shape.creaseWeights = mesh.crease_weights.data();
    shape.numCorners = int(mesh.pins.size());
    shape.cornerVertexIndices = mesh.pins.data();
    shape.cornerWeights = mesh.pin_weights.data();
    Sdc::Options options;
    options.SetVtxBoundaryInterpolation(sharp_corners ? Sdc::Options::VTX_BOUNDARY_EDGE_AND_CORNER
                                                      : Sdc::Options::VTX_BOUNDARY_EDGE_ONLY);
    using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
    return Factory::Create(shape, {loop ? Sdc::SCHEME_LOOP : Sdc::SCHEME_CATMARK, options});
}

int main(int count, char **words) {
    if (count != 5)
        return 2;
    const std::vector<std::string> arguments(words, words + count);
    const int levels = std::stoi(arguments[2]);
    const Mesh mesh = read_mesh();
    std::unique_ptr<Far::TopologyRefiner> refiner(
        make_refiner(mesh, arguments[1] == "loop", arguments[3] == "sharp"));
    Far::TopologyRefiner::UniformOptions options(levels);
    options.fullTopologyInLastLevel = true;
    refiner->RefineUniform(options);
    const Far::PrimvarRefinerReal<double> masks(*refiner);
    std::vector<Point> points = mesh.points;
    for (int level = 1; level <= levels; level++) {
        std::vector<Point> finer(refiner->GetLevel(level).GetNumVertices());
        masks.Interpolate(level, points, finer);
        points.swap(finer);
    }
    if (arguments[4] == "limits") {
        std::vector<Point> limits(points.size());
        masks.Limit(points, limits);
        for (size_t i = 0; i < mesh.points.size(); i++)
            limits[i].print();
        return 0;
    }
    const Far::TopologyLevel &last = refiner->GetLevel(levels);
    for (int face = 0; face < last.GetNumFaces(); face++)
        for (int vertex : last.GetFaceVertices(face))
            points[vertex].print();
}
