-- The tutorial's first figure.
require("_tutorial")(1, 1, "fig"):save()
