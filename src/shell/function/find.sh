# The part of husky-expr.sh that finds the rest of the installation, usually without a process.
# packaging/install puts a _husky_expr_start before it that calls _husky_expr_find, and start.sh follows it.
#
# These functions keep their state in their arguments. Not every shell has local variables, and any other
# variable could be read-only, or be exported by set -a. With an empty IFS, posh makes one word of "$@", so
# code that posh runs names each argument.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @FAMILY@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC1012,SC2194

# Calls _husky_expr_load_from with the path of husky-expr.sh, and then $1 to $3.
#   $1  the prefix that expr was installed under
#   $2  the program's path under that prefix, as a quoted word
#   $3  the shared library's path, relative to the prefix
#   $4  the folders of PATH that are still to be searched, which this function sets
_husky_expr_find() {
    case @FAMILY@ in
    zsh*)
        \builtin emulate -L zsh -o no_aliases
        \builtin eval '_husky_expr_load_from "${(%):-%x}" "$@"'
        ;;
    bash*)
        # shellcheck disable=SC3028 # Only bash gets here.
        _husky_expr_load_from "${BASH_SOURCE-}" "$@"
        ;;
    :Version*) \eval '_husky_expr_load_from "${.sh.file}" "$@"' ;;
    *)
        # The other shells do not tell which file they are reading, so this repeats their search.
        \set -- "$1" "$2" "$3" "${PATH-}:"
        until case $4 in ?*) _husky_expr_test -f "${4%%:*}/husky-expr.sh" ;; esac do
            \set -- "$1" "$2" "$3" "${4#*:}"
        done
        _husky_expr_load_from "${4%%:*}/husky-expr.sh" "$1" "$2" "$3"
        ;;
    esac
}

# Corrects its arguments if the installation has been moved, and then runs load.sh.
#   $1  the path of husky-expr.sh
#   $2  the installation's prefix
#   $3  the program's path under that prefix, as a quoted word, or empty
#   $4  the shared library's path, relative to the prefix
_husky_expr_load_from() {
    case $1 in /*) ;; *) @BUILTIN@ \set -- "${PWD-}/$1" "$2" "$3" "$4" ;; esac
    if _husky_expr_test -f "$2/share/husky-expr/load.sh"; then
        # A link to the program comes first, because an upgrade may move that link under an open shell.
        _husky_expr_test "${1%.sh}" -ef "$2/bin/husky-expr" 2>/dev/null || @BUILTIN@ \set -- "$2/bin/husky-expr.sh" "$2" "$3" "$4"
    else
        # This is a tarball, or an installation that has been moved.
        if _husky_expr_test -L "$1"; then
            @BUILTIN@ \set -- "$(\command -p readlink -f "$1")" "$2" "$3" "$4"
        elif ! _husky_expr_test -f "$1"; then
            # The script named this file by its path. On Linux, the open files of this process show that path.
            # In a subshell $$ is another process, but a child's PPID is always this one.
            # shellcheck disable=SC2016 # The child expands its own script.
            @BUILTIN@ \set -- "$(\exec /bin/sh +f -c 'for open in /proc/$PPID/fd/*; do command -p readlink "$open"; done | command -p grep -m 1 "/husky-expr[.]sh$"' 2>/dev/null)" "$2" "$3" "$4"
        fi
        @BUILTIN@ \set -- "$1" "${1%/*}/.." "" "$4"
        if ! _husky_expr_test -f "$2/share/husky-expr/load.sh"; then
            \command -p echo 'husky-expr.sh: cannot find share/husky-expr; put the bin folder of a whole installation in PATH' >&2
            @BUILTIN@ \return 1
        fi
    fi
    # In dash, the dot takes no arguments, so the last step sets those that load.sh describes.
    @BUILTIN@ \set -- "${1%.sh}" "$3" "$2/$4" "$2/share/husky-expr"
    @BUILTIN@ \. "$4/load.sh"
}

# Runs test with two or three arguments, whatever the user's functions and PATH are.
_husky_expr_test() {
    case @FAMILY@ in :*) \command -p test "$1" "$2" ${3+"$3"} ;; *) \builtin test "$@" ;; esac
}
