#include "format/units.h"

#include <stddef.h>
#include <strings.h>

const bat_unit bat_units[] = {
    {"mm", 1, 1, 4, ".MILLI.", true},
    {"cm", 10, 1, 5, ".CENTI.", true},
    {"m", 1000, 1, 6, "$", false},
    {"in", 254, 10, 1, "INCH", true},
    {"ft", 3048, 10, 2, "FOOT", false},
    {"px", 254, 960, 0, NULL, true},
    {"pt", 254, 720, 0, NULL, true},
    {"pc", 254, 60, 0, NULL, true},
    {"nm", 1, 1e6, 12, ".NANO.", false},
    {"um", 1, 1000, 13, ".MICRO.", false},
    {"dm", 100, 1, 14, ".DECI.", false},
    {"km", 1e6, 1, 7, ".KILO.", false},
    {"microinch", 254, 1e7, 8, NULL, false},
    {"mil", 254, 1e4, 9, NULL, false},
    {"yd", 9144, 10, 10, NULL, false},
    {"mi", 1609344, 1, 3, NULL, false},
    {"us-ft", 1200000, 3937, 21, NULL, false},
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
