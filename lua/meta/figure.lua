---@meta
-- Figures

---@class batten
local bt = {}

---Points, or text such as "8cm", "80mm", "3in" or "400px".
---@alias batten.Length number|string

---A number picks from the theme's palette. The theme also sets the names: "blue", "orange", "green", "pink",
---"purple", "cyan", "red" and "olive" are the palette; "ink", "muted", "faint" and "paper" run from text to
---background; and there are "black", "white", "grey", "yellow", "magenta" and "brown". Or give any other CSS name,
---"#rgb", "#rrggbb", "#rrggbbaa", or {r, g, b} with an optional alpha, each from 0 to 1.
---@alias batten.Color integer|string|number[]

---"above", "below", "left", "right", "above-left" and so on; the same as compass points, "north-east" or "ne";
---"center"; or a direction as a point.
---@alias batten.Side string|batten.Point

---`true`; a name such as "Q", which gives $Q_0$, $Q_1$, ...; a pattern in which # is that count, such as "$b_{#}'$";
---a list of texts; or a function of the index, from 1, and the point. `false` or nil leaves an item out.
---@alias batten.Labels boolean|string|(string|false)[]|fun(index: integer, point: batten.Vec): string?

---Changes to a theme.
---@class batten.ThemeChanges
---@field base? "print"|"slides"|"dark" the run's theme by default
---@field font? string families between commas
---@field size? number of labels, in points
---@field line? number the width of a curve, in points
---@field marker? number the radius of a dot, in points
---@field zoom? number scales the default sizes of figures
---@field palette? batten.Color[]
---@field paper? batten.Color
---@field ink? batten.Color
---@field muted? batten.Color
---@field faint? batten.Color

---What every figure, table, scheme, image and set of panels takes. Text may have math between $ signs.
---@class batten.PageOptions
---@field width? batten.Length of the whole page; without it the page fits its content
---@field height? batten.Length
---@field title? string above
---@field caption? string below
---@field theme? "print"|"slides"|"dark"|batten.ThemeChanges overrides `--theme`
---@field background? batten.Color|false false is transparent
---@field steps? true|batten.Picture[] `save` also writes NAME-steps.pdf, with a page for each panel or each of these

---Whatever can be saved, or be a panel or a page.
---@class batten.Picture
local picture = {}

---Writes the picture, in each format that the run asks for, to the output folder, under the script's name or
---`name`. A name with the extension png, svg, pdf or gif is a path, and only that file is written.
---```lua
---local paths = bt.figure():draw(bt.circle({ 0, 0 }, 1)):save("ring")
---assert(paths[1] == "output/ring.png")
---```
---@param name? string
---@return string[] paths
function picture:save(name) end

---@class batten.FigureOptions: batten.PageOptions
---@field view? batten.Point[]|{x: number[]?, y: number[]?} two corners, or ranges; what lies outside is cut off
---@field axes? boolean|"x"|"y"|"origin" ruled axes beside the frame, or arrows through the origin
---@field grid? boolean|"x"|"y"
---@field share? boolean false keeps its own view among panels
---@field xlabel? string under a ruled axis, or at the tip of an arrow
---@field ylabel? string
---@field xticks? (number|any[])[] numbers, or {number, text} pairs; round numbers by default
---@field yticks? (number|any[])[]
---@field legend? boolean|batten.Side "below" keeps it with its own panel; another side puts it inside the frame

---@class batten.PlotOptions: batten.FigureOptions
---@field log? "x"|"y"|"xy" the logarithmic axes
---@field aspect? number the frame's height over its width

---A display list in your own coordinates. Its bounds, scale and labels are worked out when it is saved. Each
---drawing method gives the figure back, so that calls chain.
---@class batten.Figure: batten.Picture
local fig = {}

