#include "render/text/symbols.h"

#include <stddef.h>
#include <string.h>
#include <uchar.h>

// clang-format off
static const struct {
    const char *name;
    char32_t character;
} SYMBOLS[] = {
    {"alpha", U'α'}, {"beta", U'β'}, {"gamma", U'γ'}, {"delta", U'δ'}, {"epsilon", U'ϵ'},
    {"varepsilon", U'ε'}, {"zeta", U'ζ'}, {"eta", U'η'}, {"theta", U'θ'}, {"vartheta", U'ϑ'},
    {"iota", U'ι'}, {"kappa", U'κ'}, {"lambda", U'λ'}, {"mu", U'μ'}, {"nu", U'ν'}, {"xi", U'ξ'},
    {"pi", U'π'}, {"varpi", U'ϖ'}, {"rho", U'ρ'}, {"varrho", U'ϱ'}, {"sigma", U'σ'},
    {"varsigma", U'ς'}, {"tau", U'τ'}, {"upsilon", U'υ'}, {"phi", U'ϕ'}, {"varphi", U'φ'},
    {"chi", U'χ'}, {"psi", U'ψ'}, {"omega", U'ω'}, {"Gamma", U'Γ'}, {"Delta", U'Δ'},
    {"Theta", U'Θ'}, {"Lambda", U'Λ'}, {"Xi", U'Ξ'}, {"Pi", U'Π'}, {"Sigma", U'Σ'},
    {"Upsilon", U'Υ'}, {"Phi", U'Φ'}, {"Psi", U'Ψ'}, {"Omega", U'Ω'}, {"infty", U'∞'},
    {"partial", U'∂'}, {"nabla", U'∇'}, {"ell", U'ℓ'}, {"hbar", U'ℏ'}, {"prime", U'′'},
    {"degree", U'°'}, {"angle", U'∠'}, {"triangle", U'△'}, {"emptyset", U'∅'}, {"forall", U'∀'},
    {"exists", U'∃'}, {"neg", U'¬'}, {"top", U'⊤'}, {"bot", U'⊥'}, {"ldots", U'…'},
    {"dots", U'…'}, {"cdots", U'⋯'}, {"vdots", U'⋮'}, {"ddots", U'⋱'}, {"backslash", U'\\'},
    {"vert", U'|'}, {"Vert", U'‖'}, {"|", U'‖'}, {"%", U'%'}, {"&", U'&'}, {"#", U'#'},
    {"_", U'_'}, {"$", U'$'}, {"sum", U'∑'}, {"prod", U'∏'}, {"int", U'∫'}, {"oint", U'∮'},
    {"pm", U'±'}, {"mp", U'∓'}, {"times", U'×'}, {"div", U'÷'}, {"cdot", U'⋅'}, {"circ", U'∘'},
    {"bullet", U'∙'}, {"ast", U'∗'}, {"star", U'⋆'}, {"cup", U'∪'}, {"cap", U'∩'},
    {"wedge", U'∧'}, {"vee", U'∨'}, {"oplus", U'⊕'}, {"otimes", U'⊗'}, {"setminus", U'∖'},
    {"le", U'≤'}, {"leq", U'≤'}, {"ge", U'≥'}, {"geq", U'≥'}, {"lt", U'<'}, {"gt", U'>'},
    {"ne", U'≠'}, {"neq", U'≠'}, {"ll", U'≪'}, {"gg", U'≫'}, {"approx", U'≈'}, {"sim", U'∼'},
    {"simeq", U'≃'}, {"cong", U'≅'}, {"equiv", U'≡'}, {"propto", U'∝'}, {"in", U'∈'},
    {"notin", U'∉'}, {"ni", U'∋'}, {"subset", U'⊂'}, {"subseteq", U'⊆'}, {"supset", U'⊃'},
    {"supseteq", U'⊇'}, {"perp", U'⟂'}, {"parallel", U'∥'}, {"mid", U'∣'}, {"to", U'→'},
    {"rightarrow", U'→'}, {"leftarrow", U'←'}, {"gets", U'←'}, {"leftrightarrow", U'↔'},
    {"Rightarrow", U'⇒'}, {"Leftarrow", U'⇐'}, {"Leftrightarrow", U'⇔'}, {"implies", U'⟹'},
    {"iff", U'⟺'}, {"mapsto", U'↦'}, {"uparrow", U'↑'}, {"downarrow", U'↓'}, {"{", U'{'},
    {"}", U'}'}, {"lbrace", U'{'}, {"rbrace", U'}'}, {"langle", U'⟨'}, {"rangle", U'⟩'},
    {"lfloor", U'⌊'}, {"rfloor", U'⌋'}, {"lceil", U'⌈'}, {"rceil", U'⌉'}, {"lvert", U'|'},
    {"rvert", U'|'}, {"lVert", U'‖'}, {"rVert", U'‖'},
};

