# expr for a bash that cannot load the builtin. It defines its own helpers, so that `export -f expr` works.
# shellcheck shell=bash disable=SC1001,SC2034,SC2048,SC2086,SC2102,SC2317
function expr {
    # A trace could be going to a descriptor that is used here. Before 4.4, only the subshell can stop it.
    { \builtin local - && \builtin set +x; } 2>&-
    \builtin local _husky_expr_script="" _husky_expr_draws="" _husky_expr_secure="" _husky_expr_status=3

    function _husky_expr_run {
        \builtin trap - DEBUG ERR RETURN
        \builtin set +aeu -f
        \builtin shopt -u nocasematch
        _husky_expr_script="" _husky_expr_seen=" " _husky_expr_limit=120000 _husky_expr_program=@PROGRAM@
        [[ -x $_husky_expr_program ]] || _husky_expr_program=@RESOLVED@
        \builtin export @SETTINGS@ HUSKY_EXPR_FUNCTION=bash
        \builtin export HUSKY_EXPR_RANDOM="$_husky_expr_draws" HUSKY_EXPR_SRANDOM="$_husky_expr_secure"
        if [[ $1 == -v ]]; then
            _husky_expr_limit=0 && _husky_expr_describe "$2"
        elif [[ $1 == ["{<"]* || $1 == --?* || $EXPR_DIALECT == husky ]]; then
            # If IFS is read-only and cannot split the arguments, the program does.
            if \builtin local IFS=@SEPARATORS@ 2>&-; then
                _husky_expr_describe error $*
            else
                \builtin eval "_husky_expr_describe error $(HUSKY_EXPR_FUNCTION=names "$_husky_expr_program" "$@")"
            fi
        fi
        \builtin exec "$_husky_expr_program" "$@"
    }

    function _husky_expr_describe {
        # Before 4.3, the characters of IFS lose their meaning in a pattern.
        \builtin local IFS="" 2>&-
        for _husky_expr_name; do
            [[ $_husky_expr_name == [!0123456789]* && $_husky_expr_name != *[!@WORD@]* ]] || \builtin continue
            [[ $_husky_expr_seen != *" $_husky_expr_name "* ]] || \builtin continue
            _husky_expr_seen+="$_husky_expr_name " _husky_expr_kind="" _husky_expr_value=""
            _husky_expr_ask "$_husky_expr_name" || _husky_expr_kind="?"
            ((${#_husky_expr_value} <= _husky_expr_limit)) || _husky_expr_value="=(too long for the function)"
            \builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=$_husky_expr_kind$_husky_expr_value"
        done
    }

    # Sets _husky_expr_kind and _husky_expr_value for the variable $1, or fails if that is not safe.
    function _husky_expr_ask {
        if \builtin test -R "$1" 2>&-; then
            \builtin set -- "$(\builtin eval "\\builtin echo \"\${!$1}\"" 2>&-)"
            # The shell would evaluate any subscript but a plain number.
            _husky_expr_form="^[@WORD@]+([[](0|[1-9][0-9]*)])?\$" _husky_expr_kind=:$1
            [[ $1 =~ $_husky_expr_form ]] || \builtin return 1
        fi
        \builtin set -- "$1" "${1%%"["*}"
        # ${x@a} needs bash 4.4, and tells nothing of a variable that is only declared. Before 4.3,
        # only the whole list shows such a one.
        if [[ $BASH_VERSION != [1-3].* && $BASH_VERSION != 4.[0-3].* && ${!2+set} ]] 2>&-; then
            _husky_expr_kind=${!2@a}$_husky_expr_kind
        elif [[ $BASH_VERSION == [1-3].* || $BASH_VERSION == 4.[0-2].* || ! -c /dev/null ]] ||
            \builtin declare -p "$2" >/dev/null 2>&-; then
            _husky_expr_form="declare (-[-a-zA-Z]+) $2(=|"@NEWLINE@")"
            [[ $(\builtin declare -p "$2" 2>&- || \builtin declare -p)= =~ $_husky_expr_form ]] &&
                _husky_expr_kind=${BASH_REMATCH[1]}$_husky_expr_kind
        fi
        [[ ${_husky_expr_kind%%:*} != *n* ]] && _husky_expr_value="${!1+=}${!1-}"
    }

    # set -a has exported them.
    \builtin export -fn _husky_expr_run _husky_expr_describe _husky_expr_ask
    # A subshell has random numbers of its own, so one is taken here for each mention.
    [[ ${1-} == ["{<"]* || ${1-} == --?* || ${EXPR_DIALECT-} == husky ]] && _husky_expr_script="${*-}"
    while [[ $_husky_expr_script == *RANDOM* ]]; do
        _husky_expr_script=${_husky_expr_script#*RANDOM}
        _husky_expr_draws+=" ${RANDOM-}" _husky_expr_secure+=" ${SRANDOM-}"
    done
    # Descriptor 8 carries standard output past $( ). If that is closed, writes must still fail.
    if { \builtin true 8>&1; } 2>&-; then
        { _husky_expr_script=$({ \builtin set +x; } >&8; { _husky_expr_run "$@"; } 9>&1 >&8 8>&-); } 8>&1
    else
        { _husky_expr_script=$({ \builtin set +x; } >&8; { _husky_expr_run "$@"; } 9>&1 >&8 8>&-); } 8</
    fi || _husky_expr_status=$? _husky_expr_script=""
    # The script returns. Without one, the program did not run to its end, and the shell has said why.
    \builtin eval "$_husky_expr_script"
    \builtin return "$((_husky_expr_status < 3 ? 3 : _husky_expr_status))"
}
