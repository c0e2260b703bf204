# What ksh93 replaces in posix.sh.
# shellcheck shell=ksh disable=SC1001,SC2034,SC2154,SC2296

# ksh93 needs no process for $( ), and starts a program more quickly than it would exec one.
_husky_expr_start() {
    HUSKY_EXPR_FUNCTION=ksh "$_husky_expr_program" "$@" 9>&1 >&8 8>&-
}

# Only through a reference does ksh93 tell the attributes of a variable that has no value.
_husky_expr_ask() {
    _husky_expr_kind="?" _husky_expr_value=""
    \unset -n _husky_expr_variable
    \command typeset -n _husky_expr_variable="$1" 2>&- || \return 0
    case ${!_husky_expr_variable} in
    "$1") _husky_expr_kind=${@_husky_expr_variable} ;;
    *"["*[!0123456789]*"]") \return 0 ;;
    *) _husky_expr_kind=${@_husky_expr_variable}:${!_husky_expr_variable} ;;
    esac
    case $_husky_expr_kind in
    # In another base, a negative number is shown as an unsigned one.
    "typeset "*"-i "[0123456789]*) _husky_expr_value=${_husky_expr_variable+=$((_husky_expr_variable))} ;;
    *) _husky_expr_value=${_husky_expr_variable+=}${_husky_expr_variable-} ;;
    esac
}
