std = "lua54"
max_line_length = 120
exclude_files = { "build*/**", "output/**", "**/node_modules/**" }
-- The reference declares functions and leaves their bodies empty.
files["lua/meta"] = { unused = false, unused_args = false, ignore = { "241" } }
