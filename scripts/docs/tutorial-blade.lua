-- The tutorial's blade and its comb.
require("_tutorial")(2, 2, "fig"):save()
