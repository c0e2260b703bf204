# What ksh93 replaces in posix.sh.
# shellcheck shell=ksh disable=SC1001,SC2034,SC2124,SC2154,SC2296

# ksh93 only pretends to fork for $( ), which is quicker. But then a trapped signal loses the output,
# or corrupts the shell. Setting a limit makes it fork.
_husky_expr_begin() {
    \command ulimit -Sc 0 || \:
    \export HUSKY_EXPR_FUNCTION=ksh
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