static const char *const FUNCTIONS[] = {
    "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh",
    "exp", "log", "ln", "min", "max", "inf", "sup", "lim", "det", "dim", "deg", "arg", "gcd", "mod",
};
// clang-format on

unsigned bat_math_symbol(const char *name) {
    for (size_t i = 0; i < sizeof SYMBOLS / sizeof *SYMBOLS; i++)
        if (strcmp(SYMBOLS[i].name, name) == 0)
            return SYMBOLS[i].character;
    return 0;
}

bool bat_math_is_function(const char *name) {
    for (size_t i = 0; i < sizeof FUNCTIONS / sizeof *FUNCTIONS; i++)
        if (strcmp(FUNCTIONS[i], name) == 0)
            return true;
    return false;
}

static int position(const char32_t *characters, unsigned character) {
    for (int i = 0; characters[i]; i++)
        if (characters[i] == character)
            return i;
    return -1;
}

bat_math_class bat_math_class_of(unsigned character) {
    static const char32_t *const members[] = {
        [BAT_MATH_OPERATOR] = U"∑∏∫∮",
        [BAT_MATH_BINARY] = U"+−±∓×÷⋅∘∙∗⋆∪∩∧∨⊕⊗∖",
        [BAT_MATH_RELATION] = U"=<>:≤≥≠≪≫≈∼≃≅≡∝∈∉∋⊂⊆⊃⊇⟂∥∣→←↔⇒⇐⇔⟹⟺↦↑↓",
        [BAT_MATH_OPEN] = U"([{⟨⌊⌈",
        [BAT_MATH_CLOSE] = U")]}⟩⌋⌉!?",
        [BAT_MATH_PUNCTUATION] = U",;",
    };
    for (bat_math_class kind = BAT_MATH_OPERATOR; kind <= BAT_MATH_PUNCTUATION; kind++)
        if (position(members[kind], character) >= 0)
            return kind;
    return BAT_MATH_ORDINARY;
}

// Unicode had these letters before it had the alphabets, and left holes for them there.
static unsigned older_letter(unsigned character, bat_alphabet alphabet) {
    static const char32_t *const letters[BAT_ALPHABET_DOUBLE + 1][2] = {
        [BAT_ALPHABET_ITALIC] = {U"h", U"ℎ"},
        [BAT_ALPHABET_SCRIPT] = {U"BEFHILMRego", U"ℬℰℱℋℐℒℳℛℯℊℴ"},
        [BAT_ALPHABET_DOUBLE] = {U"CHNPQRZ", U"ℂℍℕℙℚℝℤ"},
    };
    int index = letters[alphabet][0] ? position(letters[alphabet][0], character) : -1;
    return index < 0 ? 0 : letters[alphabet][1][index];
}

unsigned bat_math_styled(unsigned character, bat_alphabet alphabet) {
    // Where A, small alpha and 0 are; 0 where the alphabet has none.
    static const struct {
        unsigned latin, greek, digits;
    } starts[] = {
        [BAT_ALPHABET_ITALIC] = {0x1D434, 0x1D6FC, 0},
        [BAT_ALPHABET_BOLD] = {0x1D400, 0x1D6C2, 0x1D7CE},
        [BAT_ALPHABET_BOLD_ITALIC] = {0x1D468, 0x1D736, 0x1D7CE},
        [BAT_ALPHABET_SCRIPT] = {0x1D49C, 0, 0},
        [BAT_ALPHABET_DOUBLE] = {0x1D538, 0, 0x1D7D8},
    };
    unsigned latin = starts[alphabet].latin, older = older_letter(character, alphabet);
    int greek = position(U"αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ", character);
    if (older)
        return older;
    if (latin && character >= 'A' && character <= 'Z')
        return latin + character - 'A';
    if (latin && character >= 'a' && character <= 'z')
        return latin + 26 + character - 'a';
    if (starts[alphabet].digits && character >= '0' && character <= '9')
        return starts[alphabet].digits + character - '0';
    return starts[alphabet].greek && greek >= 0 ? starts[alphabet].greek + greek : character;
}
