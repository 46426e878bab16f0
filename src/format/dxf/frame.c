// AutoCAD 2000 is the oldest version with splines. Its readers insist on handles, all the tables,
// both spaces and a root dictionary.
#include "format/dxf/frame.h"

#include "base/vector.h"

// Handles below the first free one are spelt out in the fixed sections.
enum { MODEL_SPACE = 0x1F, FIRST_FREE_HANDLE = 0x30, LONGEST_LAYER = 255 };

static const char OTHER_TABLES[] =
    "0 TABLE 2 STYLE 5 3 330 0 100 AcDbSymbolTable 70 1 "
    "0 STYLE 5 11 330 3 100 AcDbSymbolTableRecord 100 AcDbTextStyleTableRecord 2 Standard 70 0 "
    "40 0 41 1 50 0 71 0 42 2.5 3 txt 0 ENDTAB "
    "0 TABLE 2 VIEW 5 6 330 0 100 AcDbSymbolTable 70 0 0 ENDTAB "
    "0 TABLE 2 UCS 5 7 330 0 100 AcDbSymbolTable 70 0 0 ENDTAB "
    "0 TABLE 2 APPID 5 9 330 0 100 AcDbSymbolTable 70 1 "
    "0 APPID 5 12 330 9 100 AcDbSymbolTableRecord 100 AcDbRegAppTableRecord 2 ACAD 70 0 0 ENDTAB "
    "0 TABLE 2 DIMSTYLE 5 A 330 0 100 AcDbSymbolTable 70 1 100 AcDbDimStyleTable 71 0 "
    "0 DIMSTYLE 105 27 330 A 100 AcDbSymbolTableRecord 100 AcDbDimStyleTableRecord 2 Standard "
    "70 0 340 11 0 ENDTAB "
    "0 TABLE 2 BLOCK_RECORD 5 1 330 0 100 AcDbSymbolTable 70 2 "
    "0 BLOCK_RECORD 5 1F 330 1 100 AcDbSymbolTableRecord 100 AcDbBlockTableRecord 2 *Model_Space "
    "0 BLOCK_RECORD 5 1B 330 1 100 AcDbSymbolTableRecord 100 AcDbBlockTableRecord 2 *Paper_Space "
    "0 ENDTAB 0 ENDSEC";

static const char BLOCKS[] =
    "0 SECTION 2 BLOCKS "
    "0 BLOCK 5 20 330 1F 100 AcDbEntity 8 0 100 AcDbBlockBegin 2 *Model_Space 70 0 10 0 20 0 30 0 "
    "3 *Model_Space 0 ENDBLK 5 21 330 1F 100 AcDbEntity 8 0 100 AcDbBlockEnd "
    "0 BLOCK 5 1C 330 1B 100 AcDbEntity 67 1 8 0 100 AcDbBlockBegin 2 *Paper_Space 70 0 10 0 20 0 "
    "30 0 3 *Paper_Space 0 ENDBLK 5 1D 330 1B 100 AcDbEntity 67 1 8 0 100 AcDbBlockEnd 0 ENDSEC";

static const char OBJECTS[] =
    "0 SECTION 2 OBJECTS "
    "0 DICTIONARY 5 C 330 0 100 AcDbDictionary 281 1 3 ACAD_GROUP 350 D 3 ACAD_PLOTSTYLENAME 350 E "
    "0 DICTIONARY 5 D 330 C 100 AcDbDictionary 281 1 "
    "0 ACDBDICTIONARYWDFLT 5 E 330 C 100 AcDbDictionary 281 1 3 Normal 350 F "
    "100 AcDbDictionaryWithDefault 340 F 0 ACDBPLACEHOLDER 5 F 330 E 0 ENDSEC";

void bat_dxf_put_number(const bat_dxf_output *output, int code, double value) {
    fprintf(output->writer->stream, "%3d\n%s\n", code, BAT_TEXT(value));
}

