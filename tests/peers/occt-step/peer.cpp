// Prints, as Lua, points on the free edges and the faces of a STEP file, in millimetres.
#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Reader.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <cstdio>

static const int STEPS = 6;

static void print(const gp_Pnt &point) {
    std::printf("{%.17g, %.17g, %.17g},", point.X(), point.Y(), point.Z());
}

static double between(double first, double last, int step) {
    return first + (last - first) * step / STEPS;
}

static void print_face(const TopoDS_Face &face) {
    BRepAdaptor_Surface surface(face);
    GProp_GProps properties;
    BRepGProp::SurfaceProperties(face, properties, 1e-10);
    std::printf("{ area = %.17g,", properties.Mass());
    for (int i = 0; i <= STEPS; i++)
        for (int j = 0; j <= STEPS; j++)
            print(surface.Value(between(surface.FirstUParameter(), surface.LastUParameter(), i),
                                between(surface.FirstVParameter(), surface.LastVParameter(), j)));
    std::puts("},");
}

int main(int, char **arguments) {
    Message::DefaultMessenger()->ChangePrinters().Clear();
    STEPControl_Reader reader;
    if (reader.ReadFile(arguments[1]) != IFSelect_RetDone || reader.TransferRoots() != 1)
        return 1;
    TopoDS_Shape shape = reader.OneShape();
    std::printf("return { valid = %s, curves = {\n",
                BRepCheck_Analyzer(shape).IsValid() ? "true" : "false");
    for (TopExp_Explorer edges(shape, TopAbs_EDGE, TopAbs_FACE); edges.More(); edges.Next()) {
        BRepAdaptor_Curve curve(TopoDS::Edge(edges.Current()));
        std::printf("{");
        for (int i = 0; i <= STEPS; i++)
            print(curve.Value(between(curve.FirstParameter(), curve.LastParameter(), i)));
        std::puts("},");
    }
    std::puts("}, faces = {");
    for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next())
        print_face(TopoDS::Face(faces.Current()));
    std::puts("} }");
}
