#include "render/text/formula.h"

#include "render/libraries.h"
#include "render/text/stack.h"
#include "render/text/symbols.h"

enum { MAX_NAME = 32 };

typedef struct reader {
    bat_fonts *fonts;
    const bat_font *font;
    const char *at, *end;
    bat_text *text;
    bat_error *error;
    int depth;
} reader;

typedef struct style {
    int level; ///< 0, 1 in a script, 2 in a script's script.
    bat_alphabet alphabet;
} style;

typedef struct atom {
    bat_run run;
    bat_math_class kind;
} atom;

static bool read_atom(reader *in, style look, atom *result);
static bool read_list(reader *in, style look, char closer, bat_run *result);

static double size_of(style look) {
    return look.level == 0 ? 1 : look.level == 1 ? 0.7 : 0.55;
}

static style smaller(style look) {
    look.level++;
    return look;
}

// The next character after any spaces, or 0 at the end.
static char peek(reader *in) {
    while (in->at < in->end && (*in->at == ' ' || *in->at == '\t'))
        in->at++;
    return in->at < in->end ? *in->at : '\0';
}

static bool accept(reader *in, char character) {
    bool found = peek(in) == character;
    in->at += found;
    return found;
}

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static unsigned read_character(reader *in) {
    unsigned character = gfx.g_utf8_get_char(in->at);
    in->at += gfx.g_unichar_to_utf8(character, NULL);
    return character;
}

// Reads what follows a backslash: letters, or one other character.
static void read_name(reader *in, char name[MAX_NAME]) {
    const char *start = in->at;
    while (in->at < in->end && is_letter(*in->at) && in->at - start < MAX_NAME - 1)
        in->at++;
    if (in->at == start && in->at < in->end)
        read_character(in);
    memcpy(name, start, in->at - start);
    name[in->at - start] = '\0';
}

static bool at_right(reader *in) {
    return peek(in) == '\\' && in->end - in->at >= 6 && memcmp(in->at, "\\right", 6) == 0 &&
           (in->end - in->at == 6 || !is_letter(in->at[6]));
}

static bool shape(reader *in, const bat_font *font, const char *start, size_t length, style look,
                  bat_run *run) {
    if (!bat_fonts_shape(in->fonts, font, start, length, in->text, run, in->error))
        return false;
    bat_run_scale(in->text, run, size_of(look), size_of(look));
    return true;
}

static bool set_character(reader *in, unsigned character, style look, bat_run *run) {
    bat_font font = {BAT_MATH_FAMILY, .small = look.level > 0 && character != U'′'};
    unsigned styled = bat_math_styled(character, look.alphabet);
    if (styled != character && look.alphabet <= BAT_ALPHABET_BOLD_ITALIC &&
        !bat_fonts_have_math(in->fonts)) {
        font.italic = look.alphabet != BAT_ALPHABET_BOLD;
        font.bold = look.alphabet != BAT_ALPHABET_ITALIC;
        styled = character;
    }
    char bytes[8];
    return shape(in, &font, bytes, gfx.g_unichar_to_utf8(styled, bytes), look, run);
}

static bool set_symbol(reader *in, unsigned character, style look, atom *result) {
    result->kind = bat_math_class_of(character);
    return set_character(in, character, look, &result->run);
}

// `owner` is the command that needs it.
static bool read_argument(reader *in, const char *owner, style look, bat_run *run) {
    if (peek(in) == '\0' || strchr("}^_", peek(in)) || at_right(in))
        return BAT_FAIL(in->error, BAT_INVALID, "%s%s needs something after it",
                        is_letter(*owner) ? "\\" : "", owner);
    atom argument;
    if (!read_atom(in, look, &argument))
        return false;
    *run = argument.run;
    return true;
}

// Puts brackets as tall as `body` round it; 0 is no bracket.
static bool fence(reader *in, unsigned left, unsigned right, style look, bat_run *body) {
    bat_rect inside = body->ink;
    body->advance += body->slant;
    for (int side = 0; side < 2; side++) {
        unsigned character = side == 0 ? left : right;
        bat_run bracket;
        if (!character)
            continue;
        if (!set_character(in, character, look, &bracket))
            return false;
        bat_stack_stretch(in->text, &bracket, inside, size_of(look));
        (side == 0 ? bat_stack_prefix : bat_run_append)(in->text, body, &bracket);
    }
    return true;
}

static bool read_bracket(reader *in, unsigned *bracket) {
    char name[MAX_NAME];
    if (accept(in, '.')) {
        *bracket = 0;
        return true;
    }
    if (accept(in, '\\')) {
        read_name(in, name);
        *bracket = bat_math_symbol(name);
    } else {
        *bracket = peek(in) && strchr("()[]|/", peek(in)) ? read_character(in) : 0;
    }
    return *bracket || BAT_FAIL(in->error, BAT_INVALID, "\\left and \\right need a bracket");
}

static bool read_fenced(reader *in, style look, bat_run *run) {
    unsigned left, right;
    if (!read_bracket(in, &left) || !read_list(in, look, '\\', run))
        return false;
    in->at += strlen("\\right");
    return read_bracket(in, &right) && fence(in, left, right, look, run);
}

