// Walking a DXF drawing's model space, through its blocks.
#include "format/codecs.h"

#include "base/vector.h"
#include "format/contour.h"
#include "format/dxf/curves.h"

enum { FROZEN = 1, EXTERNAL = 4 };

typedef struct walker {
    bat_reader *reader;
    const bat_dxf_drawing *drawing;
    bat_matrix placement;
    const char *layer; ///< What layer 0 stands for: that of the INSERT.
    bool chosen;       ///< An INSERT on a layer that was asked for brings its whole block.
    int depth;
} walker;

static bool walk(const walker *w, const bat_dxf_block *block);

static bat_dxf_block *block_of(const bat_dxf_drawing *drawing, const bat_dxf_entity *entity) {
    return bat_dxf_is(entity, "INSERT")
               ? bat_names_find(&drawing->blocks, bat_dxf_text(entity, 2, ""))
               : NULL;
}

// The columns of an INSERT for axis 0, and its rows for axis 1.
static int copies_along(const bat_dxf_entity *insert, int axis) {
    int count = bat_dxf_integer(insert, 70 + axis, 1);
    return count > 1 && bat_dxf_number(insert, 44 + axis, 0) != 0 ? count : 1;
}

static double own_cost(const bat_dxf_entity *entity) {
    return BAT_ELEMENT_COST + (double)entity->count / 2;
}

// The cost of the block with every INSERT expanded, found once for each block.
static bool measure(const walker *w, bat_dxf_block *block, int depth) {
    if (block->cost > 0)
        return true;
    size_t line = block->head ? block->head->groups->line : 0;
    if (block->entered)
        return BAT_REFUSE(w->reader, line, "the block '%s' inserts itself",
                          block->head ? BAT_EXCERPT(bat_dxf_text(block->head, 2, "")) : "");
    if (!bat_reader_check_depth(w->reader, line, depth))
        return false;
    block->entered = true;
    double cost = block->head ? own_cost(block->head) : 1;
    for (const bat_dxf_entity *entity = block->first; entity < block->end; entity++) {
        bat_dxf_block *inner = block_of(w->drawing, entity);
        if (inner && !measure(w, inner, depth + 1))
            return false;
        cost += own_cost(entity);
        if (inner)
            cost += inner->cost * copies_along(entity, 0) * copies_along(entity, 1);
    }
    block->cost = cost;
    return true;
}

static bool insert(const walker *w, const bat_dxf_entity *entity, const bat_dxf_block *block) {
    double base[3], position[3], turn[2];
    if (!bat_dxf_check_numbers(w->reader, entity) ||
        !bat_dxf_check_numbers(w->reader, block->head) ||
        !bat_reader_check_depth(w->reader, entity->groups->line, w->depth))
        return false;
    bat_dxf_point(block->head, 10, base);
    bat_dxf_point(entity, 10, position);
    bat_direction_of_degrees(bat_dxf_number(entity, 50, 0), turn);
    bat_matrix outer = bat_affine_product(bat_affine_product(w->placement, bat_dxf_plane(entity)),
                                          bat_affine_space((double[3]){turn[0], turn[1]},
                                                           (double[3]){-turn[1], turn[0]},
                                                           (double[]){0, 0, 1}, position));
    bat_matrix scaling = bat_matrix_identity(3);
    for (int axis = 0; axis < 3; axis++) {
        scaling.rows[axis][axis] = bat_dxf_number(entity, 41 + axis, 1);
        scaling.rows[axis][3] = -scaling.rows[axis][axis] * base[axis];
    }
    int columns = copies_along(entity, 0), rows = copies_along(entity, 1);
    double spacing[2] = {bat_dxf_number(entity, 44, 0), bat_dxf_number(entity, 45, 0)};
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++) {
            walker inner = *w;
            bat_matrix cell = scaling;
            cell.rows[0][3] += column * spacing[0];
            cell.rows[1][3] += row * spacing[1];
            inner.placement = bat_affine_product(outer, cell);
            if (!walk(&inner, block))
                return false;
        }
    return true;
}

static bool add_curve(const walker *w, const bat_dxf_entity *entity, bat_dxf_curve_reader *read) {
    bat_reader *reader = w->reader;
    BAT_AUTO(bat_curve_list_free) bat_curve_list curves = {0};
    reader->line = entity->groups->line;
    if (!bat_dxf_check_numbers(reader, entity))
        return false;
    if (!read(reader, entity, &curves)) {
        bat_error cause = reader->error;
        return BAT_FAIL(&reader->error, cause.status, "%s: %s", entity->groups->text,
                        cause.message);
    }
    if (curves.count == 0)
        bat_note_skipped(&reader->notes, "of no size");
    return curves.count == 0 ||
           bat_reader_add_curve(
               reader, bat_curve_transform(curves.items[0], &w->placement, &reader->error));
}

