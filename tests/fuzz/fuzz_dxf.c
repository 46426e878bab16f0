// Fuzzes the DXF reader.
#include "files.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    return fuzz_reader("dxf", data, size);
}
