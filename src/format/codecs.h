// The reader and the writer of each format.
#ifndef BAT_FORMAT_CODECS_H
#define BAT_FORMAT_CODECS_H

#include "format/reader.h"
#include "format/writer.h"

bat_read_function bat_read_table, bat_read_airfoil, bat_read_svg, bat_read_dxf, bat_read_obj,
    bat_read_patches, bat_read_json;

bat_write_function bat_write_csv, bat_write_tsv, bat_write_text, bat_write_airfoil, bat_write_svg,
    bat_write_dxf, bat_write_obj, bat_write_patches, bat_write_stl, bat_write_step, bat_write_json;

#endif
