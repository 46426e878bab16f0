// PNG files. libdeflate compresses a figure several times as fast as cairo's own writer.
#ifndef BAT_RENDER_PNG_H
#define BAT_RENDER_PNG_H

#include "render/encode.h"

bool bat_encode_png(const bat_sheet *sheet, double dpi, bat_bytes *bytes, bat_error *error);

#endif
