// STEP AP214: one part, whose shape is a wireframe of the curves and a surface model of the faces.
#include "format/codecs.h"

#include "base/vector.h"
#include "format/segments.h"
#include "format/step/face.h"

enum { NAME_ROOM = 1024, MOST_CAD_DEGREE = 25 };

// What CAD kernels take for one point.
static const double UNCERTAINTY_MM = 1e-7;

static bool quote(bat_writer *writer, const char *text, char quoted[NAME_ROOM]) {
    quoted[0] = '\0';
    while (*text) {
        int code = bat_take_utf8(&text);
        if (code < 0 || strlen(quoted) + 20 > NAME_ROOM)
            return BAT_FAIL(&writer->error, BAT_INVALID, "the title must be a short UTF-8 text");
        if (code > 0xFFFF)
            bat_append(quoted, NAME_ROOM, "\\X4\\%08X\\X0\\", code);
        else if (code < ' ' || code > '~')
            bat_append(quoted, NAME_ROOM, "\\X2\\%04X\\X0\\", code);
        else
            bat_append(quoted, NAME_ROOM, "%c%.*s", code, code == '\'' || code == '\\', text - 1);
    }
    return true;
}

static size_t put_length_unit(bat_step_output *output, const bat_unit *units) {
    bool metric = !bat_is_letter(*units->step_name);
    size_t base = bat_step_put(output, "(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(%s,.METRE.))",
                               metric ? units->step_name : ".MILLI.");
    if (metric)
        return base;
    size_t size = bat_step_put(output, "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),#%zu)",
                               BAT_STEP_REAL(units->numerator / units->denominator), base);
    size_t exponents = bat_step_put(output, "DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
    return bat_step_put(output, "(CONVERSION_BASED_UNIT('%s',#%zu) LENGTH_UNIT() NAMED_UNIT(#%zu))",
                        units->step_name, size, exponents);
}

static size_t put_context(bat_step_output *output, const bat_unit *units, double tolerance) {
    size_t length = put_length_unit(output, units);
    size_t angle = bat_step_put(output, "(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
    size_t solid =
        bat_step_put(output, "(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
    size_t uncertainty = bat_step_put(
        output,
        "UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),#%zu,'distance_accuracy_value','')",
        BAT_STEP_REAL(tolerance), length);
    return bat_step_put(output,
                        "(GEOMETRIC_REPRESENTATION_CONTEXT(3) "
                        "GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#%zu))\n"
                        "  GLOBAL_UNIT_ASSIGNED_CONTEXT((#%zu,#%zu,#%zu)) "
                        "REPRESENTATION_CONTEXT('','3D'))",
                        uncertainty, length, angle, solid);
}

static void put_product(bat_step_output *output, const char *name, size_t shape) {
    size_t application = bat_step_put(
        output, "APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
    bat_step_put(output,
                 "APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',"
                 "2000,#%zu)",
                 application);
    size_t field = bat_step_put(output, "PRODUCT_CONTEXT('',#%zu,'mechanical')", application);
    size_t product = bat_step_put(output, "PRODUCT('%s','%s','',(#%zu))", name, name, field);
    bat_step_put(output, "PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#%zu))", product);
    size_t version = bat_step_put(output, "PRODUCT_DEFINITION_FORMATION('','',#%zu)", product);
    size_t stage = bat_step_put(
        output, "PRODUCT_DEFINITION_CONTEXT('part definition',#%zu,'design')", application);
    size_t design =
        bat_step_put(output, "PRODUCT_DEFINITION('design','',#%zu,#%zu)", version, stage);
    size_t property = bat_step_put(output, "PRODUCT_DEFINITION_SHAPE('','',#%zu)", design);
    bat_step_put(output, "SHAPE_DEFINITION_REPRESENTATION(#%zu,#%zu)", property, shape);
}

static bool put_curves(bat_step_output *output, const bat_curve *curve, bat_step_list *curves) {
    BAT_AUTO(bat_curve_list_free) bat_curve_list parts = {0};
    if (!bat_curve_unbroken(curve, &parts, &output->writer->error))
        return false;
    for (size_t i = 0; i < parts.count; i++)
        if (!bat_step_list_add(output, curves, bat_step_put_curve(output, parts.items[i])))
            return false;
    return true;
}

static bool check_degrees(bat_writer *writer) {
    for (size_t i = 0; i < writer->count; i++) {
        bat_object object = writer->objects[i];
        const bat_spline *splines = object.curve ? &object.curve->spline : object.surface->along;
        for (int j = 0; j < (object.curve ? 1 : 2); j++)
            if (splines[j].degree > MOST_CAD_DEGREE)
                return BAT_FAIL(&writer->error, BAT_LIMIT,
                                "object %zu has degree %d, and CAD programs read up to %d", i + 1,
                                splines[j].degree, MOST_CAD_DEGREE);
    }
    return true;
}

// The representation of the curves or of the shells, or 0 if there are none.
static size_t put_representation(bat_step_output *output, const char *type, const char *set,
                                 const bat_step_list *items, size_t context) {
    return items->count ? bat_step_put(output, "%s_SHAPE_REPRESENTATION('',(#%zu),#%zu)", type,
                                       bat_step_put_list(output, set, items), context)
                        : 0;
}

// A representation holds one kind of geometry, so a part with both relates them to a third.
static size_t put_union(bat_step_output *output, const size_t shapes[2], size_t context) {
    if (!shapes[0] || !shapes[1])
        return shapes[0] + shapes[1];
    size_t origin = bat_step_put_point(output, (double[3]){0}, 3);
    size_t axes = bat_step_put(output, "AXIS2_PLACEMENT_3D('',#%zu,$,$)", origin);
    size_t both = bat_step_put(output, "SHAPE_REPRESENTATION('',(#%zu),#%zu)", axes, context);
    for (int i = 0; i < 2; i++)
        bat_step_put(output, "SHAPE_REPRESENTATION_RELATIONSHIP('','',#%zu,#%zu)", both, shapes[i]);
    return both;
}

bool bat_write_step(bat_writer *writer) {
    const bat_unit *units = bat_writer_units(writer);
    char name[NAME_ROOM];
    if (!units->step_name)
        return BAT_FAIL(&writer->error, BAT_INVALID, "STEP has no unit '%s'; use mm or in",
                        units->name);
    if (!check_degrees(writer) ||
        !quote(writer, writer->options.title ? writer->options.title : "part", name))
        return false;
    // The time is fixed, so that the same shape gives the same bytes.
    fprintf(writer->stream,
            "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('B-spline curves and surfaces'),'2;1');\n"
            "FILE_NAME('%s','1970-01-01T00:00:00',(''),(''),'batten','batten','');\n"
            "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n",
            name);
    bat_step_output output = {.writer = writer};
    BAT_AUTO(bat_step_list_free) bat_step_list curves = {0};
    BAT_AUTO(bat_step_list_free) bat_step_list shells = {0};
    double tolerance = UNCERTAINTY_MM * bat_unit_ratio(bat_unit_named("mm"), units);
    size_t context = put_context(&output, units, tolerance);
    for (size_t i = 0; i < writer->count; i++) {
        bat_object object = writer->objects[i];
        if (!(object.curve
                  ? put_curves(&output, object.curve, &curves)
                  : bat_step_put_shells(&output, object.surface,
                                        bat_max(tolerance, bat_box_rounding(&object.surface->box)),
                                        &shells)))
            return false;
    }
    size_t shapes[2];
    shapes[0] = put_representation(&output, "GEOMETRICALLY_BOUNDED_WIREFRAME",
                                   "GEOMETRIC_CURVE_SET('',", &curves, context);
    shapes[1] = put_representation(&output, "MANIFOLD_SURFACE", "SHELL_BASED_SURFACE_MODEL('',",
                                   &shells, context);
    put_product(&output, name, put_union(&output, shapes, context));
    fputs("ENDSEC;\nEND-ISO-10303-21;\n", writer->stream);
    return true;
}