static bool read_fraction(reader *in, const char *name, style look, bat_run *run) {
    bool large = name[0] == 'd', bar = name[0] != 'b';
    style inner = large ? look : smaller(look);
    bat_run below;
    return read_argument(in, name, inner, run) && read_argument(in, name, inner, &below) &&
           bat_stack_fraction(in->text, run, &below, bar, large, size_of(look), in->error) &&
           (bar || fence(in, '(', ')', look, run));
}

static bool read_root(reader *in, style look, bat_run *run) {
    bat_run body, sign;
    *run = bat_run_begin(in->text);
    if (accept(in, '[')) {
        if (!read_list(in, smaller(smaller(look)), ']', run))
            return false;
        bat_run_move(in->text, run, in->text->count, 0, -0.42 * size_of(look));
        run->advance = bat_max(0, run->advance - 0.45 * size_of(look));
    }
    if (!read_argument(in, "sqrt", look, &body) || !set_character(in, U'√', look, &sign) ||
        !bat_stack_root(in->text, &body, &sign, size_of(look), in->error))
        return false;
    bat_run_append(in->text, run, &body);
    return true;
}

static bool read_words(reader *in, const char *name, style look, bat_run *run) {
    const char *close = accept(in, '{') ? memchr(in->at, '}', in->end - in->at) : NULL;
    if (!close)
        return BAT_FAIL(in->error, BAT_INVALID, "\\%s needs its text between { and }", name);
    bat_font font = *in->font;
    font.bold |= strcmp(name, "textbf") == 0;
    font.italic |= strcmp(name, "textit") == 0;
    const char *start = in->at;
    in->at = close + 1;
    return shape(in, &font, start, close - start, look, run);
}

// The position of `name` among the words of `names`, or -1.
static int find_word(const char *names, const char *name) {
    size_t length = strlen(name);
    for (int index = 0; *names; index++) {
        size_t word = strcspn(names, " ");
        if (word == length && memcmp(names, name, length) == 0)
            return index;
        names += word + (names[word] == ' ');
    }
    return -1;
}

static bool read_accent(reader *in, const char *name, unsigned character, style look,
                        bat_run *run) {
    bat_run mark;
    if (!read_argument(in, name, look, run) ||
        (character && !set_character(in, character, look, &mark)))
        return false;
    if (character == U'→')
        bat_run_scale(in->text, &mark, 0.5, 0.5);
    return bat_stack_accent(in->text, run, character ? &mark : NULL, name[0] == 'o', size_of(look),
                            in->error);
}

static bool read_command(reader *in, style look, atom *result) {
    static const unsigned accents[] = {0, 0, U'ˆ', U'ˆ', U'˜', U'˜', U'˙', U'¨', U'→'};
    static const double spaces[] = {3 / 18.0, 4 / 18.0, 5 / 18.0, -3 / 18.0, 1, 2};
    char name[MAX_NAME];
    read_name(in, name);
    bat_run *run = &result->run;
    int index;
    if (bat_math_symbol(name) == U'…' || bat_math_symbol(name) == U'⋯') {
        result->kind = BAT_MATH_OPERATOR;
        const char *dots = name[0] == 'c' ? "⋅\u2009⋅\u2009⋅" : ".\u2009.\u2009.";
        return shape(in, &(bat_font){.family = BAT_MATH_FAMILY}, dots, strlen(dots), look, run);
    }
    if (bat_math_symbol(name))
        return set_symbol(in, bat_math_symbol(name), look, result);
    if (bat_math_is_function(name)) {
        result->kind = BAT_MATH_OPERATOR;
        return shape(in, &(bat_font){.family = BAT_MATH_FAMILY}, name, strlen(name), look, run);
    }
    if ((index = find_word(", : ; ! quad qquad", name)) >= 0 || name[0] == ' ') {
        result->kind = BAT_MATH_NONE;
        run->advance = (index < 0 ? 1 / 3.0 : spaces[index]) * size_of(look);
        return true;
    }
    if ((index = find_word("mathit mathrm mathbf boldsymbol mathcal mathbb", name)) >= 0)
        return read_argument(in, name, (style){look.level, index}, run);
    if ((index = find_word("bar overline hat widehat tilde widetilde dot ddot vec", name)) >= 0)
        return read_accent(in, name, accents[index], look, run);
    if (find_word("frac tfrac dfrac binom", name) >= 0)
        return read_fraction(in, name, look, run);
    if ((index = find_word("operatorname text textrm textbf textit", name)) >= 0) {
        result->kind = index == 0 ? BAT_MATH_OPERATOR : BAT_MATH_ORDINARY;
        return read_words(in, name, look, run);
    }
    if (strcmp(name, "sqrt") == 0)
        return read_root(in, look, run);
    if (strcmp(name, "left") == 0)
        return read_fenced(in, look, run);
    return BAT_FAIL(in->error, BAT_INVALID, "unknown command \\%s", name);
}

