#include "format/svg/path_data.h"

#include "base/vector.h"
#include "format/contour.h"
#include "format/notes.h"
#include "format/number.h"

typedef struct parser {
    const char *at;
    bat_contour path;
    double control[2]; ///< The last inner control point, which S and T mirror.
    int last_degree;
} parser;

// The arguments of each command: x and y are moved by a relative command, and f is a flag.
static const char *arguments_of(char command) {
    static const char COMMANDS[] = "mlhvcsqtaz";
    static const char *const ARGUMENTS[] = {"xy",   "xy",   "x",  "y",       "xyxyxy",
                                            "xyxy", "xyxy", "xy", "nnnffxy", ""};
    const char *found = bat_is_letter(command) ? strchr(COMMANDS, command | 32) : NULL;
    return found ? ARGUMENTS[found - COMMANDS] : NULL;
}

const char *bat_svg_skip_separator(const char *text) {
    text = bat_skip_spaces(text);
    return *text == ',' ? bat_skip_spaces(text + 1) : text;
}

// Returns what was expected in vain, or NULL.
static const char *read_arguments(parser *p, char command, double *values) {
    const char *kinds = arguments_of(command);
    for (size_t i = 0; kinds[i]; i++) {
        p->at = i > 0 ? bat_svg_skip_separator(p->at) : bat_skip_spaces(p->at);
        if (kinds[i] == 'f') {
            if (*p->at != '0' && *p->at != '1')
                return "a flag, 0 or 1";
            values[i] = *p->at++ - '0';
        } else if (!bat_scan_number(&p->at, &values[i])) {
            return "a number";
        } else if (command >= 'a' && kinds[i] != 'n') {
            values[i] += p->path.current[kinds[i] == 'y'];
        }
    }
    return NULL;
}

static void add_bezier(parser *p, int degree, bool smooth, const double *values) {
    double points[6];
    for (int axis = 0; axis < 2; axis++) {
        double here = p->path.current[axis];
        points[axis] = p->last_degree == degree ? here + (here - p->control[axis]) : here;
    }
    bat_copy(values, 2 * (size_t)(degree - smooth), smooth ? points + 2 : points);
    bat_copy(points + 2 * (size_t)(degree - 2), 2, p->control);
    bat_contour_bezier(&p->path, degree, points);
}

static bool run_command(parser *p, char command, const double *values, bat_curve_list *curves,
                        bat_error *error) {
    bat_contour *path = &p->path;
    int degree = command == 'c' || command == 's' ? 3 : command == 'q' || command == 't' ? 2 : 0;
    if ((command == 'm' || command == 'z') &&
        !bat_contour_finish(path, command == 'z', curves, error))
        return false;
    if (degree > 0)
        add_bezier(p, degree, command == 's' || command == 't', values);
    else if (command == 'm')
        bat_contour_move(path, values);
    else if (command == 'l')
        bat_contour_bezier(path, 1, values);
    else if (command == 'h')
        bat_contour_bezier(path, 1, (double[]){values[0], path->current[1]});
    else if (command == 'v')
        bat_contour_bezier(path, 1, (double[]){path->current[0], values[0]});
    else if (command == 'a')
        bat_contour_arc(path, values, values[2], values[3] != 0, values[4] != 0, values + 5);
    p->last_degree = degree;
    return true;
}

// Reads the next command letter, or repeats `*command`. Returns what was expected in vain, or NULL.
static const char *next_command(parser *p, char *command) {
    if (!*command && (*p->at | 32) != 'm')
        return "M or m";
    if (arguments_of(*p->at))
        *command = *p->at++;
    else if (bat_is_letter(*p->at) || (*command | 32) == 'z')
        return "a command";
    else if ((*command | 32) == 'm')
        *command = *command == 'm' ? 'l' : 'L';
    return NULL;
}

static void free_parser(parser *p) {
    bat_contour_free(&p->path);
}

bool bat_svg_path(const char *data, bat_curve_list *curves, bat_error *error) {
    BAT_C_LOCALE;
    BAT_AUTO(free_parser) parser p = {.at = bat_skip_spaces(data)};
    const char *expected = NULL;
    for (char command = '\0'; *p.at; p.at = bat_svg_skip_separator(p.at)) {
        double values[7] = {0};
        if ((expected = next_command(&p, &command)) ||
            (expected = read_arguments(&p, command, values)))
            break;
        if (!run_command(&p, (char)(command | 32), values, curves, error))
            return false;
    }
    if (!bat_contour_finish(&p.path, false, curves, error))
        return false;
    if (expected && *p.at)
        return BAT_FAIL(error, BAT_INVALID, "expected %s at character %td of the path, got '%s'",
                        expected, p.at - data + 1, BAT_EXCERPT(p.at));
    return !expected || BAT_FAIL(error, BAT_INVALID, "the path ends where it needs %s", expected);
}
