# The part of husky-expr.sh that finds the rest of the installation, usually without a process. start.sh follows it.
# packaging/install puts a _husky_expr_start before it, which sets these variables and calls _husky_expr_find:
#   _husky_expr_prefix   the prefix that expr was installed under
#   _husky_expr_spare    the program's path under that prefix, as a quoted word
#   _husky_expr_library  the shared library's path, relative to the prefix
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @FAMILY@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC1012,SC2034,SC2194

# Finds husky-expr.sh, corrects the prefix if the installation has been moved, and then runs load.sh.
_husky_expr_find() {
    # shellcheck disable=SC2016,SC3028 # Each eval keeps one shell's syntax from the others, and only bash reads BASH_SOURCE.
    case @FAMILY@ in
    zsh*) \builtin eval '_husky_expr_loader=${(%):-%x}' ;;
    bash*) _husky_expr_loader=${BASH_SOURCE-} ;;
    :Version*) \eval '_husky_expr_loader=${.sh.file}' ;;
    *)
        # The other shells do not tell which file they are reading, so this repeats their search. $1 has the folders that are left.
        \set -- "${PATH-}:"
        until case $1 in ?*) _husky_expr_test -f "${1%%:*}/husky-expr.sh" ;; esac do \set -- "${1#*:}"; done
        _husky_expr_loader=${1%%:*}/husky-expr.sh
        ;;
    esac
    case $_husky_expr_loader in /*) ;; *) _husky_expr_loader=${PWD-}/$_husky_expr_loader ;; esac

    if _husky_expr_test -f "$_husky_expr_prefix/share/husky-expr/load.sh"; then
        # A link to the program comes first, because an upgrade may move that link under an open shell.
        _husky_expr_test "${_husky_expr_loader%.sh}" -ef "$_husky_expr_prefix/bin/husky-expr" 2>/dev/null ||
            _husky_expr_loader=$_husky_expr_prefix/bin/husky-expr.sh
    else
        # This is a tarball, or an installation that has been moved.
        if _husky_expr_test -L "$_husky_expr_loader"; then
            _husky_expr_loader=$(\command -p readlink -f "$_husky_expr_loader")
        elif ! _husky_expr_test -f "$_husky_expr_loader"; then
            # The script named this file by its path. On Linux, the open files of this process show that path.
            # In a subshell $$ is another process, but a child's PPID is always this one.
            # shellcheck disable=SC2016 # The child expands its own script.
            _husky_expr_loader=$(\exec /bin/sh +f -c 'for open in /proc/$PPID/fd/*; do command -p readlink "$open"; done | command -p grep -m 1 "/husky-expr[.]sh$"' 2>/dev/null)
        fi
        _husky_expr_prefix=${_husky_expr_loader%/*}/.. _husky_expr_spare=""
        if ! _husky_expr_test -f "$_husky_expr_prefix/share/husky-expr/load.sh"; then
            \command -p echo 'husky-expr.sh: cannot find share/husky-expr; put the bin folder of a whole installation in PATH' >&2
            @BUILTIN@ \return 1
        fi
    fi
    _husky_expr_path=${_husky_expr_loader%.sh} _husky_expr_folder=$_husky_expr_prefix/share/husky-expr
    _husky_expr_library=$_husky_expr_prefix/$_husky_expr_library
    @BUILTIN@ \. "$_husky_expr_folder/load.sh"
}

# Runs test with two or three arguments, whatever the user's functions and PATH are. With an empty IFS, posh would make
# one word of "$@".
_husky_expr_test() {
    case @FAMILY@ in :*) \command -p test "$1" "$2" ${3+"$3"} ;; *) \builtin test "$@" ;; esac
}
