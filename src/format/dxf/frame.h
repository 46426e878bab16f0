// The groups of a DXF file being written, and the sections that surround its entities.
#ifndef BAT_FORMAT_DXF_FRAME_H
#define BAT_FORMAT_DXF_FRAME_H

#include "format/writer.h"

typedef struct bat_dxf_output {
    bat_writer *writer;
    size_t next_handle;
    const char *layer;
} bat_dxf_output;

void bat_dxf_put_number(const bat_dxf_output *output, int code, double value);

/// The groups `code`, `code` + 10 and so on.
void bat_dxf_put_point(const bat_dxf_output *output, int code, const double *point, int dimension);

/// Groups given as "code value code value ...", where no value holds a space.
void bat_dxf_put(const bat_dxf_output *output, const char *groups);

/// Starts an entity on the current layer, and returns its handle. An `owner` of 0 is model space.
size_t bat_dxf_start_entity(bat_dxf_output *output, const char *type, size_t owner);

/// Everything before the first entity, and after the last.
bool bat_dxf_open(bat_dxf_output *output);
void bat_dxf_close(const bat_dxf_output *output);

#endif
