// Fuzzes SVG path data.
#include "files.h"

#include "format/svg/path_data.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = strndup((const char *)data, size);
    bat_curve_list curves = {0};
    bat_reader reader = {0};
    require(bat_svg_path(text, &curves, &reader.error) || reader.error.message[0], "no cause",
            &reader.error);
    for (size_t i = 0; i < curves.count; i++)
        bat_reader_add_curve(&reader, bat_curve_take(&curves.items[i]));
    write_and_read("json", &reader, true);
    write_and_read("dxf", &reader, false);
    bat_reader_free(&reader);
    bat_curve_list_free(&curves);
    free(text);
    return 0;
}
