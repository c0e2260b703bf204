# What dash, busybox ash, yash and posh add to bourne.sh.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @WORD@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC2102

# These shells tell a function neither the line nor the file of its call, so the script's name stands in.
_husky_expr_begin() {
    \export "HUSKY_EXPR_FUNCTION=sh:@PROTOCOL@" "HUSKY_EXPR_FILE=$0" "HUSKY_EXPR_SCRIPT=$0"
}

# Describes the variable $1, as _husky_expr_describe asks.
_husky_expr_ask() {
    \eval "_husky_expr_value=\${$1+=}\${$1-}" || \return "$?"
    case ${YASH_VERSION+yash} in yash)
        # In its POSIX mode, yash still has arrays, but not the command that finds them.
        # shellcheck disable=SC3040 # Only yash gets here.
        \set +o posixlycorrect
        \command array -i "$1" 0 2>&-
        case $? in 0) _husky_expr_kind=a ;; 1) ;; *) \return "$?" ;; esac
        ;;
    esac
    # In this subshell, unset is the quick way to find a read-only variable. But the program needs some
    # variables, dash needs OPTIND, and posh would end.
    case ${POSH_VERSION+posh:}$1 in
    posh:* | LANG* | L[CD]_* | *PATH | EXPR_* | NO_COLOR | POSIXLY_CORRECT | TERM | OPTIND)
        _husky_expr_listed=$(\readonly -p) || \return "$?"
        case $_husky_expr_listed= in *"readonly $1"[!@WORD@]*) _husky_expr_kind=r ;; esac
        ;;
    *) \command unset -v "$1" 2>&- || _husky_expr_kind=r ;;
    esac
    _husky_expr_kind=+$_husky_expr_kind
}
