# The end of both husky-expr.sh and what --init prints. Each of those first defines _husky_expr_start,
# which runs load.sh.
#
# A backslash before a command keeps the user's aliases from it.
# shellcheck shell=sh disable=SC1001
if _husky_expr_start; then
    @BUILTIN@ \unset -f _husky_expr_start @FINDERS@
    # After an option such as -f, posh's getopts and wait read freed memory until a command like this one.
    @BUILTIN@ \eval ""
else
    @BUILTIN@ \unset -f _husky_expr_start @FINDERS@
    (\exit 1)
fi
