# What mksh adds to bourne.sh. It tells attributes only by printing them.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @WORD@, and not what replaces them.
# shellcheck shell=ksh disable=SC1001,SC2102
_husky_expr_begin() {
    \set +k
    _husky_expr_marked="" _husky_expr_all="" _husky_expr_newline=@NEWLINE@
    _husky_expr_name_script && \export "HUSKY_EXPR_FUNCTION=mksh:@PROTOCOL@" "HUSKY_EXPR_FILE=$HUSKY_EXPR_SCRIPT"
}

# mksh tells a function neither the line nor the file of its call, so the script's name stands in. It is
# taken now, because $0 is the caller's name inside a function that was defined with `function`.
\eval "_husky_expr_name_script() { \\export 'HUSKY_EXPR_SCRIPT='${0@Q}; }"

# Sets _husky_expr_printed to the lines of `typeset "$@"`, or fails. ${ ;} needs no process, but a file
# with room, so the last line shows whether it worked. The eval hides it from ShellCheck, which it
# crashes. Without `command`, a failed eval would end this function from 59c-41 on.
_husky_expr_list() {
    _husky_expr_printed=""
    [[ ! -w ${TMPDIR:-/tmp} ]] || \command eval "_husky_expr_printed=\${ \\typeset \"\$@\" && \\builtin print :end; }" 2>&-
    [[ $_husky_expr_printed == *:end ]] || _husky_expr_printed=$(\typeset "$@" && \builtin print :end)
    _husky_expr_printed=$_husky_expr_newline$_husky_expr_printed
    [[ $_husky_expr_printed == *:end ]]
}

# Describes the variable $1, as _husky_expr_describe asks.
_husky_expr_ask() {
    [[ -n $_husky_expr_marked ]] || { _husky_expr_list +LRinrZ && _husky_expr_marked=$_husky_expr_printed; } || \return "$?"
    # shellcheck disable=SC2140 # The unquoted brackets are the pattern.
    if [[ $_husky_expr_marked == *"$_husky_expr_newline$1"["[$_husky_expr_newline"]* ]]; then
        [[ -n $_husky_expr_all ]] || { _husky_expr_list -p && _husky_expr_all=$_husky_expr_printed; } || \return "$?"
        _husky_expr_follow "$1" || { _husky_expr_kind="+?" && \return "$?"; }
        _husky_expr_list -p "$1" || \return "$?"
        _husky_expr_printed=${_husky_expr_printed#*typeset }
        _husky_expr_kind=${_husky_expr_printed%%[!-\ @WORD@]*}$_husky_expr_kind
    fi
    # An integer may be shown cut to a width.
    case " ${_husky_expr_kind%%:*}" in
    *" -i"*" -U"*) \eval "_husky_expr_value=\${$1+=\$((#$1))}" ;;
    *" -i"*) \eval "_husky_expr_value=\${$1+=\$(($1))}" ;;
    *) \eval "_husky_expr_value=\${$1+=}\${$1-}" ;;
    esac && _husky_expr_kind=+$_husky_expr_kind
}

# Sets _husky_expr_kind to where the reference $1 leads, or fails if that is an element. mksh evaluates a
# subscript whenever a reference is named, so the chain is read from the list of all declarations. A chain
# has no circles. $1 is cut down to the next name in steps, because this function calls itself. The first
# step removes a suffix, since to remove a long prefix takes mksh quadratic time.
_husky_expr_follow() {
    \set -- "${_husky_expr_all%%"${_husky_expr_newline}typeset -n "*(-+([@WORD@])" ")"$1="*}"
    [[ $1 != "$_husky_expr_all" ]] || \return 0
    \set -- "${_husky_expr_all:${#1}+1}"
    \set -- "${1%%"$_husky_expr_newline"*}"
    \set -- "${1#*=}"
    _husky_expr_kind=:$1
    [[ $1 == +([@WORD@]) ]] && _husky_expr_follow "$1"
}
