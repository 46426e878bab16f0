-- The tutorial's blank.
require("_tutorial")(2, 4, "scene"):save()
