#include "format/dxf/drawing.h"

#include "base/vector.h"

enum { COMMENT = 999, HIGHEST_CODE = 1071 };

static bool holds_number(int code) {
    return (code >= 10 && code <= 99) || (code >= 210 && code <= 239);
}

// Before 2007, a character beyond the code page is written as \U+00E9.
static void decode_name(char *text) {
    char *out = text;
    for (; *text; text++) {
        if (strncmp(text, "\\U+", 3) == 0 && strnlen(text, 7) == 7) {
            char digits[5] = {text[3], text[4], text[5], text[6]};
            unsigned code = (unsigned)strtoul(digits, NULL, 16);
            if (strspn(digits, "0123456789ABCDEFabcdef") == 4 && code > 0) {
                out += bat_put_utf8(code, out);
                text += 6;
                continue;
            }
        }
        *out++ = *text;
    }
    *out = '\0';
}

static bool read_groups(bat_reader *reader, char *text, bat_dxf_drawing *drawing) {
    for (uint32_t line = 1; *text; line++) {
        const char *code_text = bat_trim(bat_take_line(&text));
        double code;
        if (!*code_text)
            continue;
        if (!bat_parse_number(code_text, &code) || !bat_is_whole(code, -5, HIGHEST_CODE))
            return BAT_REFUSE(reader, line, "%sexpected a group code, got '%s'",
                              drawing->group_count ? "" : "this is not an ASCII DXF file: ",
                              BAT_EXCERPT(code_text));
        if (!*text)
            return BAT_REFUSE(reader, line, "the file is cut short: group %.0f has no value", code);
        char *value = bat_trim(bat_take_line(&text));
        bat_dxf_group group = {(int)code, ++line, value, NAN};
        if (group.code == 0 && strcasecmp(value, "EOF") == 0)
            break;
        if (holds_number(group.code) && !bat_parse_number(value, &group.number))
            group.number = NAN;
        if (group.code == 2 || group.code == 8)
            decode_name(value);
        if (!bat_reserve(&drawing->groups, &drawing->group_capacity, drawing->group_count + 1,
                         sizeof group, &reader->error))
            return false;
        drawing->groups[drawing->group_count] = group;
        drawing->group_count += group.code != COMMENT;
    }
    return true;
}

// A file written by hand may start without "0 SECTION", so its first groups are an entity too.
static bool split_entities(bat_reader *reader, bat_dxf_drawing *drawing) {
    static const bat_dxf_group NO_TYPE = {.text = ""};
    size_t count = 0;
    for (size_t i = 0; i < drawing->group_count; i++)
        count += i == 0 || drawing->groups[i].code == 0;
    drawing->entities =
        bat_scratch_alloc(&drawing->memory, count + 1, sizeof(bat_dxf_entity), &reader->error);
    if (!drawing->entities)
        return false;
    for (size_t i = 0; i < drawing->group_count; i++) {
        if (i == 0 || drawing->groups[i].code == 0)
            drawing->entities[drawing->entity_count++] = (bat_dxf_entity){&drawing->groups[i], 0};
        drawing->entities[drawing->entity_count - 1].count++;
    }
    drawing->entities[count] = (bat_dxf_entity){&NO_TYPE, 1};
    return true;
}

static void read_header(const bat_dxf_entity *section, bat_dxf_drawing *drawing) {
    for (size_t i = 0; i + 1 < section->count; i++) {
        const bat_dxf_group *group = &section->groups[i];
        if (group->code == 9 && strcasecmp(group->text, "$INSUNITS") == 0 &&
            bat_is_whole(group[1].number, 0, INT16_MAX))
            drawing->units_code = (int)group[1].number;
    }
}

static bool index_entity(bat_reader *reader, bat_dxf_drawing *drawing, bat_dxf_entity *entity,
                         bat_dxf_block **open) {
    bool starts = bat_dxf_is(entity, "BLOCK");
    if (*open && (starts || bat_dxf_is(entity, "ENDBLK") || bat_dxf_is(entity, "ENDSEC"))) {
        (*open)->end = entity;
        *open = NULL;
    }
    const char *name = bat_dxf_text(entity, 2, "");
    if (bat_dxf_is(entity, "LAYER"))
        return bat_names_add(&drawing->layers, name, entity, &reader->error);
    if (!starts)
        return true;
    *open = bat_scratch_alloc(&drawing->memory, 1, sizeof **open, &reader->error);
    if (*open)
        **open = (bat_dxf_block){.head = entity, .first = entity + 1, .end = entity + 1};
    return *open && bat_names_add(&drawing->blocks, name, *open, &reader->error);
}

