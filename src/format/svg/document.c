#include "format/svg/document.h"

#include <stdlib.h>
#include <string.h>

#define XML_DTD // Declares the limits on entities.
#include <expat.h>

enum { CHUNK = 1 << 28, ENTITY_GROWTH = 10, ENTITY_FREE_BYTES = 8 << 20 };

static const char SVG_NAMESPACE[] = "http://www.w3.org/2000/svg|";

typedef struct builder {
    bat_reader *reader;
    bat_svg_document *document;
    XML_Parser parser;
    bat_svg_node *open, *newest;
    int depth, foreign_depth;
    double budget; ///< A DTD's default attributes grow a file too, and expat does not count them.
    bool failed;
} builder;

char *bat_svg_attribute(const bat_svg_node *node, const char *name) {
    for (char **attribute = node->attributes; *attribute; attribute += 2)
        if (strcmp(*attribute, name) == 0)
            return attribute[1];
    return NULL;
}

bool bat_svg_is(const bat_svg_node *node, const char *name) {
    return strcmp(node->name, name) == 0;
}

static void stop(builder *b) {
    b->failed = true;
    XML_StopParser(b->parser, XML_FALSE);
}

// Files written by hand often have no namespace. NULL for an element of another.
static const char *svg_name(const char *name) {
    if (strncmp(name, SVG_NAMESPACE, strlen(SVG_NAMESPACE)) == 0)
        return name + strlen(SVG_NAMESPACE);
    return strchr(name, '|') ? NULL : name;
}

// Of other namespaces only xlink:href and inkscape:label matter; the rest must match no name.
static const char *attribute_name(const char *name) {
    const char *bar = strrchr(name, '|');
    if (!bar)
        return name;
    return strcmp(bar, "|href") == 0 ? "xlink:href" : strcmp(bar, "|label") == 0 ? "label" : "";
}

static bat_svg_node *make_node(builder *b, const char *name, const char **attributes) {
    size_t count = 0, bytes = strlen(name) + 1;
    for (; attributes[count]; count++)
        bytes += strlen(count % 2 ? attributes[count] : attribute_name(attributes[count])) + 1;
    b->budget -= (double)bytes;
    if (b->budget < 0)
        return BAT_FAIL_NULL(&b->reader->error, BAT_LIMIT,
                             "the DOCTYPE makes the file more than %d times as long",
                             ENTITY_GROWTH);
    bat_svg_node *node =
        bat_scratch_alloc(&b->document->memory, 1,
                          sizeof *node + (count + 1) * sizeof(char *) + bytes, &b->reader->error);
    if (!node)
        return NULL;
    *node = (bat_svg_node){.attributes = (char **)(node + 1),
                           .parent = b->open,
                           .line = XML_GetCurrentLineNumber(b->parser),
                           .own_cost = BAT_ELEMENT_COST + (double)bytes / 2};
    char *text = (char *)(node->attributes + count + 1);
    for (size_t i = 0; i < count; i++) {
        node->attributes[i] = text;
        text = stpcpy(text, i % 2 ? attributes[i] : attribute_name(attributes[i])) + 1;
    }
    node->attributes[count] = NULL;
    node->name = memcpy(text, name, strlen(name) + 1);
    return node;
}

static bool open_element(builder *b, const char *full_name, const char **attributes) {
    const char *name = svg_name(full_name);
    size_t line = XML_GetCurrentLineNumber(b->parser);
    if (!bat_reader_check_depth(b->reader, line, ++b->depth))
        return false;
    if (b->depth == 1 && (!name || strcmp(name, "svg") != 0))
        return BAT_REFUSE(b->reader, line, "this is not SVG: its first element is '%s'",
                          BAT_EXCERPT(name ? name : strrchr(full_name, '|') + 1));
    if (b->foreign_depth > 0 || !name) {
        b->foreign_depth++;
        return true;
    }
    bat_svg_node *node = make_node(b, name, attributes), *parent = b->open;
    if (!node)
        return false;
    if (parent) {
        *(parent->last_child ? &parent->last_child->sibling : &parent->child) = node;
        parent->last_child = b->newest->following = node;
    } else {
        b->document->root = node;
    }
    b->open = b->newest = node;
    return true;
}

static void on_start(void *data, const char *name, const char **attributes) {
    builder *b = data;
    if (!b->failed && !open_element(b, name, attributes))
        stop(b);
}

static void on_end(void *data, const char *name) {
    builder *b = data;
    (void)name;
    b->depth--;
    if (b->foreign_depth > 0)
        b->foreign_depth--;
    else if (!b->failed)
        b->open = b->open->parent;
}

static void on_text(void *data, const char *text, int length) {
    builder *b = data;
    bat_svg_document *document = b->document;
    if (b->failed || !b->open || !bat_svg_is(b->open, "style"))
        return;
    if (!bat_reserve(&document->sheet, &document->sheet_capacity,
                     document->sheet_length + length + 1, 1, &b->reader->error)) {
        stop(b);
        return;
    }
    memcpy(document->sheet + document->sheet_length, text, length);
    document->sheet_length += length;
    document->sheet[document->sheet_length] = '\0';
}

static int on_external_entity(XML_Parser parser, const char *context, const char *base,
                              const char *system_id, const char *public_id) {
    (void)context, (void)base, (void)system_id, (void)public_id;
    bat_note_skipped(&((builder *)XML_GetUserData(parser))->reader->notes, "external entity");
    return XML_STATUS_OK;
}

static bool run_parser(builder *b, const char *text) {
    // XML allows nothing before its declaration, but pasted files often start with a blank line.
    if (strncmp(bat_skip_spaces(text), "<?xml ", 6) == 0)
        text = bat_skip_spaces(text);
    size_t left = strlen(text);
    b->budget = ENTITY_GROWTH * (double)left + ENTITY_FREE_BYTES;
    for (bool last = false; !last; text += last ? 0 : CHUNK, left -= CHUNK) {
        last = left <= CHUNK;
        if (XML_Parse(b->parser, text, last ? (int)left : CHUNK, last) == XML_STATUS_OK)
            continue;
        enum XML_Error code = XML_GetErrorCode(b->parser);
        b->reader->line = XML_GetCurrentLineNumber(b->parser);
        if (b->failed)
            return false;
        if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH)
            return BAT_FAIL(&b->reader->error, BAT_LIMIT,
                            "XML entities make the file more than %d times as long, the limit",
                            ENTITY_GROWTH);
        return BAT_FAIL(&b->reader->error, BAT_INVALID, "broken XML: %s",
                        code == XML_ERROR_NO_ELEMENTS ? "the file ends too soon"
                                                      : XML_ErrorString(code));
    }
    return true;
}

bool bat_svg_parse(bat_reader *reader, const char *text, bat_svg_document *document) {
    builder b = {
        .reader = reader, .document = document, .parser = XML_ParserCreateNS("UTF-8", '|')};
    if (!b.parser)
        return BAT_FAIL(&reader->error, BAT_NO_MEMORY, "out of memory");
    XML_SetUserData(b.parser, &b);
    XML_SetElementHandler(b.parser, on_start, on_end);
    XML_SetCharacterDataHandler(b.parser, on_text);
    XML_SetExternalEntityRefHandler(b.parser, on_external_entity);
    XML_SetBillionLaughsAttackProtectionMaximumAmplification(b.parser, ENTITY_GROWTH);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(b.parser, ENTITY_FREE_BYTES);
    bool ok = run_parser(&b, text);
    XML_ParserFree(b.parser);
    return ok;
}

void bat_svg_document_free(bat_svg_document *document) {
    free(document->sheet);
    bat_scratch_free(&document->memory);
}