---A figure with y up and equal scales.
---```lua
---local curve = bt.bezier { { 0, 0 }, { 1, 2 }, { 3, 2 }, { 4, 0 } }
---bt.figure { width = "8cm" }:draw(curve):controls(curve, { labels = "P" }):save()
---```
---@param options? batten.FigureOptions
---@return batten.Figure
function bt.figure(options) end

---A figure with axes and free scales, in which each curve takes the next colour.
---```lua
---bt.plot { xlabel = "$x$" }:graph(math.sin, 0, 7, { legend = "$\\sin x$" }):save()
---```
---@param options? batten.PlotOptions
---@return batten.Figure
function bt.plot(options) end

---@class batten.PanelOptions: batten.PageOptions
---@field columns? integer
---@field rows? integer instead of `columns`
---@field widths? number[] the columns' shares of the width
---@field gap? batten.Length
---@field share? boolean|"x"|"scale" figures of one kind share their view; or only its x range, its scale, or nothing

---Pictures in rows on one page, with one legend. `false` leaves a gap, and panels can be panels.
---@param pictures (batten.Picture|false)[]
---@param options? batten.PanelOptions
---@return batten.Picture
function bt.panels(pictures, options) end

---@class batten.PagesOptions
---@field width? batten.Length
---@field height? batten.Length
---@field theme? "print"|"slides"|"dark"|batten.ThemeChanges
---@field background? batten.Color|false
---@field fps? number of a GIF
---@field bounce? boolean a GIF runs forth and back

---Slides or frames of one size and one view: a PDF of several pages, a GIF, or numbered PNG or SVG files.
---@param pictures batten.Picture[]
---@param options? batten.PagesOptions
---@return batten.Picture
function bt.pages(pictures, options) end

---A PNG file, to be a panel.
---@param path string
---@param options? batten.PageOptions
---@return batten.Picture
function bt.image(path, options) end

---@class batten.TableOptions: batten.PageOptions
---@field header? string[]
---@field align? string "l", "c" or "r" for each column; the last letter serves the rest
---@field digits? integer significant ones, 4 by default

---A ruled table. A cell is text, a number, a vec, or `{ one_of_those, color = }`.
---```lua
---bt.table({ { 0, 1 }, { 0.5, 0.25 } }, { header = { "$u$", "$(1-u)^2$" } }):save()
---```
---@param rows any[][]
---@param options? batten.TableOptions
---@return batten.Picture
function bt.table(rows, options) end

---@class batten.SchemeOptions: batten.PageOptions
---@field labels? boolean|string|fun(index: integer, point: batten.Vec, level: integer): string? "P" by default
---@field values? boolean shows the points' coordinates
---@field weights? boolean|fun(level: integer, index: integer): string?, string? on the two arrows into an entry
---@field levels? integer how many steps are done; the rest are faint
---@field direction? "right"|"down"
---@field colors? batten.Color[] of the levels

---The triangular scheme of `curve:pyramid(u)`. Or give levels of text or numbers, each one longer or shorter than
---the one before, and then the options.
---```lua
---bt.scheme(bt.bezier { 0, 1, 1, 2 }, 0.5, { weights = true }):save("de-casteljau")
---bt.scheme({ { 1 }, { 1, 1 }, { 1, 2, 1 } }, { direction = "down" }):save("pascal")
---```
---@param curve batten.Curve
---@param u number
---@param options? batten.SchemeOptions
---@return batten.Picture
---@overload fun(levels: (string|number)[][], options?: batten.SchemeOptions): batten.Picture
function bt.scheme(curve, u, options) end

---The outlines of text or math, as closed cubic curves with the baseline at y = 0.
---@param text string
---@param options? {font: string?, size: number?, bold: boolean?, italic: boolean?} `size` is the em, 1 by default
---@return batten.Curve[]
function bt.glyphs(text, options) end