// A layer that is off still shows what its INSERTs have on other layers; a frozen one does not.
static bool is_switched_off(const walker *w, bool inserts) {
    const bat_dxf_entity *layer = bat_names_find(&w->drawing->layers, w->layer);
    return layer && !bat_reader_wants_layer(w->reader, w->layer) &&
           (bat_dxf_integer(layer, 70, 0) & FROZEN ||
            (!inserts && bat_dxf_integer(layer, 62, 7) < 0));
}

static bool visit(const walker *outer, const bat_dxf_entity *entity) {
    if (bat_dxf_is(entity, "VERTEX") || bat_dxf_is(entity, "SEQEND") ||
        bat_dxf_is(entity, "VIEWPORT"))
        return true;
    walker w = *outer;
    const char *layer = bat_dxf_text(entity, 8, "0"), *skipped = NULL;
    const bat_dxf_block *block = block_of(w.drawing, entity);
    bat_dxf_curve_reader *read = bat_dxf_reader_for(entity);
    w.layer = strcmp(layer, "0") == 0 ? w.layer : layer;
    w.chosen = w.chosen || bat_reader_wants_layer(w.reader, w.layer);
    w.depth++;
    if (!w.chosen && !block)
        return true;
    if (outer->depth == 0 && bat_dxf_integer(entity, 67, 0) != 0)
        skipped = "in paper space";
    else if (bat_dxf_integer(entity, 60, 0) != 0 || is_switched_off(&w, block != NULL))
        skipped = "hidden";
    else if (block && bat_dxf_integer(block->head, 70, 0) & EXTERNAL && block->first == block->end)
        skipped = "INSERT of another file";
    else if (!block && !read)
        skipped = bat_dxf_is(entity, "INSERT")     ? "INSERT of a missing block"
                  : bat_dxf_is(entity, "POLYLINE") ? "POLYLINE mesh"
                                                   : entity->groups->text;
    else
        return block ? insert(&w, entity, block) : add_curve(&w, entity, read);
    if (w.chosen)
        bat_note_skipped(&w.reader->notes, skipped);
    return true;
}

static bool walk(const walker *w, const bat_dxf_block *block) {
    for (const bat_dxf_entity *entity = block->first; entity < block->end; entity++)
        if (!visit(w, entity))
            return false;
    return true;
}

// Entities may be on layers that the table does not list.
static bool check_layers(bat_reader *reader, const bat_dxf_drawing *drawing) {
    if (reader->options.layer_count == 0)
        return true;
    BAT_AUTO(bat_release)
    const char **names = bat_alloc(drawing->entity_count, sizeof(char *), &reader->error);
    for (size_t i = 0; names && i < drawing->entity_count; i++) {
        const bat_dxf_entity *entity = &drawing->entities[i];
        names[i] = bat_dxf_text(entity, bat_dxf_is(entity, "LAYER") ? 2 : 8, "0");
    }
    return names && bat_reader_check_layers(reader, names, drawing->entity_count);
}

static bool settle_dimension(bat_reader *reader) {
    bat_objects *objects = &reader->objects;
    bat_box box = {0};
    for (size_t i = 0; i < objects->count; i++) {
        bat_box_join(&box, &objects->items[i].curve->box);
    }
    // CAD programs leave specks such as 1e-15 in z.
    bool flat = box.high[2] - box.low[2] <= 1e-12 * bat_box_size(&box);
    if (reader->options.dimension ? reader->options.dimension == 3 : !flat)
        return true;
    for (size_t i = 0; i < objects->count; i++) {
        BAT_CURVE(spatial) = objects->items[i].curve;
        if (!(objects->items[i].curve = bat_curve_with_dimension(spatial, 2, &reader->error)))
            return false;
    }
    return true;
}

bool bat_read_dxf(bat_reader *reader, char *text) {
    BAT_AUTO(bat_dxf_drawing_free) bat_dxf_drawing drawing = {0};
    if (!bat_dxf_parse(reader, text, &drawing) || !check_layers(reader, &drawing))
        return false;
    const bat_unit *units = bat_unit_of_dxf(drawing.units_code);
    if (!units && drawing.units_code != 0 && reader->options.units)
        return BAT_REFUSE(reader, 0, "cannot convert from the units with $INSUNITS %d",
                          drawing.units_code);
    double scale = bat_reader_scale(reader, units), written = 0;
    walker w = {.reader = reader,
                .drawing = &drawing,
                .placement = bat_matrix_scaling(3, (double[]){scale, scale, scale}, (double[3]){0}),
                .layer = "0",
                .chosen = reader->options.layer_count == 0};
    for (size_t i = 0; i < drawing.entity_count; i++)
        written += own_cost(&drawing.entities[i]);
    return measure(&w, &drawing.model, 0) &&
           bat_reader_check_expansion(reader, drawing.model.cost - written, "INSERT") &&
           walk(&w, &drawing.model) && settle_dimension(reader);
}
