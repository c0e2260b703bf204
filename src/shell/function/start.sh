# The end of both husky-expr.sh and what --init prints. Each of those first defines _husky_expr_start,
# which sets the variables that load.sh describes, and runs it.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @BUILTIN@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC1012,SC2119,SC2120,SC2194

# Runs _husky_expr_start, and leaves no variable behind. Meanwhile, set -x would bury the script's own trace, and
# set -a would export the variables. zsh restores its options by itself.
_husky_expr_load() {
    case @FAMILY@ in zsh*) \builtin emulate -L zsh -o no_aliases ;; esac
    @BUILTIN@ \set +ax -- "$-"
    _husky_expr_start
    @BUILTIN@ \set -- "$1" "$?"
    @BUILTIN@ \unset _husky_expr_path _husky_expr_spare _husky_expr_library _husky_expr_folder _husky_expr_newline \
        _husky_expr_prefix _husky_expr_loader _husky_expr_rest _husky_expr_quoted _husky_expr_alias
    case $1 in *a*) @BUILTIN@ \set -a ;; esac
    case $1 in *x*) @BUILTIN@ \set -x ;; esac
    @BUILTIN@ \return "$2"
}
if _husky_expr_load; then
    @BUILTIN@ \unset -f _husky_expr_load _husky_expr_start @FINDERS@
    # After an option such as -f, posh's getopts and wait read freed memory until a command like this one.
    @BUILTIN@ \eval ""
else
    @BUILTIN@ \unset -f _husky_expr_load _husky_expr_start @FINDERS@
    (\exit 1)
fi
