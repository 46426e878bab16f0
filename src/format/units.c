#include "format/units.h"

#include <stddef.h>
#include <strings.h>

const bat_unit bat_units[] = {
    {"mm", 1, 1, 4, ".MILLI."},
    {"cm", 10, 1, 5, ".CENTI."},
    {"m", 1000, 1, 6, "$"},
    {"in", 254, 10, 1, "INCH"},
    {"ft", 3048, 10, 2, "FOOT"},
    {"px", 254, 960, 0, NULL},
    {"pt", 254, 720, 0, NULL},
    {"pc", 254, 60, 0, NULL},
    {"nm", 1, 1e6, 12, ".NANO."},
    {"um", 1, 1000, 13, ".MICRO."},
    {"dm", 100, 1, 14, ".DECI."},
    {"km", 1e6, 1, 7, ".KILO."},
    {"microinch", 254, 1e7, 8, NULL},
    {"mil", 254, 1e4, 9, NULL},
    {"yd", 9144, 10, 10, NULL},
    {"mi", 1609344, 1, 3, NULL},
    {"us-ft", 1200000, 3937, 21, NULL},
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
