#include "render/text/stack.h"

// In ems, as in Computer Modern.
static const double AXIS = 0.25, RULE = 0.04, X_HEIGHT = 0.431;

void bat_stack_scripts(bat_text *text, bat_run *base, bat_part *above, bat_part *below,
                       double size) {
    double up = 0, down = 0, width = 0;
    // Scripts sit alike on every single character, and follow only what is taller or deeper.
    double height = bat_run_height(base) > 0.76 * size ? bat_run_height(base) : 0;
    double depth = bat_run_depth(base) > 0.26 * size ? bat_run_depth(base) : 0;
    if (above->present)
        up = bat_max(bat_max(0.363 * size, height - 0.32 * size),
                     bat_run_depth(&above->run) + X_HEIGHT * size / 4);
    if (below->present)
        down = bat_max(bat_max((above->present ? 0.247 : 0.15) * size, depth - 0.1 * size),
                       bat_run_height(&below->run) - 0.8 * X_HEIGHT * size);
    if (above->present && below->present) {
        double gap = up - bat_run_depth(&above->run) + down - bat_run_height(&below->run);
        double lack = bat_max(0, 4 * RULE * size - gap);
        up += lack / 2;
        down += lack / 2;
    }
    bat_part *parts[] = {above, below};
    double across[] = {base->slant, 0}, shift[] = {-up, down};
    for (int i = 0; i < 2; i++) {
        if (!parts[i]->present)
            continue;
        bat_run *script = &parts[i]->run;
        bat_run_move(text, script, parts[i]->end, base->advance + across[i], shift[i]);
        base->ink = bat_rect_union(base->ink, script->ink);
        width = bat_max(width, across[i] + script->advance + script->slant);
    }
    base->advance += width + 0.05 * size;
    base->slant = 0;
}

bool bat_stack_fraction(bat_text *text, bat_run *above, bat_run *below, bool bar, bool large,
                        double size, bat_error *error) {
    double top = above->advance + above->slant, bottom = below->advance + below->slant;
    double width = bat_max(top, bottom), side = bar ? 0.12 * size : 0;
    double gap = (large ? 3.5 : 2) * RULE * size;
    double up = bat_max((large ? 0.677 : 0.394) * size, AXIS * size + gap + bat_run_depth(above));
    double down =
        bat_max((large ? 0.686 : 0.345) * size, bat_run_height(below) + gap - AXIS * size);
    bat_run_move(text, above, below->first, side + (width - top) / 2, -up);
    bat_run_place(text, above, below, side + (width - bottom) / 2, down);
    above->advance = width + 2 * side;
    above->slant = 0;
    bat_rect rule = {side, -(AXIS + RULE / 2) * size, side + width, -(AXIS - RULE / 2) * size};
    return !bar || bat_run_add_rule(text, above, rule, error);
}

static double ink_height(const bat_run *run) {
    return bat_max(run->ink.bottom - run->ink.top, 1e-3);
}

void bat_stack_prefix(bat_text *text, bat_run *body, bat_run *front) {
    bat_run_move(text, body, front->first, front->advance, 0);
    body->ink = bat_rect_union(body->ink, front->ink);
    body->advance += front->advance;
}

bool bat_stack_root(bat_text *text, bat_run *body, bat_run *sign, double size, bat_error *error) {
    double top = -bat_max(bat_run_height(body), 0.6 * size) - 0.16 * size;
    double needed = bat_run_depth(body) + 0.08 * size - top;
    if (!bat_rect_is_empty(sign->ink)) {
        bat_run_scale(text, sign, 1, bat_max(1, needed / ink_height(sign)));
        bat_run_move(text, sign, text->count, 0, top - sign->ink.top);
    }
    body->advance += body->slant;
    body->slant = 0;
    bat_stack_prefix(text, body, sign);
    bat_rect rule = {sign->advance - 0.01 * size, top, body->advance, top + RULE * size};
    return bat_run_add_rule(text, body, rule, error);
}

bool bat_stack_accent(bat_text *text, bat_run *body, bat_run *mark, bool wide, double size,
                      bat_error *error) {
    double height = bat_max(bat_run_height(body), X_HEIGHT * size);
    double bottom = -height - 0.09 * size;
    // Italic letters lean, so their accents sit to the right of the middle.
    double middle = (body->advance + body->slant) / 2 + (wide ? 0 : 0.1 * height);
    if (!mark) {
        double half = wide ? middle : 0.2 * size;
        bat_rect rule = {middle - half, bottom - RULE * size, middle + half, bottom};
        return bat_run_add_rule(text, body, rule, error);
    }
    if (!bat_rect_is_empty(mark->ink))
        bat_run_place(text, body, mark, middle - (mark->ink.left + mark->ink.right) / 2,
                      bottom - mark->ink.bottom);
    return true;
}

void bat_stack_stretch(bat_text *text, bat_run *bracket, bat_rect inside, double size) {
    if (bat_rect_is_empty(bracket->ink) || bat_rect_is_empty(inside))
        return;
    double reach = bat_max(-inside.top - AXIS * size, inside.bottom + AXIS * size);
    double stretch = bat_max(1, 2.05 * reach / ink_height(bracket));
    bat_run_scale(text, bracket, bat_min(sqrt(stretch), 1.5), stretch);
    bat_run_move(text, bracket, text->count, 0,
                 -AXIS * size - (bracket->ink.top + bracket->ink.bottom) / 2);
}
