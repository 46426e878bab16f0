#include "system/lazy.h"

#include "base/error.h"

#include <dlfcn.h>
#include <string.h>

bool bat_lazy_load(const char *soname, const char *const *names, void *table, bat_error *error) {
    void *library = *soname ? dlopen(soname, RTLD_LAZY | RTLD_LOCAL) : RTLD_DEFAULT;
    if (*soname && !library)
        return BAT_FAIL(error, BAT_IO, "this needs the library %s: %s", soname, dlerror());
    for (char *slot = table; *names; names++, slot += sizeof(void *)) {
        void *function = dlsym(library, *names);
        if (!function)
            return BAT_FAIL(error, BAT_IO, "the library %s is too old: it has no %s", soname,
                            *names);
        memcpy(slot, &function, sizeof function);
    }
    return true;
}
