#include "format/svg/resolve.h"

#include "format/names.h"

// The cost of the node with every `use` expanded, found once for each node.
static bool measure(bat_reader *reader, bat_svg_node *node, int depth) {
    if (node->cost > 0)
        return true;
    if (node->entered)
        return BAT_REFUSE(reader, node->line, "a 'use' refers to an element that holds it");
    if (!bat_reader_check_depth(reader, node->line, depth))
        return false;
    node->entered = true;
    if (node->target && !measure(reader, node->target, depth + 1))
        return false;
    double cost = node->own_cost + (node->target ? node->target->cost : 0);
    for (bat_svg_node *child = node->child; child; child = child->sibling) {
        if (!measure(reader, child, depth + 1))
            return false;
        cost += child->cost;
    }
    node->cost = cost;
    return true;
}

bool bat_svg_resolve_links(bat_reader *reader, bat_svg_document *document) {
    BAT_AUTO(bat_names_free) bat_names ids = {0};
    bat_svg_node *root = document->root;
    double written = root->own_cost;
    for (bat_svg_node *node = root; node; node = node->following) {
        const char *id = bat_svg_attribute(node, "id");
        if (id && !bat_names_add(&ids, id, node, &reader->error))
            return false;
        written += node->following ? node->following->own_cost : 0;
    }
    bat_names_sort(&ids);
    for (bat_svg_node *node = root; node; node = node->following) {
        if (!bat_svg_is(node, "use"))
            continue;
        char *link = bat_svg_attribute(node, "href");
        link = link ? link : bat_svg_attribute(node, "xlink:href");
        if (link && *(link = bat_trim(link)) == '#')
            node->target = bat_names_find(&ids, link + 1);
    }
    return measure(reader, root, 1) &&
           bat_reader_check_expansion(reader, root->cost - written, "'use'");
}
