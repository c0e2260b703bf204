# expr as a function of any POSIX shell. `expr --init` prints this without its comments.
#
# The function describes each variable that the call names in HUSKY_EXPR_VAR_<name>, and the
# program answers with assignments on descriptor 9; src/program/function.rs is the other end.
# All of our own variables but one live in a subshell.
# shellcheck shell=sh disable=SC2030,SC2031,SC2154,SC2163
expr() {
    case ${1-} in
    '{'* | '<'* | -v | --husky | --print | --base* | --test | --wrap | --exact | --checked) ;;
    *)
        if [ "${EXPR_DIALECT-}" != husky ]; then
            # Nothing can be assigned, so no variable is needed.
            (_husky_expr_export && exec @PROGRAM@ "$@") && return 0 || return "$?"
        fi
        ;;
    esac
    [ -z "${ZSH_VERSION-}" ] || setopt local_options no_warn_create_global
    # Descriptor 8 carries standard output past $( ). If that is closed, writes must still fail.
    # shellcheck disable=SC2015
    if { true 8>&1; } 2>/dev/null; then
        { _husky_expr_script=$(_husky_expr_run "$@"); } 8>&1
    else
        { _husky_expr_script=$(_husky_expr_run "$@"); } 8</dev/null
    fi && set -- 0 "$_husky_expr_script" "$*" || set -- "$?" "${_husky_expr_script-}" "$*"
    unset _husky_expr_script
    # A read in a subshell does not advance zsh's sequence.
    # shellcheck disable=SC3028
    case $3 in *RANDOM*) : "${RANDOM-}" ;; esac
    # A program that was killed may have left half a line.
    [ "$1" -gt 3 ] || eval "$2"
    return "$1"
}

# The builtin sees these unexported, so the program must too.
_husky_expr_export() {
    export EXPR_DIALECT EXPR_MODE EXPR_EXPLAIN NO_COLOR LANG LC_ALL LC_COLLATE LC_CTYPE LC_MESSAGES
}

_husky_expr_run() {
    [ -z "${ZSH_VERSION-}" ] || emulate -R sh
    # ksh93 only pretends to fork for $( ), and loses track of a descriptor that is passed on.
    # Setting a limit makes it fork.
    # shellcheck disable=SC3045
    [ -z "${KSH_VERSION-}" ] || ulimit -Sc 0
    set +aefu
    _husky_expr_names=' '
    if [ "$1" = -v ]; then _husky_expr_scan "$2"; else _husky_expr_scan error "$@"; fi
    eval "_husky_expr_describe $_husky_expr_names"
    _husky_expr_export
    export HUSKY_EXPR_FUNCTION=1
    exec @PROGRAM@ "$@" 9>&1 >&8 8>&-
}

# Adds each name in the arguments to _husky_expr_names, once.
_husky_expr_scan() {
    # Trimming takes quadratic time, so long text is first split, unless IFS is read-only.
    _husky_expr_text=$*
    if [ "${#_husky_expr_text}" -gt 500 ] && (IFS=) 2>/dev/null; then
        IFS=' ()!~*/%+-<>=&^|'
        set -f
        # shellcheck disable=SC2048,SC2086
        set -- $*
    fi
    # Ranges such as a-z depend on the locale.
    _husky_expr_letters=_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ
    for _husky_expr_text do
        while [ -n "$_husky_expr_text" ]; do
            # shellcheck disable=SC2295
            _husky_expr_text=${_husky_expr_text#"${_husky_expr_text%%[$_husky_expr_letters]*}"}
            # shellcheck disable=SC2295
            _husky_expr_name=${_husky_expr_text%%[!0123456789$_husky_expr_letters]*}
            [ -n "$_husky_expr_name" ] || break
            _husky_expr_text=${_husky_expr_text#"$_husky_expr_name"}
            case $_husky_expr_names in
            *" $_husky_expr_name "*) ;;
            *) _husky_expr_names="$_husky_expr_names$_husky_expr_name " ;;
            esac
        done
    done
}

