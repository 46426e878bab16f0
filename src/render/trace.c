#include "render/trace.h"

#include "curve/flatten.h"

// In points. The tolerance is about a thousandth of a millimetre.
static const double TOLERANCE = 0.004, FAR = 1000;

// By then a piece has shrunk past the digits that its coordinates had.
enum { MAX_HALVINGS = 70 };

typedef struct tracer {
    bat_path *path;
    bat_rect window, reach;
    bat_error *error;
} tracer;

void bat_page_view_map(const bat_page_view *view, const double *point, double *mapped) {
    for (int i = 0; i < 2; i++)
        mapped[i] =
            bat_clamp((point[i] - view->from[i]) * view->scale[i] + view->to[i], -1e200, 1e200);
}

static tracer start_tracing(bat_path *path, const bat_page_view *view, bat_error *error) {
    return (tracer){path, view->window, bat_rect_grow(view->window, FAR), error};
}

static void pull_in(const tracer *job, double *point) {
    point[0] = bat_clamp(point[0], job->reach.left, job->reach.right);
    point[1] = bat_clamp(point[1], job->reach.top, job->reach.bottom);
}

static bool is_at(const bat_node *node, const double *point) {
    return fabs(node->at[0] - point[0]) + fabs(node->at[1] - point[1]) <= TOLERANCE;
}

static bool add_line(const tracer *job, const bat_piece *piece) {
    double end[2];
    bat_piece_control(piece, piece->degree, end);
    pull_in(job, end);
    const bat_node *last = &job->path->nodes[job->path->count - 1];
    return (last->kind == BAT_NODE_POINT && is_at(last, end)) ||
           bat_path_push(job->path, BAT_NODE_POINT, end, job->error);
}

static bool add_cubic(const bat_piece *cubic, void *path, bat_error *error) {
    return bat_path_push(path, BAT_NODE_HANDLE, cubic->coefs + 2, error) &&
           bat_path_push(path, BAT_NODE_HANDLE, cubic->coefs + 4, error) &&
           bat_path_push(path, BAT_NODE_POINT, cubic->coefs + 6, error);
}

static bool trace_piece(const tracer *job, const bat_piece *piece, int halvings);

// Apart, so that the pieces that need no halving do not pay for its large frame.
__attribute__((noinline)) static bool trace_halves(const tracer *job, const bat_piece *piece,
                                                   int halvings) {
    bat_halves halves;
    bat_piece_halve(piece, &halves);
    return trace_piece(job, &halves.left, halvings + 1) &&
           trace_piece(job, &halves.right, halvings + 1);
}

static bool trace_piece(const tracer *job, const bat_piece *piece, int halvings) {
    bat_box box = bat_piece_box(piece);
    bat_rect hull = {box.low[0], box.low[1], box.high[0], box.high[1]};
    if (bat_rect_holds(job->reach, hull)) {
        if (piece->degree <= 1 || hull.right - hull.left + hull.bottom - hull.top <= TOLERANCE)
            return add_line(job, piece);
        return bat_piece_cubics(piece, TOLERANCE, add_cubic, job->path, job->error);
    }
    if (halvings == MAX_HALVINGS || bat_rect_is_empty(bat_rect_common(hull, job->window)))
        return add_line(job, piece);
    return trace_halves(job, piece, halvings);
}

static bat_piece map_piece(const bat_page_view *view, bat_piece piece, double *coefs) {
    for (int i = 0; i <= piece.degree; i++) {
        double *coef = coefs + (size_t)i * piece.width;
        bat_piece_control(&piece, i, coef);
        bat_page_view_map(view, coef, coef);
        if (piece.width == 3) {
            coef[2] = piece.coefs[3 * i + 2];
            bat_scale(coef, coef[2], 2, coef);
        }
    }
    piece.coefs = coefs;
    return piece;
}

bool bat_trace_curve(bat_path *path, const bat_page_view *view, const bat_curve *curve, bool close,
                     bat_error *error) {
    const bat_pieces *pieces = bat_curve_pieces(curve, error);
    if (!pieces)
        return false;
    tracer job = start_tracing(path, view, error);
    size_t subpaths = 0;
    for (size_t i = 0; i < pieces->count; i++) {
        double coefs[BAT_BERNSTEIN_ROOM], start[2];
        bat_piece piece = map_piece(view, bat_pieces_get(pieces, i), coefs);
        bat_piece_control(&piece, 0, start);
        pull_in(&job, start);
        if (i == 0 || (curve->may_jump && !is_at(&path->nodes[path->count - 1], start))) {
            subpaths++;
            if (!bat_path_push(path, BAT_NODE_START, start, error))
                return false;
        }
        if (!trace_piece(&job, &piece, 0))
            return false;
    }
    return !(close && subpaths == 1 && bat_curve_is_closed(curve)) || bat_path_close(path, error);
}

bool bat_trace_points(bat_path *path, const bat_page_view *view, const double *points, size_t count,
                      bool close, bat_error *error) {
    if (count < 2)
        return true;
    tracer job = start_tracing(path, view, error);
    double ends[4], start[2];
    bat_piece chord = {.degree = 1, .dimension = 2, .width = 2, .end = 1, .coefs = ends};
    bat_page_view_map(view, points, ends + 2);
    bat_copy(ends + 2, 2, start);
    pull_in(&job, start);
    if (!bat_path_push(path, BAT_NODE_START, start, error))
        return false;
    for (size_t i = 1; i < count + close; i++) {
        bat_copy(ends + 2, 2, ends);
        bat_page_view_map(view, points + 2 * (i % count), ends + 2);
        if (!trace_piece(&job, &chord, 0))
            return false;
    }
    if (close)
        path->nodes[path->count - 1].kind = BAT_NODE_CLOSE;
    return true;
}
