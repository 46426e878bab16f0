// batten's own format, which docs/files.md describes.
#ifndef BAT_FORMAT_JSON_H
#define BAT_FORMAT_JSON_H

/// Goes up only for a change that an older release would misread. Every version stays readable.
#define BAT_JSON_VERSION 1

/// In the order of bat_mesh_scheme.
#define BAT_JSON_SCHEMES "catmull-clark", "loop", "doo-sabin"

#endif
