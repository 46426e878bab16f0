local bt = require "batten"
local check = require "check"
local files = require "files"

local POINTS = { { 0.5, -1.25 }, { 1200.5, 2 }, { 3, 4 } }
local PLAIN = "x,y\n0.5,-1.25\n1200.5,2\n3,4\n"

local function utf16(text, form)
    return (text:gsub(".", function(c)
        return string.pack(form, c:byte())
    end))
end

check.test("the ways that people save one table", function()
    for _, text in ipairs {
        PLAIN,
        "\xEF\xBB\xBF" .. PLAIN:gsub("\n", "\r\n"),
        (PLAIN:gsub("\n", "\r")),
        "\xFF\xFE" .. utf16(PLAIN, "<I2"),
        "\xFE\xFF" .. utf16(PLAIN, ">I2"),
        utf16(PLAIN, "<I2"),
        "L\xE4nge;H\xF6he\n0,5;-1,25\n1.200,5;2\n3;4\n;\n\x1A",
        "sep=;\nx;y\n0,5;\u{2212}1,25\n1\u{A0}200,5;2\n3;4",
        "0,5 -1,25\n1200,5 2\n3 4",
        "0,5\t-1,25\n1200,5\t2\n3\t4",
        '"x","y"\n"0,5","-1,25"\n"1200,5","2"\n"3","4"',
        'x,y\n0.5,-1.25\n"1,200.5",2\n3,4',
        "  5e-1\t -1.25D0 # nose\n\n// middle\n 1200.5   2\n+3. 4",
        "Survey of 3 May\nRows,3\n\nPosition,\nX (mm),Y (mm)\nmm,mm\n0.5,-1.25,\n1200.5,2,\n3,4,\n",
        'name,Y,x\n"a,\nb",-1.25,0.5\nc,2,1200.5\nd,4,3',
        "name,North,East\nA,-1.25,0.5\nB,2,1200.5\nC,4,3\nTotal,4.75,1204",
        "2024 survey\n0.5 -1.25\n; checked\n1200.5 2\n3 4\nSource: 7",
        ",x,y\n0,0.5,-1.25\n1,1200.5,2\n2,3,4",
        '"x" "y"\n"1" 0.5 -1.25\n"2" 1200.5 2\n"3" 3 4',
        "# y [m] x [m]\n-1.25 0.5\n2 1200.5\n4 3",
        "3\n0.5 -1.25\n1200.5 2\n3 4",
        "A 0.5 -1.25\nB 1200.5 2\nC 3 4",
        "(0.5, -1.25),\n(1200.5, 2),\n(3, 4)",
        "| x | y |\n|---|---|\n| 0.5 | -1.25 |\n| 1200.5 | 2 |\n| 3 | 4 |",
    } do
        check.near(files.points("p.csv", text), POINTS, 0, text)
    end
end)

check.test("columns and lines by choice", function()
    local text = "t,Länge,b,c\n1,2,3,4\n5,6,7,8\n"
    check.near(files.points("p.csv", text, { columns = { "C", "Länge", 1 } }), { { 4, 2, 1 }, { 8, 6, 5 } }, 0)
    check.near(files.points("p.csv", text, { columns = { 3 }, lines = { 3 } }), { 7 }, 0)
    check.near(files.points("p.csv", "\xE0;\xE1\n1;2", { columns = { "б" }, encoding = "CP1251" }), { 2 }, 0)
    check.near(files.points("p.txt", "1,5\n2,5", { decimal = "," }), { 1.5, 2.5 }, 0)
    check.near(files.points("p.csv", "1.5,\n2.5,"), { 1.5, 2.5 }, 0)
    check.near(files.points("p.txt", "1:5\n2:5", { separator = ":" }), { { 1, 5 }, { 2, 5 } }, 0)
    files.refuses("p.csv", text, "p.csv:2: there are 4 columns of numbers")
    files.refuses("p.csv", text, "no column 'd' among 't', 'Länge', 'b', 'c'", { columns = { "d" } })
end)

check.test("a broken or ambiguous table names the line and the cause", function()
    for text, part in pairs {
        [""] = "p.csv: the file is empty",
        ["x,y\n"] = "no rows of numbers",
        ["PK\3\4"] = "spreadsheet",
        ["x,y\nNaN,1\n2,3\n4,5"] = "p.csv:2: 'NaN' in column 1",
        ["x,y\n#N/A,#N/A\n2,3\n4,5"] = "p.csv:2: '#N/A'",
        ["x,y\nabout 1,1\n2,3\n4,5"] = "p.csv:2: 'about 1'",
        ["about 1,1\n2,3\n4,5"] = "p.csv:1: 'about 1'",
        ["x,y\n1,2\n3,\n4,5"] = "p.csv:3: column 2 is empty",
        ["x,y\n1,2\n3,4\n5,(6)"] = "p.csv:4: '(6)'",
        ["x,y\n1,2\n1,200.5,4\n5,6"] = "p.csv:3: column 3 holds the number '4'",
        ["1 2\n3 4\n5 6 7"] = "p.csv:3: column 3",
        ["1 2 3\n4 5\n6 7 8"] = "p.csv:2: column 3 is empty",
        ["1,5;2\n3.5;4"] = "p.csv:2: '3.5' in column 1 does not fit the file's decimal mark",
        ['"1,250",2\n3,4'] = "may mark decimals or thousands",
        ["1,2\n3,4\nnext,part\n5,6"] = "p.csv:3: the text 'next,part' stands among the points",
        ["x1,y1,x2,y2\n1,2,3,4"] = "several columns could be 'x'",
        ["1,2\n1e200,3"] = "p.csv:2: coordinate 1 has the value 1e+200",
    } do
        files.refuses("p.csv", text, part)
    end
    files.refuses(check.path("absent.csv"), nil, "absent.csv: No such file")
end)

