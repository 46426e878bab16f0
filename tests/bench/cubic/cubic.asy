size(8cm);
pair[] p = {(0, 0), (1, 3), (4, 3), (5, 0)};
pair[] side = {S, N, N, S};
draw(p[0] -- p[1] -- p[2] -- p[3], gray + dashed);
draw(p[0] .. controls p[1] and p[2] .. p[3], blue + 1.2);
for (int i = 0; i < 4; ++i)
    dot("$P_" + string(i) + "$", p[i], side[i]);
