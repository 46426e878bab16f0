#include "render/text/text.h"

#include "base/memory.h"

#include <stdlib.h>

void bat_text_free(bat_text *text) {
    free(text->glyphs);
    *text = (bat_text){0};
}

bool bat_text_push(bat_text *text, bat_glyph glyph, bat_error *error) {
    if (!bat_reserve(&text->glyphs, &text->capacity, text->count + 1, sizeof glyph, error))
        return false;
    text->glyphs[text->count++] = glyph;
    return true;
}

bat_run bat_run_begin(const bat_text *text) {
    return (bat_run){.first = text->count, .ink = BAT_EMPTY_RECT};
}

void bat_run_scale(bat_text *text, bat_run *run, double across, double down) {
    for (size_t i = run->first; i < text->count; i++) {
        bat_glyph *glyph = &text->glyphs[i];
        glyph->x *= across;
        glyph->width *= across;
        glyph->y *= down;
        glyph->height *= down;
    }
    run->advance *= across;
    run->slant *= across;
    run->ink = (bat_rect){run->ink.left * across, run->ink.top * down, run->ink.right * across,
                          run->ink.bottom * down};
}

void bat_run_move(bat_text *text, bat_run *run, size_t end, double x, double y) {
    for (size_t i = run->first; i < end; i++) {
        text->glyphs[i].x += x;
        text->glyphs[i].y += y;
    }
    run->ink = bat_rect_move(run->ink, x, y);
}

void bat_run_place(bat_text *text, bat_run *whole, bat_run *part, double x, double y) {
    bat_run_move(text, part, text->count, x, y);
    whole->ink = bat_rect_union(whole->ink, part->ink);
}

void bat_run_append(bat_text *text, bat_run *whole, bat_run *part) {
    bat_run_place(text, whole, part, whole->advance, 0);
    whole->advance += part->advance;
    whole->slant = part->slant;
}

bool bat_run_add_rule(bat_text *text, bat_run *run, bat_rect rule, bat_error *error) {
    run->ink = bat_rect_union(run->ink, rule);
    bat_glyph glyph = {.x = rule.left,
                       .y = rule.bottom,
                       .width = rule.right - rule.left,
                       .height = rule.bottom - rule.top};
    return bat_text_push(text, glyph, error);
}

double bat_run_height(const bat_run *run) {
    return bat_max(0, -run->ink.top);
}

double bat_run_depth(const bat_run *run) {
    return bat_max(0, run->ink.bottom);
}
