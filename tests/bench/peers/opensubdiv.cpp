// OpenSubdiv: uniform refinement, with only the faces of the last level and a buffer that is
// reused.
#include "harness.hpp"

#include <memory>
#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/topologyDescriptor.h>

namespace Far = OpenSubdiv::Far;

struct Vertex {
    double axes[3];
    void Clear() {
        *this = {};
    }
    void AddWithWeight(const Vertex &other, double weight) {
        for (int i = 0; i < 3; i++)
            axes[i] += weight * other.axes[i];
    }
};

static void subdivide() {
    const Numbers points = input("points"), quads = input("quads");
    const std::vector<int> corners(quads.begin(), quads.end()), sizes(quads.size() / 4, 4);
    const int levels = setting("levels");
    Far::TopologyDescriptor shape;
    shape.numVertices = int(points.size() / 3);
    shape.numFaces = int(sizes.size());
    shape.numVertsPerFace = sizes.data();
    shape.vertIndicesPerFace = corners.data();
    std::vector<Vertex> vertices;
    Vertex *finest = nullptr;
    const double seconds = best_seconds([&] {
        using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
        const std::unique_ptr<Far::TopologyRefiner> refiner(
            Factory::Create(shape, {OpenSubdiv::Sdc::SCHEME_CATMARK}));
        refiner->RefineUniform(Far::TopologyRefiner::UniformOptions(levels));
        vertices.resize(refiner->GetNumVerticesTotal());
        for (size_t i = 0; i < points.size(); i++)
            vertices[i / 3].axes[i % 3] = points[i];
        finest = vertices.data();
        for (int level = 1; level <= levels; level++) {
            const Vertex *coarser = finest;
            finest += refiner->GetLevel(level - 1).GetNumVertices();
            Far::PrimvarRefinerReal<double>(*refiner).Interpolate(level, coarser, finest);
        }
    });
    Numbers answer;
    for (; finest < vertices.data() + vertices.size(); finest++)
        answer.insert(answer.end(), finest->axes, finest->axes + 3);
    report("RefineUniform", seconds, answer);
}

int main(int count, char **words) {
    return run_task(count, words, {{"subdivide", subdivide}});
}
