// Drawing a page through cairo.
#ifndef BAT_RENDER_REPLAY_H
#define BAT_RENDER_REPLAY_H

#include "render/libraries.h"
#include "render/page.h"

/// `scale` is the surface's units to a point. On a `raster` surface glyphs are drawn as outlines,
/// as cairo would move each to a whole pixel.
bool bat_replay(const bat_sheet *sheet, cairo_surface_t *surface, const double scale[2],
                bool raster, bat_error *error);

/// Appends the outlines of the glyphs, in ems, with y down.
bool bat_replay_outlines(const bat_text *text, bat_path *path, bat_error *error);

#endif
