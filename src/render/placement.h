// Finding room for labels beside their points.
#ifndef BAT_RENDER_PLACEMENT_H
#define BAT_RENDER_PLACEMENT_H

#include "render/page.h"

/// A label that stands further off than this, in points, needs a line to its anchor.
#define BAT_LEADER_REACH 7.0

typedef struct bat_label_spot {
    double anchor[2], size[2];
    double gap;       ///< The least distance from the anchor to the box.
    double toward[2]; ///< The unit direction that it prefers, or zero.
    /// The direction and extra distance that it had in a like picture, which it keeps if it can.
    /// A zero direction is none. Overwritten with the choice.
    double direction[2], reach;

    bat_rect box;
    bool on_line;  ///< It could not avoid a line.
    bool on_solid; ///< Nor a marker or another label.
} bat_label_spot;

/// The box of a label whose nearest point is `gap` + `reach` from its anchor, in its direction.
bat_rect bat_label_box(const bat_label_spot *label);

/// Places the labels within `area`, clear of the page's marks and of each other.
bool bat_place_labels(const bat_page *page, bat_rect area, bat_label_spot *labels, size_t count,
                      bat_error *error);

#endif
