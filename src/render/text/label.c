#include "render/text/label.h"

#include "render/libraries.h"
#include "render/text/formula.h"

static const double LINE_PITCH = 1.25, LINE_GAP = 0.15;

static bool is_escaped_dollar(const char *at, const char *end) {
    return at[0] == '\\' && at + 1 < end && at[1] == '$';
}

static const char *find_dollar(const char *at, const char *end) {
    while (at < end && *at != '$')
        at += is_escaped_dollar(at, end) ? 2 : 1;
    return at;
}

static bool set_words(bat_fonts *fonts, const bat_font *font, const char *at, const char *end,
                      bat_text *text, bat_run *run, bat_error *error) {
    char words[BAT_MAX_LABEL];
    size_t length = 0;
    for (; at < end; at++)
        if (!is_escaped_dollar(at, end) && *at != '\r')
            words[length++] = *at == '\t' ? ' ' : *at;
    return bat_fonts_shape(fonts, font, words, length, text, run, error);
}

static bool set_line(bat_fonts *fonts, const bat_font *font, const char *at, const char *end,
                     bat_text *text, bat_run *line, bat_error *error) {
    *line = bat_run_begin(text);
    for (bool math = false; at <= end; math = !math) {
        const char *stop = find_dollar(at, end);
        if (math && stop == end)
            return BAT_FAIL(error, BAT_INVALID, "a $ is not closed; write \\$ for a dollar sign");
        bat_run part;
        if (!(math ? bat_formula_set : set_words)(fonts, font, at, stop, text, &part, error))
            return false;
        bat_run_append(text, line, &part);
        at = stop + 1;
    }
    return true;
}

bool bat_label_set(bat_fonts *fonts, const bat_font *font, const char *source, double align,
                   bat_text *text, bat_run *run, bat_error *error) {
    size_t length = strlen(source);
    if (length > BAT_MAX_LABEL)
        return BAT_FAIL(error, BAT_LIMIT, "a label may have %d bytes, and this has %zu",
                        BAT_MAX_LABEL, length);
    if (!gfx.g_utf8_validate(source, -1, NULL) || !gfx.g_utf8_validate(font->family, -1, NULL))
        return BAT_FAIL(error, BAT_INVALID, "it is not valid UTF-8");
    *run = bat_run_begin(text);
    double baseline = 0;
    for (const char *at = source; at <= source + length;) {
        const char *end = at + strcspn(at, "\n");
        bat_run line;
        if (!set_line(fonts, font, at, end, text, &line, error))
            return false;
        if (at > source)
            baseline = bat_max(baseline + LINE_PITCH,
                               bat_run_depth(run) + LINE_GAP + bat_run_height(&line));
        bat_run_place(text, run, &line, -align * line.advance, baseline);
        run->advance = bat_max(run->advance, line.advance);
        at = end + 1;
    }
    bat_run_move(text, run, text->count, align * run->advance, 0);
    return true;
}
