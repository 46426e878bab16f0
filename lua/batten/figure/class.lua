-- The objects that a script holds: their methods, `save` among them.
local check = require "batten.check"
local native = require "batten.native"
local node = require "batten.figure.node"
local save = require "batten.save"

---Makes a kind of object. Its methods get the private node, not the object, and give the object
---back unless they give something else.
---@param kind string
---@param methods table<string, function>
---@return fun(private: batten.Node): table
return function(kind, methods)
    local public = {}
    for name, method in pairs(methods) do
        public[name] = function(object, ...)
            if getmetatable(object) ~= kind or not node.of(object) then
                check.fail(name, "call it on a %s, with a colon: fig:%s(...)", kind, name)
            end
            return method(node.of(object), ...) or object
        end
    end
    ---@param object table
    ---@param name? string
    ---@return string[]
    function public.save(object, name)
        check.that("save", "the object before the colon", object, node.of(object), "a " .. kind)
        local paths = save.picture(object, name)
        return paths
    end
    local metatable = { __name = kind, __metatable = kind }
    ---@param _ table
    ---@param key any
    ---@return function
    function metatable.__index(_, key)
        return public[key] or error(native.where() .. native.unknown("method", tostring(key), public), 0)
    end
    ---@param object table
    ---@return string
    function metatable.__tostring(object)
        local title = node.of(object).options.title
        return title and ('%s "%s"'):format(kind, title) or kind
    end
    return function(private)
        return setmetatable(node.wrap(private), metatable)
    end
end