static bool find_sections(bat_reader *reader, bat_dxf_drawing *drawing) {
    bat_dxf_block *open = NULL, *model = &drawing->model;
    for (size_t i = 0; i < drawing->entity_count; i++) {
        bat_dxf_entity *entity = &drawing->entities[i];
        bool section = bat_dxf_is(entity, "SECTION") || entity->groups->code != 0;
        if (section)
            read_header(entity, drawing);
        if (section && strcasecmp(bat_dxf_text(entity, 2, ""), "ENTITIES") == 0) {
            if (model->first)
                return BAT_REFUSE(reader, entity->groups->line,
                                  "this is a second ENTITIES section");
            model->first = entity + 1;
        } else if (model->first && !model->end) {
            model->end = bat_dxf_is(entity, "ENDSEC") ? entity : NULL;
        } else if (!index_entity(reader, drawing, entity, &open)) {
            return false;
        }
    }
    size_t last_line = drawing->group_count ? drawing->groups[drawing->group_count - 1].line : 0;
    if (!model->first)
        return BAT_REFUSE(reader, last_line, "the file ends with no ENTITIES section");
    return model->end ||
           BAT_REFUSE(reader, last_line, "the file is cut short: its ENTITIES have no ENDSEC");
}

bool bat_dxf_parse(bat_reader *reader, char *text, bat_dxf_drawing *drawing) {
    drawing->blocks.any_case = drawing->layers.any_case = true;
    if (!read_groups(reader, text, drawing) || !split_entities(reader, drawing) ||
        !find_sections(reader, drawing))
        return false;
    bat_names_sort(&drawing->blocks);
    bat_names_sort(&drawing->layers);
    return true;
}

void bat_dxf_drawing_free(bat_dxf_drawing *drawing) {
    free(drawing->groups);
    bat_names_free(&drawing->blocks);
    bat_names_free(&drawing->layers);
    bat_scratch_free(&drawing->memory);
}

bool bat_dxf_is(const bat_dxf_entity *entity, const char *type) {
    return entity->groups->code == 0 && strcasecmp(entity->groups->text, type) == 0;
}

static const bat_dxf_group *find_group(const bat_dxf_entity *entity, int code) {
    for (size_t i = 0; i < entity->count; i++)
        if (entity->groups[i].code == code)
            return &entity->groups[i];
    return NULL;
}

const char *bat_dxf_text(const bat_dxf_entity *entity, int code, const char *fallback) {
    const bat_dxf_group *group = find_group(entity, code);
    return group ? group->text : fallback;
}

double bat_dxf_number(const bat_dxf_entity *entity, int code, double fallback) {
    const bat_dxf_group *group = find_group(entity, code);
    return group && !isnan(group->number) ? group->number : fallback;
}

int bat_dxf_integer(const bat_dxf_entity *entity, int code, int fallback) {
    return (int)bat_clamp(bat_dxf_number(entity, code, fallback), -INT32_MAX, INT32_MAX);
}

bool bat_dxf_point(const bat_dxf_entity *entity, int code, double point[3]) {
    for (int axis = 0; axis < 3; axis++)
        point[axis] = bat_dxf_number(entity, code + 10 * axis, 0);
    return find_group(entity, code) != NULL;
}

bool bat_dxf_check_numbers(bat_reader *reader, const bat_dxf_entity *entity) {
    for (size_t i = 0; i < entity->count; i++) {
        const bat_dxf_group *group = &entity->groups[i];
        if (holds_number(group->code) && !(fabs(group->number) <= BAT_MAX_COORDINATE))
            return BAT_REFUSE(reader, group->line,
                              "group %d of the %s must be a number%s, got '%s'", group->code,
                              BAT_EXCERPT(entity->groups->text),
                              isnan(group->number) ? "" : " below 1e100", BAT_EXCERPT(group->text));
    }
    return true;
}
