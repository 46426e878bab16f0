#include "format/svg/values.h"

#include "base/vector.h"
#include "format/contour.h"
#include "format/svg/path_data.h"

enum { MOST_ARGUMENTS = 6, WORD_ROOM = 16 };

// Copies the run of letters at `*text`, and moves past it.
static void take_letters(const char **text, char word[WORD_ROOM]) {
    size_t length = 0;
    while (length + 1 < WORD_ROOM && bat_is_letter(**text))
        word[length++] = (char)(*(*text)++ | 32);
    word[length] = '\0';
}

static double whole_of(const bat_svg_space *space, bat_svg_axis axis) {
    if (axis == BAT_SVG_DIAGONAL)
        return hypot(space->size[0], space->size[1]) / sqrt(2);
    return axis == BAT_SVG_FONT ? space->font_size : space->size[axis];
}

bool bat_svg_scan_length(const char **text, const bat_svg_space *space, bat_svg_axis axis,
                         double *value, const bat_unit **unit) {
    char word[WORD_ROOM];
    if (unit)
        *unit = NULL;
    if (!bat_scan_number(text, value))
        return false;
    if (**text == '%') {
        ++*text;
        *value = *value * whole_of(space, axis) / 100;
        return true;
    }
    take_letters(text, word);
    if (strcmp(word, "em") == 0 || strcmp(word, "ex") == 0) {
        *value *= space->font_size * (word[1] == 'x' ? 0.5 : 1);
        return true;
    }
    const bat_unit *named = bat_unit_named(*word ? word : "px");
    if (!named || !named->in_css)
        return false;
    if (unit)
        *unit = named;
    else if (*word)
        *value *= bat_unit_ratio(named, bat_unit_named("px"));
    return true;
}

static void note_ignored(bat_reader *reader, const bat_svg_node *node, const char *name,
                         const char *value) {
    bat_note(&reader->notes, node->line, "ignored the faulty %s '%s'", name, BAT_EXCERPT(value));
}

double bat_svg_length(bat_reader *reader, const bat_svg_node *node, const char *name,
                      const bat_svg_space *space, bat_svg_axis axis, double fallback) {
    const char *text = bat_svg_attribute(node, name);
    if (!text || strcmp(text, "auto") == 0)
        return fallback;
    const char *at = bat_skip_spaces(text);
    double value;
    if (strchr(text, '%') && whole_of(space, axis) == 0 && node->parent)
        bat_note(&reader->notes, node->line, "'%s' was taken as 0, as the page has no size",
                 BAT_EXCERPT(text));
    if (bat_svg_scan_length(&at, space, axis, &value, NULL) && !*bat_skip_spaces(at))
        return value;
    note_ignored(reader, node, name, text);
    return fallback;
}

static bool scan_degrees(const char **text, double *degrees) {
    char unit[WORD_ROOM];
    if (!bat_scan_number(text, degrees))
        return false;
    take_letters(text, unit);
    double factor = !*unit || strcmp(unit, "deg") == 0 ? 1
                    : strcmp(unit, "rad") == 0         ? 180 / BAT_PI
                    : strcmp(unit, "turn") == 0        ? 360
                    : strcmp(unit, "grad") == 0        ? 0.9
                                                       : 0;
    *degrees *= factor;
    return factor != 0 && isfinite(*degrees);
}

// The count of the arguments in brackets, or 0.
static int scan_arguments(const char **text, const char *name, const bat_svg_space *space,
                          double *values) {
    const char *at = bat_skip_spaces(*text);
    if (*at != '(')
        return 0;
    int count = 0;
    for (at = bat_skip_spaces(at + 1); *at != ')'; at = bat_svg_skip_separator(at), count++) {
        bool angle = strncmp(name, "skew", 4) == 0 || (strcmp(name, "rotate") == 0 && count == 0);
        bat_svg_axis axis = count == 1 || strcmp(name, "translatey") == 0 ? BAT_SVG_Y : BAT_SVG_X;
        if (count == MOST_ARGUMENTS ||
            !(angle ? scan_degrees(&at, &values[count])
                    : bat_svg_scan_length(&at, space, axis, &values[count], NULL)))
            return 0;
    }
    *text = at + 1;
    return count;
}

static bat_matrix about(bat_matrix matrix, double x, double y) {
    matrix = bat_affine_product(matrix, bat_affine_plane(1, 0, 0, 1, -x, -y));
    return bat_affine_product(bat_affine_plane(1, 0, 0, 1, x, y), matrix);
}

