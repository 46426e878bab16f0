---@meta
-- Meshes and subdivision

---@class batten
local bt = {}

---An immutable polygon mesh in space.
---@class batten.Mesh
local mesh = {}

---`{from, to, sharpness}`: the edge between two vertices stays sharp for `sharpness` levels, which
---may be a fraction. From 10 up, the default, it stays sharp for good. `{v, v}` pins a vertex.
---@alias batten.Crease number[]

---@alias batten.MeshScheme "catmull-clark"|"loop"|"doo-sabin"

---@class batten.MeshOptions
---@field creases? batten.Crease[]

---@class batten.MeshRules
---@field corners? "sharp"|"smooth" whether a vertex of just one face stays in place (default) or is rounded off

---Makes a mesh. A face lists three vertex numbers or more, counter-clockwise when seen from outside.
---2D vertices get z = 0.
---```lua
---local tetrahedron = bt.mesh({ { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } },
---    { { 1, 3, 2 }, { 1, 2, 4 }, { 2, 3, 4 }, { 3, 1, 4 } }, { creases = { { 1, 2, 2.5 } } })
---print(tetrahedron:subdivide("loop", 3):limit():volume())
---```
---@param vertices batten.Points
---@param faces integer[][]
---@param options? batten.MeshOptions
---@return batten.Mesh
function bt.mesh(vertices, faces, options) end

---The vertices, as a packed array.
---@return batten.Array
function mesh:vertices() end

---The vertex numbers of each face.
---@return integer[][]
function mesh:faces() end

---The creases, in order of their vertices.
---@return batten.Crease[]
function mesh:creases() end

---The numbers of vertices and faces, without building their lists.
---@return integer vertices
---@return integer faces
function mesh:counts() end

---The corners of the smallest box that holds the vertices.
---@return batten.Vec low
---@return batten.Vec high
function mesh:bounds() end

---Subdivides the mesh. Under Catmull-Clark and Loop the old vertices keep their numbers, and creases
---carry over. Loop needs triangles; Doo-Sabin needs an oriented mesh without creases. A result of more
---than 100 million face corners is refused at once.
---@param scheme? batten.MeshScheme by default the one that made the mesh, else Loop for triangles, else Catmull-Clark
---@param levels? integer default 1
---@param options? batten.MeshRules by default those that made the mesh
---@return batten.Mesh
function mesh:subdivide(scheme, levels, options) end

---The same faces, with every vertex moved to its place on the limit surface.
---@param scheme? batten.MeshScheme with the same default as in `subdivide`
---@param options? batten.MeshRules
---@return batten.Mesh
function mesh:limit(scheme, options) end

---The same vertices, with every face cut into triangles. Faces need not be convex.
---@return batten.Mesh
function mesh:triangulate() end

---Whether every edge lies between exactly two faces.
---@return boolean
function mesh:is_closed() end

---Whether neighbouring faces all look the same way.
---@return boolean
function mesh:is_oriented() end

---The area. A face that is not flat counts as a fan of triangles about the mean of its vertices.
---@return number
function mesh:area() end

---The enclosed volume, negative if the faces look inwards. An error if the mesh is open or not oriented.
---@return number
function mesh:volume() end

---Moves the mesh.
---@param offset batten.Point
---@return batten.Mesh
function mesh:translate(offset) end

---Turns the mesh by the right-hand rule.
---@param angle number
---@param axis? "x"|"y"|"z"|batten.Point|{direction: batten.Point, point: batten.Point} default "z"
---@return batten.Mesh
function mesh:rotate(angle, axis) end

---Scales the mesh. A mirror also reverses the faces, so that they still look outwards.
---@param factor number|batten.Point one factor, or one for each axis
---@param center? batten.Point default the origin
---@return batten.Mesh
function mesh:scale(factor, center) end

---Applies an affine or projective map.
---@param matrix number[][] four rows that act on homogeneous columns
---@return batten.Mesh
function mesh:transform(matrix) end