void bat_dxf_put_point(const bat_dxf_output *output, int code, const double *point, int dimension) {
    for (int axis = 0; axis < dimension; axis++)
        bat_dxf_put_number(output, code + 10 * axis, point[axis]);
}

void bat_dxf_put(const bat_dxf_output *output, const char *groups) {
    for (bool code = true; *groups; code = !code) {
        int length = (int)strcspn(groups, " ");
        fprintf(output->writer->stream, "%*.*s\n", code ? 3 : 0, length, groups);
        groups = bat_skip_spaces(groups + length);
    }
}

static void put_handles(const bat_dxf_output *output, size_t handle, size_t owner) {
    fprintf(output->writer->stream, "  5\n%zX\n330\n%zX\n", handle, owner);
}

static void put_name(const bat_dxf_output *output, int code, const char *name) {
    FILE *stream = output->writer->stream;
    fprintf(stream, "%3d\n", code);
    while (*name) {
        int character = bat_take_utf8(&name);
        // The header names Windows-1252, which agrees with Unicode from 0xA0 to 0xFF.
        if (character > 0xFF || (character > '~' && character < 0xA0))
            fprintf(stream, "\\U+%04X", character);
        else
            fputc(character, stream);
    }
    fputc('\n', stream);
}

size_t bat_dxf_start_entity(bat_dxf_output *output, const char *type, size_t owner) {
    put_name(output, 0, type);
    put_handles(output, output->next_handle, owner ? owner : MODEL_SPACE);
    bat_dxf_put(output, "100 AcDbEntity");
    put_name(output, 8, output->layer ? output->layer : "0");
    return output->next_handle++;
}

static void put_header(const bat_dxf_output *output, const bat_box *box) {
    const bat_unit *units = bat_writer_units(output->writer);
    bat_dxf_put(output, "0 SECTION 2 HEADER 9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_1252 "
                        "9 $HANDSEED 5 7FFFFFFF 9 $EXTMIN");
    bat_dxf_put_point(output, 10, box->low, 3);
    bat_dxf_put(output, "9 $EXTMAX");
    bat_dxf_put_point(output, 10, box->high, 3);
    bat_dxf_put(output, "9 $INSUNITS");
    bat_dxf_put_number(output, 70, units->dxf_code);
    bat_dxf_put(output, "9 $MEASUREMENT");
    bat_dxf_put_number(output, 70, units->name[strlen(units->name) - 1] == 'm');
    bat_dxf_put(output, "0 ENDSEC 0 SECTION 2 CLASSES 0 ENDSEC");
}

// So that the drawing fills the window when it opens.
static void put_view(const bat_dxf_output *output, const bat_box *box) {
    double center[2];
    bat_lerp(box->low, box->high, 0.5, 2, center);
    bat_dxf_put(output, "0 TABLE 2 VPORT 5 8 330 0 100 AcDbSymbolTable 70 1 0 VPORT 5 29 330 8 "
                        "100 AcDbSymbolTableRecord 100 AcDbViewportTableRecord 2 *Active 70 0 "
                        "10 0 20 0 11 1 21 1");
    bat_dxf_put_point(output, 12, center, 2);
    bat_dxf_put(output, "13 0 23 0 14 1 24 1 15 1 25 1 16 0 26 0 36 1 17 0 27 0 37 0");
    bat_dxf_put_number(output, 40, bat_box_size(box) > 0 ? 1.1 * bat_box_size(box) : 1);
    bat_dxf_put(output, "41 1.5 42 50 43 0 44 0 50 0 51 0 71 0 72 1000 0 ENDTAB");
}

