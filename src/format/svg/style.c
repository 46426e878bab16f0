// The part of CSS that drawing programs write: selectors of one type, class or id.
#include "format/svg/resolve.h"

#include "format/names.h"

#include <string.h>

enum { LONGEST_VALUE = 1000 };

static const char *const PROPERTY_NAMES[BAT_SVG_PROPERTIES] = {
    "display",   "visibility", "opacity",      "transform",  "transform-origin", "transform-box",
    "clip-path", "mask",       "marker-start", "marker-mid", "marker-end",       "font-size"};

// Ranks, from the weakest. Within one, the later declaration wins.
static const double BY_TYPE = 1e10, BY_CLASS = 1e11, BY_ID = 1e12, INLINE = 1e13, IMPORTANT = 1e14;

typedef struct declarations {
    const char *values[BAT_SVG_PROPERTIES];
    double ranks[BAT_SVG_PROPERTIES];
} declarations;

typedef struct sheet {
    bat_names selectors; ///< "path" and "*".
    bat_names classes, ids;
} sheet;

static void free_sheet(sheet *s) {
    bat_names_free(&s->selectors);
    bat_names_free(&s->classes);
    bat_names_free(&s->ids);
}

static void blank_comments(char *text) {
    while ((text = strstr(text, "/*"))) {
        char *close = strstr(text + 2, "*/");
        size_t length = close ? (size_t)(close + 2 - text) : strlen(text);
        text = (char *)memset(text, ' ', length) + length;
    }
}

// Returns whether any of them matters here.
static bool read_declarations(char *text, double rank, declarations *result) {
    bool any = false;
    for (char *name; (name = strsep(&text, ";"));) {
        char *value = strchr(name, ':');
        if (!value)
            continue;
        *value++ = '\0';
        char *bang = strchr(value, '!');
        if (bang)
            *bang = '\0';
        name = bat_trim(name);
        for (int i = 0; i < BAT_SVG_PROPERTIES; i++)
            if (strcasecmp(name, PROPERTY_NAMES[i]) == 0) {
                result->values[i] = bat_trim(value);
                result->ranks[i] = rank + (bang ? IMPORTANT : 0);
                any = true;
            }
    }
    return any;
}

static void cascade(const declarations *from, double rank, declarations *onto) {
    for (int i = 0; from && i < BAT_SVG_PROPERTIES; i++)
        if (from->values[i] && from->ranks[i] + rank >= onto->ranks[i]) {
            onto->values[i] = from->values[i];
            onto->ranks[i] = from->ranks[i] + rank;
        }
}

static bool add_rule(bat_reader *reader, bat_svg_document *document, sheet *s, char *selectors,
                     const declarations *body) {
    // A value is read again for each element that it applies to.
    for (int i = 0; i < BAT_SVG_PROPERTIES; i++)
        if (body->values[i] && i != BAT_SVG_MASK && strlen(body->values[i]) > LONGEST_VALUE)
            return BAT_FAIL(&reader->error, BAT_LIMIT,
                            "a %s in the style sheet is longer than the limit of %d characters",
                            PROPERTY_NAMES[i], LONGEST_VALUE);
    for (char *selector; (selector = strsep(&selectors, ","));) {
        selector = bat_trim(selector);
        bat_names *names = *selector == '.'   ? &s->classes
                           : *selector == '#' ? &s->ids
                                              : &s->selectors;
        const char *name = selector + (names != &s->selectors);
        if (strpbrk(name, " \t\n.#:[>+~")) {
            if (body->values[BAT_SVG_DISPLAY] || body->values[BAT_SVG_VISIBILITY] ||
                body->values[BAT_SVG_TRANSFORM])
                bat_note(&reader->notes, 0, "the style rule for '%s' was not applied",
                         BAT_EXCERPT(selector));
            continue;
        }
        declarations *copy = bat_scratch_alloc(&document->memory, 1, sizeof *copy, &reader->error);
        if (!copy || !bat_names_add(names, name, copy, &reader->error))
            return false;
        *copy = *body;
    }
    return true;
}

// Gathers the rules of each name in the first of them.
static void merge_rules(bat_names *names) {
    bat_names_sort(names);
    for (size_t first = 0, i = 1; i < names->count; i++)
        if (strcmp(names->entries[i].name, names->entries[first].name) == 0)
            cascade(names->entries[i].item, 0, names->entries[first].item);
        else
            first = i;
}

static bool read_sheet(bat_reader *reader, bat_svg_document *document, sheet *s) {
    char *text = document->sheet;
    blank_comments(text);
    for (size_t order = 1;; order++) {
        char *open = text + strcspn(text, "{;"), *close = open;
        if (!*open)
            break;
        for (long depth = 0; *close && (depth += (*close == '{') - (*close == '}')) > 0;)
            close++;
        char *selectors = text;
        bool block = *open == '{';
        text = close + (*close != '\0');
        *open = *close = '\0';
        declarations body = {0};
        if (block && *bat_skip_spaces(selectors) != '@' &&
            read_declarations(open + 1, (double)order, &body) &&
            !add_rule(reader, document, s, selectors, &body))
            return false;
    }
    merge_rules(&s->selectors);
    merge_rules(&s->classes);
    merge_rules(&s->ids);
    return true;
}

static void style_node(const sheet *s, bat_svg_node *node) {
    declarations result = {0}, own = {0};
    for (int i = 0; i < BAT_SVG_PROPERTIES; i++) {
        char *value = bat_svg_attribute(node, PROPERTY_NAMES[i]);
        result.values[i] = value ? bat_trim(value) : NULL;
    }
    const char *id = bat_svg_attribute(node, "id");
    char *classes = bat_svg_attribute(node, "class"), *style = bat_svg_attribute(node, "style");
    cascade(bat_names_find(&s->selectors, "*"), 0, &result);
    cascade(bat_names_find(&s->selectors, node->name), BY_TYPE, &result);
    for (const char *name; classes && (name = bat_take_word(&classes, ""));)
        cascade(bat_names_find(&s->classes, name), BY_CLASS, &result);
    if (id)
        cascade(bat_names_find(&s->ids, id), BY_ID, &result);
    if (style) {
        blank_comments(style);
        read_declarations(style, INLINE, &own);
        cascade(&own, 0, &result);
    }
    memcpy(node->style, result.values, sizeof node->style);
}

bool bat_svg_resolve_styles(bat_reader *reader, bat_svg_document *document) {
    BAT_AUTO(free_sheet) sheet s = {0};
    if (document->sheet && !read_sheet(reader, document, &s))
        return false;
    for (bat_svg_node *node = document->root; node; node = node->following)
        style_node(&s, node);
    return true;
}
