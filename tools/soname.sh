#!/bin/sh
# Prints the run-time name of a shared library, or nothing: soname.sh LIBDIR NAME
objdump -p "$1/lib$2.so" 2>/dev/null | awk '$1 == "SONAME" { print $2 }'
