#!/bin/sh
# Includes point only toward the layers that a folder may use, and curses stays in the terminal interface.
set -eu
status=0
forbid() {
    if grep -rnE "#include [<\"]($2)" "src/$1"; then
        echo "src/$1 may not include the above." >&2
        status=1
    fi
}
forbid core '(read|api|chart|view|report|tui|cli)/|n?curses|csv\.h|jansson'
forbid read '(api|chart|view|report|tui|cli)/|n?curses'
forbid api '(chart|view|report|tui|cli)/|n?curses'
forbid chart '(read|api|view|report|tui|cli)/|n?curses'
forbid view '(read|api|report|tui|cli)/|n?curses'
forbid report '(tui|cli)/|n?curses'
forbid tui 'cli/'
forbid cli 'n?curses'
exit $status
