# What OpenBSD's ksh, oksh and the other descendants of pdksh add to bourne.sh.
#
# A backslash before a command keeps the user's aliases from it.
# shellcheck shell=ksh disable=SC1001
_husky_expr_begin() {
    \set +k
    _husky_expr_listed="" _husky_expr_newline=@NEWLINE@
    # This shell tells a function neither the line nor the file of its call, so the script's name stands
    # in. But $0 is the caller's name inside a function that was defined with `function`.
    \typeset +f -- "$0" 2>&- >/dev/null || \export "HUSKY_EXPR_FILE=$0" "HUSKY_EXPR_SCRIPT=$0"
    \export "HUSKY_EXPR_FUNCTION=pdksh:@PROTOCOL@"
}

# Describes the variable $1. This shell tells attributes only by listing every variable, from
# the innermost scope outwards.
_husky_expr_ask() {
    [[ -n $_husky_expr_listed ]] || _husky_expr_listed=$(\typeset && \builtin print :end)
    [[ $_husky_expr_listed = *:end ]] || \return 1
    case $_husky_expr_listed in *" $1$_husky_expr_newline"*)
        _husky_expr_kind=${_husky_expr_listed%%" $1$_husky_expr_newline"*}
        _husky_expr_kind=${_husky_expr_kind##*typeset}
        ;;
    esac
    # An integer may be shown in another base, or cut to a width.
    case $_husky_expr_kind in
    *" -i"*) \eval "_husky_expr_value=\${$1+=\$(($1))}" ;;
    *) \eval "_husky_expr_value=\${$1+=}\${$1-}" ;;
    esac && _husky_expr_kind=+$_husky_expr_kind
}