check.test("what is left out or assumed is said", function()
    for text, part in pairs {
        ["1,2\n3,4\nend of data"] = "line 3: left out the text",
        ["x\n1,5\n2,5"] = "'1,5' was taken as two numbers",
        ["x,y,height\n1,2,3"] = "left out the column 'height'",
        ["1,250\t2,500\n3,125\t4,000"] = "taken as a decimal one",
        ["1,5;2\n1.250;3"] = "'1.250' was read as 1250",
    } do
        check.contains(select(2, files.points("p.csv", text)), part)
    end
    check.equal(select(2, files.points("p.csv", PLAIN)), "")
end)

local SELIG = { { 1, 0.002 }, { 0.6, 0.08 }, { 0.2, 0.07 }, { 0, 0 }, { 0.3, -0.04 }, { 1, -0.002 } }
local ROWS = "1 .002\n.6 .08\n.2 .07\n0 0\n.3 -.04\n1 -.002\n"
local SIDES = "\n\n0 0\n.2 .07\n.6 .08\n1 .002\n\n0 0\n.3 -.04\n1 -.002\n"

check.test("airfoils come in Selig order", function()
    for text, warning in pairs {
        [ROWS] = "",
        ["NACA 2412\n" .. ROWS] = "",
        ["63 137 smoothed \x81\n" .. ROWS .. "\nThickness 12\nSee page 4 of 9"] = "",
        ["grid\n-2.0 3.0 -2.5 3.5\n" .. ROWS] = "",
        ["foil\n4. 3." .. SIDES] = "",
        ["foil\n3. 4." .. SIDES] = "line 2: this says 3 and 4 points, but the sides have 4 and 3",
        ["foil" .. SIDES] = "both sides start at the nose, so they were put in Selig order",
        ["1 -.002\n.3 -.04\n0 0\n.2 .07\n.6 .08\n1 .002"] = "the lower side came first, so the points were reversed",
    } do
        local points, said = files.points("a.dat", text)
        check.near(points, SELIG, 0, text)
        check.equal(said:gsub("^.-a%.dat: ", ""), warning)
    end
    check.near(files.points("a.txt", "4 3" .. SIDES), SELIG, 0)
    check.equal(#files.points("a.dat", "percent\n100 2\n60 8\n20 7\n0 0\n30 -4\n100 -2"), 6)
    check.near(files.points("a.dat", "1 2 3\n4 5 6"), { { 1, 2, 3 }, { 4, 5, 6 } }, 0)
    files.refuses("a.dat", "foil\n1.0 ....\n" .. ROWS, "a.dat:2: '....'")
    files.refuses("a.dat", "foil\n" .. ROWS .. "100.0 0", "a.dat:8: x is 100")
    files.refuses("a.dat", "one\n" .. ROWS .. "two\n" .. ROWS, "second airfoil, choose one with { lines = { 1, 7 } }")
    files.refuses("a.dat", "foil\n4. 3." .. SIDES:gsub("1 %-.002\n", ""), "stops short of the trailing edge")
end)

check.test("written points come back to the last bit", function()
    local points = { { 5e-324, 1e100 }, { 0.1, 1e15 }, { 1e-4, 999999999999999.9 } }
    for i = 4, 3000 do
        points[i] = { (math.random() - 0.5) * 10 ^ math.random(-20, 20), math.random(-99999, 99999) / 1000 }
    end
    for _, name in ipairs { "p.csv", "p.TSV", "p.txt", "p.dat" } do
        check.near(bt.read_points(select(2, files.write(name, points))), points, 0, name)
    end
    check.equal(files.write("p.csv", POINTS), PLAIN)
    check.equal(files.write("p.dat", bt.line({ 1, 0 }, { 0, 0.5 }), { title = "flat" }), "flat\n1 0\n0 0.5\n")
    check.near(bt.read(check.write("p.csv", PLAIN))[1]:points(), POINTS, 0)
end)

local function points_of(text)
    return files.points("table.csv", text)
end

check.test("a column such as n_z is not z", function()
    for _, name in ipairs { "n_z", "error z", "z-score" } do
        local points, warning = points_of(("x,y,%s\n0,1,7\n2,3,7\n"):format(name))
        check.near(points, { { 0, 1 }, { 2, 3 } }, 0)
        check.contains(warning, name)
    end
    check.near(points_of("pos_x,pos_y,pos_z\n0,1,7\n2,3,7\n"), { { 0, 1, 7 }, { 2, 3, 7 } }, 0)
end)

check.test("a # in a point's name starts no comment", function()
    check.near(points_of("id,name,x,y\n1,Hole #1,3,4\n2,Hole #2,5,6\n"), { { 3, 4 }, { 5, 6 } }, 0)
    check.near(points_of("0,1 #1 is the nose\n2,3\n"), { { 0, 1 }, { 2, 3 } }, 0)
end)

check.test("a first point with a name and no numbers is reported", function()
    check.contains(select(2, points_of("name,x,y\nA,,\nB,1,1\nC,2,2\n")), "has no numbers")
    check.contains(select(2, points_of("A,1.5,\nB,1,1\nC,2,2\n")), "taken as a title")
end)

check.done()
