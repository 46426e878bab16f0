#include "render/page.h"

#include "base/memory.h"

#include <stdlib.h>

void bat_page_free(bat_page *page) {
    free(page->marks);
    free(page->names);
    bat_path_free(&page->path);
    bat_text_free(&page->text);
    *page = (bat_page){0};
}

// Copies the mark's items, which start at `items`, to the end of the page's own.
static bool add_mark(bat_page *page, bat_mark mark, const void *items, bat_error *error) {
    void *block = &page->path.nodes;
    size_t *count = &page->path.count, *capacity = &page->path.capacity, size = sizeof(bat_node);
    if (mark.kind == BAT_MARK_TEXT) {
        block = &page->text.glyphs;
        count = &page->text.count, capacity = &page->text.capacity, size = sizeof(bat_glyph);
    } else if (mark.kind == BAT_MARK_IMAGE) {
        block = &page->names;
        count = &page->names_size, capacity = &page->names_capacity, size = 1;
    }
    if (mark.count == 0)
        return true;
    if (!bat_reserve(&page->marks, &page->capacity, page->count + 1, sizeof mark, error) ||
        !bat_reserve(block, capacity, *count + mark.count, size, error))
        return false;
    char *bytes;
    memcpy(&bytes, block, sizeof bytes);
    memcpy(bytes + *count * size, items, mark.count * size);
    mark.first = *count;
    *count += mark.count;
    page->marks[page->count++] = mark;
    return true;
}

bool bat_page_add_path(bat_page *page, bat_mark_kind kind, const bat_path *path,
                       const bat_paint *paint, bat_error *error) {
    bat_mark mark = {kind, *paint, .count = path->count};
    mark.box = bat_nodes_box(path->nodes, path->count);
    if (paint->stroke.alpha > 0)
        mark.box = bat_rect_grow(mark.box, paint->width / 2);
    // Most marks lie well inside, and a file with fewer clips is smaller and easier to edit.
    mark.paint.clipped = paint->clipped && !bat_rect_holds(paint->clip, mark.box);
    if (mark.paint.clipped)
        mark.box = bat_rect_common(mark.box, paint->clip);
    return bat_rect_is_empty(mark.box) || add_mark(page, mark, path->nodes, error);
}

bool bat_page_add_text(bat_page *page, const bat_text *text, bat_mark place, bat_error *error) {
    place.kind = BAT_MARK_TEXT;
    place.count = text->count;
    return add_mark(page, place, text->glyphs, error);
}

bool bat_page_add_image(bat_page *page, const char *path, bat_rect box, bat_error *error) {
    return add_mark(page, (bat_mark){BAT_MARK_IMAGE, .count = strlen(path) + 1, .box = box}, path,
                    error);
}

bool bat_page_append(bat_page *page, const bat_page *other, double x, double y, bat_error *error) {
    size_t first_node = page->path.count;
    for (size_t i = 0; i < other->count; i++) {
        bat_mark mark = other->marks[i];
        mark.box = bat_rect_move(mark.box, x, y);
        mark.paint.clip = bat_rect_move(mark.paint.clip, x, y);
        mark.origin[0] += x;
        mark.origin[1] += y;
        const void *items = mark.kind == BAT_MARK_TEXT    ? (void *)&other->text.glyphs[mark.first]
                            : mark.kind == BAT_MARK_IMAGE ? (void *)&other->names[mark.first]
                                                          : (void *)&other->path.nodes[mark.first];
        if (!add_mark(page, mark, items, error))
            return false;
    }
    for (size_t i = first_node; i < page->path.count; i++) {
        page->path.nodes[i].at[0] += x;
        page->path.nodes[i].at[1] += y;
    }
    return true;
}

bat_rect bat_symbol_box(const bat_page *page, const bat_mark *mark, size_t offset, size_t *length) {
    const bat_node *nodes = page->path.nodes + mark->first + offset;
    *length = bat_subpath_length(nodes, mark->count - offset);
    return bat_rect_grow(bat_nodes_box(nodes, *length), mark->paint.width / 2);
}

bat_rect bat_page_ink(const bat_page *page) {
    bat_rect ink = BAT_EMPTY_RECT;
    for (size_t i = 0; i < page->count; i++)
        ink = bat_rect_union(ink, page->marks[i].box);
    return ink;
}
