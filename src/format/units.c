#include "format/units.h"

#include <stddef.h>
#include <strings.h>

const bat_unit bat_units[] = {
    {"mm", 1, 1, ".MILLI.", 4, true},
    {"cm", 10, 1, ".CENTI.", 5, true},
    {"m", 1000, 1, "$", 6, false},
    {"in", 254, 10, "INCH", 1, true},
    {"ft", 3048, 10, "FOOT", 2, false},
    {"px", 254, 960, NULL, 0, true},
    {"pt", 254, 720, NULL, 0, true},
    {"pc", 254, 60, NULL, 0, true},
    {"nm", 1, 1e6, ".NANO.", 12, false},
    {"um", 1, 1000, ".MICRO.", 13, false},
    {"dm", 100, 1, ".DECI.", 14, false},
    {"km", 1e6, 1, ".KILO.", 7, false},
    {"microinch", 254, 1e7, NULL, 8, false},
    {"mil", 254, 1e4, NULL, 9, false},
    {"yd", 9144, 10, NULL, 10, false},
    {"mi", 1609344, 1, NULL, 3, false},
    {"us-ft", 1200000, 3937, NULL, 21, false},
    {0},
};

const bat_unit *bat_unit_named(const char *name) {
    for (const bat_unit *unit = bat_units; unit->name; unit++)
        if (strcasecmp(unit->name, name) == 0)
            return unit;
    return NULL;
}

const bat_unit *bat_unit_of_dxf(int code) {
    for (const bat_unit *unit = bat_units; code != 0 && unit->name; unit++)
        if (unit->dxf_code == code)
            return unit;
    return NULL;
}

double bat_unit_ratio(const bat_unit *from, const bat_unit *to) {
    return (from->numerator * to->denominator) / (from->denominator * to->numerator);
}
