// Units of length.
#ifndef BAT_FORMAT_UNITS_H
#define BAT_FORMAT_UNITS_H

#include <stdbool.h>

typedef struct bat_unit {
    const char *name;
    /// The size in millimetres, as a fraction of whole numbers so that ratios round only once.
    double numerator, denominator;
    const char *step_name; ///< An SI prefix or a name; NULL where STEP has no usual one.
    int dxf_code;          ///< The value of $INSUNITS, or 0.
    bool in_css;
} bat_unit;

/// The last has no name.
extern const bat_unit bat_units[];

/// These give NULL for a unit that is not known.
const bat_unit *bat_unit_named(const char *name);
const bat_unit *bat_unit_of_dxf(int code);

/// What one `from` measures in `to`.
double bat_unit_ratio(const bat_unit *from, const bat_unit *to);

#endif
