// SVG for cutters: one unfilled path for each curve, on a page of real size. Coordinates are the
// curve's own with y negated, so they lose no digits.
#include "format/codecs.h"

#include "base/vector.h"
#include "format/segments.h"

static const double STROKE_MM = 0.1, MARGIN_MM = 1, RELATIVE_TOLERANCE = 1e-6;

// Renderers find the centre from the ends, which is inexact near a half turn and near no turn.
static const double LEAST_ARC_WEIGHT = 0.5, MOST_ARC_WEIGHT = 1 - 1e-8;

typedef struct pen {
    bat_writer *writer;
    const bat_curve *curve;
    double tolerance;
    double at[3];
    size_t subpaths;
} pen;

static void print_point(FILE *stream, const double *point) {
    fprintf(stream, " %s %s", BAT_TEXT(point[0]), BAT_TEXT(-point[1]));
}

static void print_arc(FILE *stream, const bat_segment *arc) {
    const double *start = arc->points[0], *corner = arc->points[1], *end = arc->points[2];
    double middle[2], across[2], along[2], w = arc->weight;
    bat_lerp(start, end, 0.5, 2, middle);
    bat_subtract(corner, middle, 2, across);
    bat_subtract(end, middle, 2, along);
    double radii[2], angle = 0;
    if (arc->kind == BAT_SEGMENT_CIRCULAR) {
        double half = bat_dot(along, along, 2);
        radii[0] = radii[1] = sqrt(half * (1 + half / bat_dot(across, across, 2)));
    } else {
        // Two conjugate half diameters are the columns of a matrix; its singular values are the
        // radii.
        double sine = sqrt((1 - w) * (1 + w)), u[2], v[2];
        bat_scale(across, w / (sine * sine), 2, u);
        bat_scale(along, 1 / sine, 2, v);
        radii[0] = (hypot(u[0] + v[1], u[1] - v[0]) + hypot(u[0] - v[1], u[1] + v[0])) / 2;
        radii[1] = fabs(bat_cross2(u, v)) / radii[0];
        angle = atan2(2 * (u[0] * u[1] + v[0] * v[1]),
                      u[0] * u[0] + v[0] * v[0] - u[1] * u[1] - v[1] * v[1]) /
                2;
    }
    fprintf(stream, " A %s %s %s 0 %d", BAT_TEXT(radii[0]), BAT_TEXT(radii[1]),
            BAT_TEXT(-angle * 180 / BAT_PI), bat_cross2(along, across) > 0);
    print_point(stream, end);
}

static bool print_cubics(pen *p, const bat_piece *piece) {
    bat_error *error = &p->writer->error;
    BAT_CURVE(alone) = bat_piece_curve(piece, error);
    BAT_AUTO(bat_curve_list_free) bat_curve_list cubics = {0};
    if (!alone || !bat_curve_cubics(alone, p->tolerance, &cubics, error))
        return false;
    for (size_t i = 0; i < cubics.count; i++) {
        fputs(" C", p->writer->stream);
        for (size_t j = 1; j <= 3; j++)
            print_point(p->writer->stream, cubics.items[i]->points + j * piece->dimension);
    }
    return true;
}

static bool print_piece(pen *p, const bat_piece *piece, bool may_halve) {
    FILE *stream = p->writer->stream;
    bat_segment segment = bat_segment_of(piece, &p->curve->box);
    if (p->subpaths == 0 || bat_distance(p->at, segment.points[0], 2) > segment.rounding) {
        fputs(p->subpaths++ ? " M" : "M", stream);
        print_point(stream, segment.points[0]);
    }
    bool arc = segment.kind == BAT_SEGMENT_CIRCULAR || segment.kind == BAT_SEGMENT_ELLIPTIC;
    if (arc && may_halve && segment.weight < LEAST_ARC_WEIGHT) {
        bat_halves halves;
        bat_copy(segment.points[0], 3, p->at);
        bat_piece_halve(piece, &halves);
        return print_piece(p, &halves.left, false) && print_piece(p, &halves.right, false);
    }
    bat_copy(segment.points[segment.degree], 3, p->at);
    double legs[2][2];
    bat_subtract(segment.points[1], segment.points[0], 2, legs[0]);
    bat_subtract(segment.points[2], segment.points[1], 2, legs[1]);
    if (arc && segment.weight >= LEAST_ARC_WEIGHT && segment.weight <= MOST_ARC_WEIGHT &&
        fabs(bat_cross2(legs[0], legs[1])) > 1e-6 * bat_norm(legs[0], 2) * bat_norm(legs[1], 2)) {
        print_arc(stream, &segment);
        return true;
    }
    if (arc || segment.kind == BAT_SEGMENT_OTHER)
        return print_cubics(p, piece);
    fprintf(stream, " %c", " LQC"[segment.degree]);
    for (int i = 1; i <= segment.degree; i++)
        print_point(stream, segment.points[i]);
    return true;
}

