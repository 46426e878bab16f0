-- The gallery of `batten figures`: one static page that needs no server and no script.
local files = require "batten.cli.files"
local highlight = require "batten.cli.highlight"
local native = require "batten.native"
local paths = require "batten.paths"

local escape = highlight.escape

---@class batten.SavedFigure the files of one saved figure
---@field stem string their path under the output folder, less the extension
---@field formats table<string, string> extension to path

local FORMATS = { "png", "svg", "pdf", "gif" }

---Replaces each {name} in a template of ours.
---@param template string
---@param html table<string, string>
---@return string
local function fill(template, html)
    return (template:gsub("{(%a+)}", html))
end

---@param path string
---@return string
local function address(path)
    return (path:gsub("[^%w/._~-]", function(byte)
        return ("%%%02X"):format(byte:byte())
    end))
end

---@param entry batten.GalleryEntry
---@param output string
---@return batten.SavedFigure[]
local function pictures_of(entry, output)
    local pictures, by_stem = {}, {}
    for _, saved in ipairs(entry.result.saved) do
        local path = files.inside(saved, output)
        local stem, extension = paths.split(path or "")
        if extension then
            by_stem[stem] = by_stem[stem] or { stem = stem, formats = {} }
            pictures[#pictures + 1] = not next(by_stem[stem].formats) and by_stem[stem] or nil
            by_stem[stem].formats[extension:lower()] = path
        end
    end
    return pictures
end

---The size attributes of a PNG, so that the page does not shift as pictures load.
---@param path string
---@return string
local function png_size(path)
    local file <close> = io.open(path, "rb")
    local header = file and file:read(24) or ""
    return #header == 24 and (' width="%d" height="%d"'):format((">I4I4"):unpack(header, 17)) or ""
end

---@param picture batten.SavedFigure
---@param output string
---@param text string
---@return string? html nothing for a format that browsers do not show
local function image_of(picture, output, text)
    local formats = picture.formats
    local path = formats.gif or formats.png or formats.svg
    return path and fill('<img src="{path}" alt="{text}"{size} loading="lazy">', {
        path = address(path),
        text = escape(text),
        size = formats.png and png_size(output .. "/" .. formats.png) or "",
    })
end

---@param picture batten.SavedFigure
---@param name string the script's
---@return string
local function links_of(picture, name)
    local suffix = picture.stem:sub(1, #name + 1) == name .. "-" and picture.stem:sub(#name + 2)
    local label = picture.stem ~= name and escape(suffix or picture.stem:match("[^/]*$")) .. " " or ""
    local links = {}
    for _, format in ipairs(FORMATS) do
        local path = picture.formats[format]
        links[#links + 1] = path and ('<a href="%s">%s%s</a>'):format(address(path), label, format:upper())
    end
    return table.concat(links)
end

local ARTICLE = [[
<article id="{id}">
<figure>{images}
<figcaption><h3><a href="#{id}">{name}</a></h3><p>{caption}</p><p class="files">{links}</p></figcaption>
</figure>
<div class="script"><pre tabindex="0"><code>{source}</code></pre></div>
</article>]]

---@param entry batten.GalleryEntry
---@param output string
---@return string article
---@return string thumbnail
local function present(entry, output)
    local caption, id = files.caption(entry.source) or "", address(entry.name)
    local images, links, first = {}, {}, nil
    for _, picture in ipairs(pictures_of(entry, output)) do
        local image = image_of(picture, output, caption ~= "" and caption or entry.name)
        links[#links + 1] = links_of(picture, entry.name)
        if image and not (first and picture.stem:find("%-steps%-?%d*$")) then
            local formats = picture.formats
            first = first or image_of(picture, output, "")
            images[#images + 1] = ('<a class="picture" href="%s">%s</a>'):format(
                address(formats.gif or formats.svg or formats.png), image)
        end
    end
    if entry.result.status ~= "ok" then
        images[#images + 1] = '<pre class="failure">' .. escape(entry.result.message) .. "</pre>"
        first = '<b class="failure">failed</b>'
    end
    local html = { id = id, name = escape(entry.name), caption = escape(caption), links = table.concat(links) }
    html.images, html.source = table.concat(images), highlight.lua(entry.source)
    html.first, html.short = first or "<b>no picture</b>", escape(entry.name:match("[^/]*$"))
    return fill(ARTICLE, html), fill('<a href="#{id}" title="{caption}">{first}<span>{short}</span></a>', html)
end

---@param entries batten.GalleryEntry[]
---@return {title: string, [integer]: batten.GalleryEntry}[] chapters one for each folder
local function chapters_of(entries)
    local chapters, by_title = {}, {}
    for _, entry in ipairs(entries) do
        local title = entry.name:match("^(.*)/") or "figures"
        if not by_title[title] then
            by_title[title] = { title = title }
            chapters[#chapters + 1] = by_title[title]
        end
        table.insert(by_title[title], entry)
    end
    return chapters
end

local CHAPTER = [[
<section id="chapter:{id}">
<h2>{title}</h2>
<div class="overview">{thumbnails}</div>
{articles}
</section>]]

---Writes `output`/index.html.
---@param entries batten.GalleryEntry[]
---@param output string
---@param theme? string
return function(entries, output, theme)
    local sections, menu = {}, {}
    for i, chapter in ipairs(chapters_of(entries)) do
        local articles, thumbnails = {}, {}
        for k, entry in ipairs(chapter) do
            articles[k], thumbnails[k] = present(entry, output)
        end
        local html = { id = address(chapter.title), title = escape(chapter.title), count = tostring(#chapter) }
        html.articles, html.thumbnails = table.concat(articles, "\n"), table.concat(thumbnails, "\n")
        sections[i], menu[i] = fill(CHAPTER, html), fill('<a href="#chapter:{id}">{title} <i>{count}</i></a>', html)
    end
    files.write(output .. "/index.html", fill(native.file_text("web/gallery.html"), {
        theme = theme == "dark" and "dark" or "light",
        style = native.file_text("web/common.css") .. native.file_text("web/gallery.css"),
        count = #entries == 1 and "One script" or #entries .. " scripts",
        menu = table.concat(menu, "\n"),
        chapters = table.concat(sections, "\n"),
    }))
end