static bool read_nucleus(reader *in, style look, atom *result) {
    if (accept(in, '{'))
        return read_list(in, look, '}', &result->run);
    if (accept(in, '\\'))
        return read_command(in, look, result);
    if (accept(in, '~')) {
        *result = (atom){result->run, BAT_MATH_NONE};
        result->run.advance = size_of(look) / 3;
        return true;
    }
    if (strchr("^_'", peek(in)))
        return true;
    unsigned character = read_character(in);
    return set_symbol(in,
                      character == '-'   ? U'−'
                      : character == '*' ? U'∗'
                                         : character,
                      look, result);
}

static bool read_atom(reader *in, style look, atom *result) {
    if (++in->depth > BAT_MAX_MATH_DEPTH)
        return BAT_FAIL(in->error, BAT_LIMIT, "the math is nested more than %d deep",
                        BAT_MAX_MATH_DEPTH);
    *result = (atom){bat_run_begin(in->text), BAT_MATH_ORDINARY};
    bool ok = read_nucleus(in, look, result);
    in->depth--;
    return ok;
}

// A prime is a superscript, and another may follow it at once.
static bool read_primes(reader *in, style look, bat_run *run) {
    *run = bat_run_begin(in->text);
    bat_run part;
    while (accept(in, '\'')) {
        if (!set_character(in, U'′', look, &part))
            return false;
        // The glyph is drawn already raised, with wide margins.
        double margin = 0.05 * size_of(look);
        bat_run_move(in->text, &part, in->text->count, -margin, 0.363 * size_of(look));
        part.advance -= 2.6 * margin;
        bat_run_append(in->text, run, &part);
    }
    if (accept(in, '^')) {
        if (!read_argument(in, "^", smaller(look), &part))
            return false;
        bat_run_append(in->text, run, &part);
    }
    return true;
}

static bool read_scripts(reader *in, style look, bat_run *base) {
    bat_part above = {0}, below = {0};
    for (char sign; (sign = peek(in)) == '^' || sign == '_' || sign == '\'';) {
        bat_part *part = sign == '_' ? &below : &above;
        if (part->present)
            return BAT_FAIL(in->error, BAT_INVALID, "two %sscripts in a row; group them with { }",
                            sign == '_' ? "sub" : "super");
        if (accept(in, '_') ? !read_argument(in, "_", smaller(look), &part->run)
                            : !read_primes(in, look, &part->run))
            return false;
        part->present = true;
        part->end = in->text->count;
    }
    if (above.present || below.present)
        bat_stack_scripts(in->text, base, &above, &below, size_of(look));
    return true;
}

// In eighteenths of an em.
static int space_between(bat_math_class left, bat_math_class right, int level) {
    if (left == BAT_MATH_NONE || right == BAT_MATH_NONE)
        return 0;
    if ((left == BAT_MATH_OPERATOR && right <= BAT_MATH_OPERATOR) ||
        (right == BAT_MATH_OPERATOR && (left == BAT_MATH_ORDINARY || left == BAT_MATH_CLOSE)))
        return 3;
    if (level > 0 || left == BAT_MATH_OPEN || right >= BAT_MATH_CLOSE)
        return 0;
    if (left == BAT_MATH_PUNCTUATION)
        return 3;
    if (left == BAT_MATH_RELATION || right == BAT_MATH_RELATION)
        return left == right ? 0 : 5;
    return left == BAT_MATH_BINARY || right == BAT_MATH_BINARY ? 4 : 0;
}

static bool unbalanced(reader *in, char closer) {
    const char *problem = peek(in) == '}' ? "a } has no {"
                          : at_right(in)  ? "a \\right has no \\left"
                          : closer == '}' ? "a { has no }"
                          : closer == ']' ? "a [ has no ]"
                                          : "a \\left has no \\right";
    return BAT_FAIL(in->error, BAT_INVALID, "%s", problem);
}

// `closer` is } or ], a backslash for \right, which is left unread, or 0 for the end.
static bool read_list(reader *in, style look, char closer, bat_run *result) {
    *result = bat_run_begin(in->text);
    bat_math_class previous = BAT_MATH_NONE;
    while (closer == '\\' ? !at_right(in) : closer ? !accept(in, closer) : peek(in) != '\0') {
        if (peek(in) == '\0' || peek(in) == '}' || at_right(in))
            return unbalanced(in, closer);
        atom next;
        if (!read_atom(in, look, &next) || !read_scripts(in, look, &next.run))
            return false;
        // A sign with nothing to its left belongs to what follows.
        if (next.kind == BAT_MATH_BINARY && previous != BAT_MATH_ORDINARY &&
            previous != BAT_MATH_CLOSE)
            next.kind = BAT_MATH_ORDINARY;
        result->advance +=
            result->slant + space_between(previous, next.kind, look.level) * size_of(look) / 18;
        bat_run_append(in->text, result, &next.run);
        if (next.kind != BAT_MATH_NONE)
            previous = next.kind;
    }
    return true;
}

bool bat_formula_set(bat_fonts *fonts, const bat_font *font, const char *start, const char *end,
                     bat_text *text, bat_run *run, bat_error *error) {
    reader in = {fonts, font, start, end, text, error, 0};
    if (!read_list(&in, (style){0}, '\0', run))
        return false;
    run->advance += run->slant;
    return true;
}
