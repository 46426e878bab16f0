#!/bin/sh
# LaTeX includes a figure at its natural size, and Beamer steps through a -steps.pdf.
set -eu
course=$(cd "$(dirname "$0")/../../../scripts/course" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# shellcheck disable=SC2016 # the dollars are math
"$BATTEN" -f pdf -o . -e 'bt.figure { width = "8cm", height = "5cm" }:label("$P_i^j$", { 0, 0 }):save("sized")'
"$BATTEN" -f pdf -o . --theme slides "$course/bezier/de-casteljau.lua"
cat >notes.tex <<'END'
\documentclass{beamer}
\begin{document}
\begin{frame}
\sbox0{\includegraphics{sized}}
\ifdim\wd0>7.999cm \ifdim\wd0<8.001cm \ifdim\ht0>4.999cm \ifdim\ht0<5.001cm
  \typeout{NATURAL SIZE}\fi\fi\fi\fi
\usebox0
\end{frame}
\begin{frame}
\includegraphics<1>[page=1,width=\textwidth]{de-casteljau-steps}%
\includegraphics<2>[page=4,width=\textwidth]{de-casteljau-steps}
\end{frame}
\end{document}
END
pdflatex -interaction=nonstopmode -halt-on-error notes.tex >log || { cat log && exit 1; }
grep -q 'NATURAL SIZE' log || { echo "latex: the figure is not 8 cm by 5 cm" && exit 1; }
pdftotext -f 3 -l 3 notes.pdf - | grep -q 'level 3' || { echo "latex: the last step is missing" && exit 1; }
echo "latex: 2 passed, 0 failed"