# Exports each variable as KIND[:REFERENT][=VALUE].
_husky_expr_describe() {
    _husky_expr_names='' _husky_expr_list=''
    for _husky_expr_name do
        _husky_expr_is_usable "$_husky_expr_name" || {
            export "HUSKY_EXPR_VAR_$_husky_expr_name=$_husky_expr_text"
            continue
        }
        eval "_husky_expr_text=\$_husky_expr_text\${$_husky_expr_name+=}\${$_husky_expr_name-}"
        # No number is this long, and the environment has a limit.
        [ "${#_husky_expr_text}" -lt 30000 ] || _husky_expr_text="${_husky_expr_text%%=*}=(long text)"
        export "HUSKY_EXPR_VAR_$_husky_expr_name=text$_husky_expr_text"
        _husky_expr_names="$_husky_expr_names $_husky_expr_name"
    done
    # Assigning to a read-only variable ends most shells, so subshells try first: usually just one.
    (eval "_husky_expr_keep_text $_husky_expr_names") 2>/dev/null && return
    eval "set -- $_husky_expr_names"
    for _husky_expr_name do
        (_husky_expr_keep_text "$_husky_expr_name") 2>/dev/null && continue
        _husky_expr_text='readonly'
        (eval "$_husky_expr_name=1") 2>/dev/null && _husky_expr_text=integer
        eval "HUSKY_EXPR_VAR_$_husky_expr_name=\$_husky_expr_text\${HUSKY_EXPR_VAR_$_husky_expr_name#text}"
    done
}

# Whether each variable can be assigned, and stores text without evaluating it.
_husky_expr_keep_text() {
    for _husky_expr_name do
        eval "$_husky_expr_name=1+1 && [ \"\$$_husky_expr_name\" = 1+1 ]" || return
    done
}

# Whether the variable $1 is safe to touch. Sets _husky_expr_text to its :REFERENT if it has one,
# or else to its KIND if it is not safe.
_husky_expr_is_usable() {
    _husky_expr_text=
    case ${ZSH_VERSION+zsh}${BASH_VERSION+bash}${KSH_VERSION+ksh$KSH_VERSION} in
    zsh*)
        eval "set -- $1 \"\${(t)$1}\""
        case $1:$2 in
        OPTIND:*) _husky_expr_text=hidden && return 1 ;;
        *:array* | *:association*) _husky_expr_text=array && return 1 ;;
        esac
        ;;
    bash*)
        eval "[[ -R $1 ]]" 2>/dev/null || return 0
        _husky_expr_follow "$(eval "printf %s \"\${!$1}\"" 2>/dev/null)"
        ;;
    ksh*MIRBSD*) _husky_expr_follow_in_mksh "$1" ;;
    ksh*)
        eval "set -- $1 \"\${!$1}\""
        [ "$2" = "$1" ] || _husky_expr_follow "$2"
        ;;
    esac
}

# A reference is safe if its subscript is a plain number, because the shell evaluates any other.
_husky_expr_follow() {
    _husky_expr_text=unsafe
    case $1 in '' | *\'* | *'['*[!0123456789]*']' | *'[0'?*']' | *'['*'['*) return 1 ;; esac
    _husky_expr_text=:$1
}

# mksh evaluates a subscript whenever a reference is named, so the chain is read from its list of
# all declarations. A chain has no circles. The evals hide mksh's syntax from other shells.
_husky_expr_follow_in_mksh() {
    if [ -z "$_husky_expr_list" ]; then
        eval '_husky_expr_newline=$'\''\n'\''; _husky_expr_list=$_husky_expr_newline$(typeset -p)'
        case $_husky_expr_list in
        *"${_husky_expr_newline}typeset -n -"*)
            eval '_husky_expr_list=${_husky_expr_list//typeset -n+( -+([a-zA-Z0-9])) /typeset -n }'
            ;;
        esac
    fi
    while case $_husky_expr_list in *"${_husky_expr_newline}typeset -n $1="*) ;; *) false ;; esac do
        set -- "${_husky_expr_list#*"${_husky_expr_newline}typeset -n $1="}"
        set -- "${1%%"$_husky_expr_newline"*}"
        _husky_expr_follow "$1" || return
    done
}