static void put_line_types(bat_dxf_output *output) {
    bat_dxf_put(output, "0 TABLE 2 LTYPE 5 5 330 0 100 AcDbSymbolTable 70 3");
    const char *const names[] = {"ByBlock", "ByLayer", "Continuous"};
    for (size_t i = 0; i < 3; i++) {
        bat_dxf_put(output, "0 LTYPE");
        put_handles(output, output->next_handle++, 5);
        bat_dxf_put(output, "100 AcDbSymbolTableRecord 100 AcDbLinetypeTableRecord");
        put_name(output, 2, names[i]);
        bat_dxf_put(output, "70 0 3 Solid 72 65 73 0 40 0");
    }
    bat_dxf_put(output, "0 ENDTAB");
}

static bool is_layer_name(const char *name) {
    size_t length = strlen(name);
    if (length == 0 || length > LONGEST_LAYER || *name == ' ' || name[length - 1] == ' ')
        return false;
    while (*name) {
        int character = bat_take_utf8(&name);
        if (character < ' ' || character > 0xFFFF ||
            (character < 0x80 && strchr("<>/\\\":;?*|=,`", character)))
            return false;
    }
    return true;
}

static int compare_names(const void *a, const void *b) {
    return strcasecmp(*(const char *const *)a, *(const char *const *)b);
}

static bool put_layers(bat_dxf_output *output) {
    bat_writer *writer = output->writer;
    size_t count = writer->options.layer_count + 1, colours = 0;
    BAT_AUTO(bat_release) const char **names = bat_alloc(count, sizeof(char *), &writer->error);
    if (!names)
        return false;
    for (size_t i = 0; i < count; i++)
        if (!is_layer_name(names[i] = i ? writer->options.layers[i - 1] : "0"))
            return BAT_FAIL(&writer->error, BAT_INVALID,
                            "'%s' cannot name a DXF layer, which has 1 to %d characters and none "
                            "of <>/\\\":;?*|=,`",
                            BAT_EXCERPT(names[i]), LONGEST_LAYER);
    qsort(names, count, sizeof *names, compare_names);
    bat_dxf_put(output, "0 TABLE 2 LAYER 5 2 330 0 100 AcDbSymbolTable");
    bat_dxf_put_number(output, 70, bat_min((double)count, INT16_MAX));
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && strcasecmp(names[i], names[i - 1]) == 0)
            continue;
        bat_dxf_put(output, "0 LAYER");
        put_handles(output, output->next_handle++, 2);
        bat_dxf_put(output, "100 AcDbSymbolTableRecord 100 AcDbLayerTableRecord");
        put_name(output, 2, names[i]);
        bat_dxf_put(output, "70 0");
        // Cutters tell layers apart by colour; 7 is black on white.
        bat_dxf_put_number(output, 62,
                           strcmp(names[i], "0") == 0 ? 7 : (double)(colours++ % 6 + 1));
        bat_dxf_put(output, "6 Continuous 370 -3 390 F");
    }
    bat_dxf_put(output, "0 ENDTAB");
    return true;
}

bool bat_dxf_open(bat_dxf_output *output) {
    bat_writer *writer = output->writer;
    bat_box box;
    if (!bat_writer_units(writer)->dxf_code)
        return BAT_FAIL(&writer->error, BAT_INVALID, "DXF has no unit '%s'; use mm or in",
                        bat_writer_units(writer)->name);
    if (!bat_writer_bounds(writer, &box))
        return false;
    output->next_handle = FIRST_FREE_HANDLE;
    put_header(output, &box);
    bat_dxf_put(output, "0 SECTION 2 TABLES");
    put_view(output, &box);
    put_line_types(output);
    if (!put_layers(output))
        return false;
    bat_dxf_put(output, OTHER_TABLES);
    bat_dxf_put(output, BLOCKS);
    bat_dxf_put(output, "0 SECTION 2 ENTITIES");
    return true;
}

void bat_dxf_close(const bat_dxf_output *output) {
    bat_dxf_put(output, "0 ENDSEC");
    bat_dxf_put(output, OBJECTS);
    bat_dxf_put(output, "0 EOF");
}