static bool print_curve(bat_writer *writer, size_t index) {
    const bat_curve *curve = writer->objects[index].curve;
    const bat_box *box = &curve->box;
    pen p = {.writer = writer, .curve = curve, .tolerance = writer->options.tolerance};
    if (box->high[2] - box->low[2] > bat_box_rounding(box))
        return BAT_FAIL(&writer->error, BAT_INVALID,
                        "object %zu is not level (z runs from %g to %g); use .dxf or .step",
                        index + 1, box->low[2], box->high[2]);
    const bat_pieces *pieces = bat_curve_pieces(curve, &writer->error);
    if (!pieces || !bat_box_tolerance(box, RELATIVE_TOLERANCE, &p.tolerance, &writer->error))
        return false;
    fputs("<path d=\"", writer->stream);
    for (size_t i = 0; i < pieces->count; i++) {
        bat_piece piece = bat_pieces_get(pieces, i);
        if (!print_piece(&p, &piece, true))
            return false;
    }
    fputs(p.subpaths == 1 && bat_curve_is_closed(curve) ? " Z\"/>\n" : "\"/>\n", writer->stream);
    return true;
}

static bool print_text(bat_writer *writer, const char *before, const char *text,
                       const char *after) {
    fputs(before, writer->stream);
    while (*text) {
        int code = bat_take_utf8(&text);
        if ((code < ' ' && code != '\n' && code != '\t') || code == 0xFFFE || code == 0xFFFF)
            return BAT_FAIL(&writer->error, BAT_INVALID,
                            "a title or a layer's name must be UTF-8 with no control codes");
        if (code < ' ' || code > '~' || strchr("<>&\"", code))
            fprintf(writer->stream, "&#%d;", code);
        else
            fputc(code, writer->stream);
    }
    fputs(after, writer->stream);
    return true;
}

static bool find_page(bat_writer *writer, double one_mm, bat_box *page) {
    const bat_write_options *options = &writer->options;
    if (!bat_writer_bounds(writer, page))
        return false;
    double margin = options->has_margin ? options->margin : MARGIN_MM * one_mm;
    double rounding = bat_box_rounding(page);
    for (int axis = 0; axis < 2; axis++) {
        double size = options->page[axis];
        if (size > 0 && (page->low[axis] < -rounding || page->high[axis] > size + rounding))
            bat_note(&writer->notes, 0, "the curves reach beyond the page");
        // A page with no width shows nothing.
        double room =
            margin == 0 && page->low[axis] == page->high[axis] ? STROKE_MM * one_mm : margin;
        page->low[axis] = size > 0 ? 0 : page->low[axis] - room;
        page->high[axis] = size > 0 ? size : page->high[axis] + room;
    }
    return true;
}

static bool print_head(bat_writer *writer) {
    const bat_unit *units = bat_writer_units(writer), *mm = bat_unit_named("mm");
    const bat_unit *shown = units->in_css ? units : mm;
    double one_mm = bat_unit_ratio(mm, units), factor = bat_unit_ratio(units, shown), size[2];
    bat_box page;
    if (!find_page(writer, one_mm, &page))
        return false;
    bat_subtract(page.high, page.low, 2, size);
    fprintf(writer->stream,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\"%s version=\"1.1\"\n"
            "     width=\"%s%s\" height=\"%s%s\" viewBox=\"%s %s %s %s\"\n"
            "     fill=\"none\" stroke=\"black\" stroke-width=\"%.3g\">\n",
            writer->options.layer_count
                ? " xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\""
                : "",
            BAT_TEXT(size[0] * factor), shown->name, BAT_TEXT(size[1] * factor), shown->name,
            BAT_TEXT(page.low[0]), BAT_TEXT(-page.high[1]), BAT_TEXT(size[0]), BAT_TEXT(size[1]),
            STROKE_MM * one_mm);
    return !writer->options.title ||
           print_text(writer, "<title>", writer->options.title, "</title>\n");
}

bool bat_write_svg(bat_writer *writer) {
    if (!print_head(writer))
        return false;
    for (size_t i = 0; i < writer->count; i++) {
        const char *layer = bat_writer_layer(writer, i);
        bool starts = layer && (i == 0 || strcmp(layer, bat_writer_layer(writer, i - 1)) != 0);
        if (starts && i > 0)
            fputs("</g>\n", writer->stream);
        if ((starts && !print_text(writer, "<g inkscape:groupmode=\"layer\" inkscape:label=\"",
                                   layer, "\">\n")) ||
            !print_curve(writer, i))
            return false;
    }
    fputs(writer->options.layer_count ? "</g>\n</svg>\n" : "</svg>\n", writer->stream);
    return true;
}
