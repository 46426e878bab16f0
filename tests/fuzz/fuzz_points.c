// Fuzzes the readers of tables and airfoils.
#include "files.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    fuzz_reader("csv", data, size);
    return fuzz_reader("dat", data, size);
}
