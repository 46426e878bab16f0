local bt = require "batten"

local curve = bt.bezier { { 0, 0 }, { 1, 3 }, { 4, 3 }, { 5, 0 } }
bt.figure { width = "8cm" }:draw(curve):controls(curve, { labels = "P" }):save("cubic.pdf")