---A number, a vec or a list of knots as math for a label, without the $ signs. In a list, three or more equal
---values are written once, with their count.
---```lua
---assert(bt.tex(bt.vec(4.25, 2), { fractions = true }) == "(\\frac{17}{4},2)")
---```
---@param value number|batten.Vec|batten.Numbers
---@param options? {digits: integer?, fractions: boolean?} 4 significant digits by default
---@return string
function bt.tex(value, options) end

---@class batten.Style
---@field color? batten.Color|false false draws no line
---@field width? batten.Length|"hairline"|"thin"|"medium"|"normal"|"thick" the names follow the theme
---@field dash? boolean|"solid"|"dashed"|"dotted"|"dash-dot"|number|batten.Length[] lengths run on, off, on, ...
---@field fill? batten.Color|boolean true is a tint of the line's colour
---@field fill_rule? "even-odd"|"nonzero"
---@field opacity? number
---@field fill_opacity? number
---@field arrow? boolean|"start"|"end"|"both"
---@field sharp? boolean flat ends and pointed corners
---@field legend? string
---@field fit? boolean false keeps the view from growing to hold it

---Draws a curve, or a list of curves as one path, so that a fill can have holes. A 1D curve is drawn as its graph.
---Of a surface at one height it draws the rim, and of such a mesh the faces; others need a `bt.scene`.
---@param curves batten.Curve|batten.Curve[]|batten.Surface|batten.Mesh
---@param style? batten.Style
---@return batten.Figure
function fig:draw(curves, style) end

---Polylines as one path: the first through `counts[1]` of the points, and so on. Without counts there is one.
---@param points batten.Points
---@param counts? batten.Numbers
---@param style? batten.Style
---@return batten.Figure
function fig:lines(points, counts, style) end

---As `lines`, with each run closed.
---@param points batten.Points
---@param counts? batten.Numbers
---@param style? batten.Style
---@return batten.Figure
function fig:polygons(points, counts, style) end

---The graph of `f` from `a` to `b`, with gaps where it jumps or gives nil, NaN or infinity. A fill reaches the x axis.
---At a pole the graph leaves the frame, so that the rest can be seen.
---@param f fun(x: number): number?
---@param a number
---@param b number
---@param style? batten.Style
---@return batten.Figure
function fig:graph(f, a, b, style) end

---@class batten.DotStyle
---@field color? batten.Color
---@field marker? "circle"|"square"|"diamond"|"triangle"|"cross"|"plus"
---@field size? batten.Length the radius
---@field open? boolean
---@field opacity? number
---@field labels? batten.Labels
---@field legend? string
---@field fit? boolean

---Marks points, or one point. More than ten get slightly smaller markers.
---@param points batten.Points|batten.Point
---@param style? batten.DotStyle
---@return batten.Figure
function fig:dots(points, style) end

---@class batten.ArrowStyle: batten.Style
---@field label? string beside the tip

---A straight arrow.
---@param from batten.Point
---@param to batten.Point
---@param style? batten.ArrowStyle
---@return batten.Figure
function fig:arrow(from, to, style) end

---@class batten.LabelStyle
---@field side? batten.Side fixes the place
---@field toward? batten.Side only prefers it
---@field gap? batten.Length from the point
---@field color? batten.Color
---@field size? batten.Length
---@field bold? boolean
---@field italic? boolean
---@field angle? number
---@field halo? boolean a rim in the colour of the paper
---@field fit? boolean

---Text beside a point. With no `side` it is placed clear of curves, markers and other labels, with a thin line to
---the point if it must stand far off.
---@param text string|number plain, with math between $ signs; \$ is a dollar sign
---@param point batten.Point
---@param style? batten.LabelStyle
---@return batten.Figure
function fig:label(text, point, style) end

---A scale of colours under the figure.
---@param scale {min: number, max: number, colors: batten.Color[], label: string?}
---@return batten.Figure
function fig:colorbar(scale) end

---A figure with the same content, to draw more on: the next step of a construction.
---@param options? batten.FigureOptions those to change
---@return batten.Figure
function fig:copy(options) end
