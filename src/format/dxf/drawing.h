// A DXF file as groups, entities, blocks and layers, before any geometry is made.
#ifndef BAT_FORMAT_DXF_DRAWING_H
#define BAT_FORMAT_DXF_DRAWING_H

#include "format/names.h"
#include "format/reader.h"

typedef struct bat_dxf_group {
    int code;
    uint32_t line; ///< Of the value.
    const char *text;
    double number; ///< For the codes that hold one; NaN if the text is none.
} bat_dxf_group;

/// A group of code 0, which names the type, and those up to the next.
typedef struct bat_dxf_entity {
    const bat_dxf_group *groups;
    size_t count;
} bat_dxf_entity;

/// The entities of a block, or of the drawing itself.
typedef struct bat_dxf_block {
    const bat_dxf_entity *head; ///< The BLOCK, or NULL.
    const bat_dxf_entity *first, *end;
    double cost; ///< Towards BAT_MAX_EXPANSION; 0 until it is known.
    bool entered;
} bat_dxf_block;

typedef struct bat_dxf_drawing {
    bat_dxf_group *groups;
    size_t group_count, group_capacity;
    bat_dxf_entity *entities; ///< Of all sections, and then one of no type.
    size_t entity_count;
    bat_dxf_block model;
    bat_names blocks; ///< Of bat_dxf_block.
    bat_names layers; ///< Of bat_dxf_entity.
    int units_code;
    bat_scratch memory;
} bat_dxf_drawing;

/// Fills in a drawing that is all zero, which borrows `text`. The caller frees it either way.
bool bat_dxf_parse(bat_reader *reader, char *text, bat_dxf_drawing *drawing);
void bat_dxf_drawing_free(bat_dxf_drawing *drawing);

bool bat_dxf_is(const bat_dxf_entity *entity, const char *type);

/// The first group of that code, or `fallback`.
const char *bat_dxf_text(const bat_dxf_entity *entity, int code, const char *fallback);
double bat_dxf_number(const bat_dxf_entity *entity, int code, double fallback);
int bat_dxf_integer(const bat_dxf_entity *entity, int code, int fallback);

/// The groups `code`, `code` + 10 and `code` + 20, each 0 if absent. False if there is no x.
bool bat_dxf_point(const bat_dxf_entity *entity, int code, double point[3]);

/// Fails at the first group that should hold a number and does not.
bool bat_dxf_check_numbers(bat_reader *reader, const bat_dxf_entity *entity);

#endif