static bool make_transform(const char *name, const double *v, int count, bat_matrix *result) {
    double turn[2];
    bat_direction_of_degrees(v[0], turn);
    const struct {
        const char *name;
        int counts[2];
        double entries[6];
    } forms[] = {
        {"matrix", {6, 6}, {v[0], v[1], v[2], v[3], v[4], v[5]}},
        {"translate", {1, 2}, {1, 0, 0, 1, v[0], v[1]}},
        {"translatex", {1, 1}, {1, 0, 0, 1, v[0], 0}},
        {"translatey", {1, 1}, {1, 0, 0, 1, 0, v[0]}},
        {"scale", {1, 2}, {v[0], 0, 0, v[count > 1], 0, 0}},
        {"scalex", {1, 1}, {v[0], 0, 0, 1, 0, 0}},
        {"scaley", {1, 1}, {1, 0, 0, v[0], 0, 0}},
        {"rotate", {1, 3}, {turn[0], turn[1], -turn[1], turn[0], 0, 0}},
        {"skewx", {1, 1}, {1, 0, turn[1] / turn[0], 1, 0, 0}},
        {"skewy", {1, 1}, {1, turn[1] / turn[0], 0, 1, 0, 0}},
    };
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        const double *e = forms[i].entries;
        if (strcmp(name, forms[i].name) != 0)
            continue;
        *result = bat_affine_plane(e[0], e[1], e[2], e[3], e[4], e[5]);
        if (count == 3)
            *result = about(*result, v[1], v[2]);
        return (count == forms[i].counts[0] || count == forms[i].counts[1]) &&
               isfinite(e[1] + e[2]);
    }
    return false;
}

static bool parse_transform(const char *text, const bat_svg_space *space, bat_matrix *result) {
    for (; *text; text = bat_svg_skip_separator(text)) {
        char name[WORD_ROOM];
        double values[MOST_ARGUMENTS] = {0};
        bat_matrix step;
        take_letters(&text, name);
        if (!make_transform(name, values, scan_arguments(&text, name, space, values), &step))
            return false;
        *result = bat_affine_product(*result, step);
    }
    return true;
}

static bool parse_origin(const char *text, const bat_svg_space *space, double origin[2]) {
    bat_scale(space->size, 0.5, 2, origin);
    for (int axis = 0; axis < 2 && *text; axis++, text = bat_skip_spaces(text)) {
        char word[WORD_ROOM];
        take_letters(&text, word);
        bool low = strcmp(word, "left") == 0 || strcmp(word, "top") == 0;
        bool vertical = *word == 't' || *word == 'b';
        if (low || strcmp(word, "right") == 0 || strcmp(word, "bottom") == 0)
            origin[vertical] = low ? 0 : space->size[vertical];
        else if (*word ? strcmp(word, "center") != 0
                       : !bat_svg_scan_length(&text, space, axis, &origin[axis], NULL))
            return false;
    }
    return true;
}

bat_matrix bat_svg_transform(bat_reader *reader, const bat_svg_node *node,
                             const bat_svg_space *space) {
    const char *text = node->style[BAT_SVG_TRANSFORM], *box = node->style[BAT_SVG_TRANSFORM_BOX];
    const char *origin_text = node->style[BAT_SVG_TRANSFORM_ORIGIN];
    bat_matrix matrix = bat_matrix_identity(2);
    double origin[2];
    if (!text || strcmp(text, "none") == 0)
        return matrix;
    if (!parse_transform(text, space, &matrix)) {
        note_ignored(reader, node, "transform", text);
        return bat_matrix_identity(2);
    }
    if (box && strcmp(box, "view-box") != 0)
        bat_note(&reader->notes, node->line, "ignored transform-box, so a shape may be misplaced");
    else if (origin_text && parse_origin(origin_text, space, origin))
        return about(matrix, origin[0], origin[1]);
    else if (origin_text)
        note_ignored(reader, node, "transform-origin", origin_text);
    return matrix;
}

bool bat_svg_view_box(bat_reader *reader, const bat_svg_node *node, double box[4]) {
    const char *text = bat_svg_attribute(node, "viewBox");
    if (!text)
        return false;
    const char *at = bat_skip_spaces(text);
    int count = 0;
    for (; count < 4 && bat_scan_number(&at, &box[count]); count++)
        at = bat_svg_skip_separator(at);
    if (count == 4 && !*at && box[2] > 0 && box[3] > 0)
        return true;
    note_ignored(reader, node, "viewBox", text);
    return false;
}

bat_matrix bat_svg_fit(const bat_svg_node *node, const double box[4], const double size[2]) {
    const char *rule = bat_svg_attribute(node, "preserveAspectRatio");
    rule = rule ? rule : "";
    double scale[2] = {size[0] / box[2], size[1] / box[3]}, shift[2];
    if (!strstr(rule, "none"))
        scale[0] = scale[1] = (strstr(rule, "slice") ? bat_max : bat_min)(scale[0], scale[1]);
    for (int axis = 0; axis < 2; axis++) {
        double share = strstr(rule, axis ? "YMin" : "xMin")   ? 0
                       : strstr(rule, axis ? "YMax" : "xMax") ? 1
                                                              : 0.5;
        shift[axis] = share * (size[axis] - scale[axis] * box[2 + axis]) - scale[axis] * box[axis];
    }
    return bat_affine_plane(scale[0], 0, 0, scale[1], shift[0], shift[1]);
}
