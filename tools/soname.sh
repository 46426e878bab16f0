#!/bin/sh
# Prints the run-time name of a shared library, or nothing: soname.sh LIBDIR NAME COMPILER...
# Some packages state the wrong LIBDIR, so the compiler is asked too.
file="$1/lib$2.so"
name="lib$2.so"
shift 2
[ -e "$file" ] || file=$("$@" -print-file-name="$name")
objdump -p "$file" 2>/dev/null | awk '$1 == "SONAME" { print $2 }'
