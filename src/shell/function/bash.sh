# expr for a bash that cannot load the builtin. It defines its own helpers, so that `export -f expr` works.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @WORD@, and not what replaces them.
# shellcheck shell=bash disable=SC1001,SC2102
function expr {
    # A trace could be going to a descriptor that is used here. Before 4.4, only the subshell can stop it.
    { \builtin local "_husky_expr_options=$-"; \builtin local - && \builtin set +x; } 2>&-
    # Under set -k, an unquoted argument with = would go to the command's environment.
    \builtin local "_husky_expr_outer=${_husky_expr_status-}" "_husky_expr_may_be_husky=" "_husky_expr_has_input="
    \builtin local "_husky_expr_script=" "_husky_expr_random=" "_husky_expr_srandom=" "_husky_expr_status=3"

    # Starts the program with these arguments. This runs in a subshell, so the helpers' variables end with it.
    function _husky_expr_run {
        # A disabled builtin would fail with status 1, which several steps below take for an answer.
        \builtin enable declare echo printf test unset || \builtin return "$?"
        \builtin trap - DEBUG ERR RETURN
        # shellcheck disable=SC2154 # ShellCheck does not see the local behind \builtin, which sets the options.
        \builtin export "HUSKY_EXPR_OPTIONS=$_husky_expr_options" "HUSKY_EXPR_PROCESS=$$" "HUSKY_EXPR_SCRIPT=$0" \
            "HUSKY_EXPR_FILE=${BASH_SOURCE[2]-}" "HUSKY_EXPR_LINE=${BASH_LINENO[1]-}"
        \builtin set +aeku -f
        \builtin shopt -u nocasematch
        _husky_expr_script="" _husky_expr_seen=" "
        _husky_expr_most=@VALUE_BYTES@ _husky_expr_room=@TOTAL_BYTES@ _husky_expr_program=@PROGRAM@
        [[ -x $_husky_expr_program ]] || _husky_expr_program=@RESOLVED@
        # shellcheck disable=SC2034 # ShellCheck does not see the export behind \builtin, and takes these variables for unused.
        \builtin export @SETTINGS@ HUSKY_EXPR_FUNCTION=bash:@PROTOCOL@ \
            HUSKY_EXPR_RANDOM="$_husky_expr_random" HUSKY_EXPR_SRANDOM="$_husky_expr_srandom" || \builtin return "$?"
        if [[ $_husky_expr_may_be_husky ]]; then
            # If IFS is read-only and cannot split the arguments, the program does.
            if \builtin local IFS=@SEPARATORS@ 2>&-; then
                # shellcheck disable=SC2048,SC2086 # The arguments are to be split, and set -f is on.
                _husky_expr_describe error $*
            else
                \builtin eval "_husky_expr_describe error $(HUSKY_EXPR_FUNCTION=names "$_husky_expr_program" "$@")"
            fi
        elif [[ $1 == -v ]]; then
            _husky_expr_room=0 && _husky_expr_describe "$2"
        fi
        # Where standard input was closed, the pipe of $( ) has taken its place, and would never end.
        [[ $_husky_expr_has_input ]] || \builtin exec "$_husky_expr_program" "$@" <&-
        \builtin exec "$_husky_expr_program" "$@"
    }

    # Exports a description of each argument that is a name.
    function _husky_expr_describe {
        # Before 4.3, the characters of IFS lose their meaning in a pattern.
        \builtin local IFS="" 2>&-
        for _husky_expr_name; do
            [[ $_husky_expr_name == [!0123456789]* && $_husky_expr_name != *[!@WORD@]* ]] || \builtin continue
            [[ $_husky_expr_seen != *" $_husky_expr_name "* ]] || \builtin continue
            _husky_expr_seen+="$_husky_expr_name " _husky_expr_kind="" _husky_expr_value="" _husky_expr_sure=+
            _husky_expr_ask "$_husky_expr_name" || _husky_expr_kind="?"
            # The kernel counts bytes, and a character that is not in a number can have four.
            _husky_expr_size=${#_husky_expr_value}
            [[ $_husky_expr_value != *[!@WORD@=#.+-]* ]] || ((_husky_expr_size *= 4))
            if ((_husky_expr_size > _husky_expr_most || _husky_expr_size > _husky_expr_room)); then
                _husky_expr_value=">"
            else
                ((_husky_expr_room -= _husky_expr_size))
            fi
            \builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=$_husky_expr_sure$_husky_expr_kind$_husky_expr_value"
        done
    }

    # Sets _husky_expr_kind and _husky_expr_value for the name $1, or fails if that is not safe.
    # A step that fails, here or in a helper, empties _husky_expr_sure.
    # Nothing here may match a regular expression, because a reference can lead into BASH_REMATCH.
    function _husky_expr_ask {
        if ! _husky_expr_is_reference "$1"; then
            _husky_expr_flags "$1"
            _husky_expr_value="${!1+=}${!1-}"
            [[ $_husky_expr_kind != *n* ]] && _husky_expr_behind "$1"
            \builtin return "$?"
        fi
        # $2 is where the reference leads, and $3 is that without its subscript. They are arguments, because the
        # helpers below reuse the variables.
        \builtin set -- "$1" "$(\builtin eval "\\builtin echo \"\${!$1}\"" 2>&-)"
        \builtin set -- "$1" "$2" "${2%%"["*}"
        [[ $3 && $3 != *[!@WORD@]* ]] || \builtin return 1
        # The shell would evaluate any subscript but a plain number.
        case ${2#"$3"} in
        "" | "[0]") ;;
        "["*[!0123456789]*"]") \builtin return 1 ;;
        "["[123456789]*"]") ;;
        *) \builtin return 1 ;;
        esac
        _husky_expr_flags "$3"
        [[ $_husky_expr_kind != *n* ]] || \builtin return 1
        _husky_expr_value="${!2+=}${!2-}"
        [[ $_husky_expr_kind == *r* ]] || _husky_expr_kind+=$(_husky_expr_target "$1" "$2" 2>&-) || _husky_expr_sure=""
        _husky_expr_behind "$3"
        _husky_expr_kind+=:$2
    }

    # An exported variable $1 may be from a prefix, whose value bash can copy to a variable that it hides.
    function _husky_expr_behind {
        [[ $_husky_expr_kind != *x* || $_husky_expr_kind == *r* ]] ||
            _husky_expr_kind+="~$(_husky_expr_uncover "$1" 2>&-)" || _husky_expr_kind+="?"
    }

    # Whether the variable $1 is a nameref.
    function _husky_expr_is_reference {
        [[ $BASH_VERSION != [123].* && $BASH_VERSION != 4.[012].* ]] && _husky_expr_whether test -R "$1"
    }

    # Runs a builtin whose status is 0 for yes and 1 for no. Any other status is a step that failed.
    function _husky_expr_whether {
        \builtin "$@"
        case $? in 0) \builtin return 0 ;; 1) ;; *) _husky_expr_sure="" ;; esac
        \builtin return 1
    }

    # Whether the variable $1 is declared. A redirection that fails has the status of a no.
    function _husky_expr_exists {
        _husky_expr_answer=""
        { _husky_expr_whether declare -p "$1"; _husky_expr_answer=$?; } >/dev/null 2>&-
        [[ $_husky_expr_answer ]] || _husky_expr_sure=""
        [[ $_husky_expr_answer == 0 ]]
    }

    # Sets _husky_expr_kind to the attributes of the variable $1.
    function _husky_expr_flags {
        _husky_expr_kind=""
        # ${x@a} needs bash 4.4, and tells nothing of a variable that is only declared. Before 4.3,
        # only a list shows such a variable, and in 3.2 only the list of its attribute.
        if [[ $BASH_VERSION != [123].* && $BASH_VERSION != 4.[0123].* ]] && ! _husky_expr_is_reference "$1" &&
            [[ ${!1+set} ]] 2>&-; then
            _husky_expr_kind=${!1@a}
        elif [[ $BASH_VERSION == [123].* || $BASH_VERSION == 4.[012].* || ! -c /dev/null ]] ||
            _husky_expr_exists "$1"; then
            _husky_expr_form="declare (-[-@WORD@]+) $1(=|"@NEWLINE@")"
            _husky_expr_kind=$(
                _husky_expr_listed=$(\builtin declare -p "$1" 2>&- ||
                    { \builtin declare -r && \builtin declare -i && \builtin declare -x && \builtin declare -p; }) &&
                    if [[ $_husky_expr_listed= =~ $_husky_expr_form ]]; then \builtin printf %s "${BASH_REMATCH[1]}"; fi
            ) || _husky_expr_sure=""
        fi
    }

    # A read through the reference $1 finds the innermost $2, but an assignment starts from the scope
    # that holds the reference. If the two differ, this prints ^ and the attributes of every variable
    # that could be assigned. Only a trial shows whether they do, so it is made in this subshell, with
    # a digit, once nothing that it could reach would run code or cut the history file.
    function _husky_expr_target {
        _husky_expr_hidden=$(_husky_expr_uncover "$1") && [[ $2 != HISTFILESIZE* ]] || _husky_expr_hidden=n
        if [[ $_husky_expr_hidden != *n* ]]; then
            [[ ${!2-} == 1 ]] && _husky_expr_digit=2 || _husky_expr_digit=1
            \builtin printf -v "$1" %s "$_husky_expr_digit" || [[ $_husky_expr_hidden == *r* ]] || \builtin return 1
            [[ ${!2-} != "$_husky_expr_digit" ]] || \builtin return 0
        fi
        \builtin printf %s "^$_husky_expr_hidden"
    }

    # Prints the attributes of the variables that those in the chain from $1 hide, by unsetting one
    # after the other. It fails if a reference hides any, or if one cannot be unset.
    function _husky_expr_uncover {
        \builtin shopt -u localvar_unset
        [[ -c /dev/null ]] || \builtin return 1
        _husky_expr_name=$1
        while _husky_expr_is_reference "$_husky_expr_name"; do
            _husky_expr_next=$(\builtin declare -p "$_husky_expr_name") || \builtin return 1
            if [[ $_husky_expr_name != "$1" ]]; then
                \builtin unset -n "$_husky_expr_name" || \builtin return 1
                ! _husky_expr_exists "$_husky_expr_name" || \builtin return 1
            fi
            _husky_expr_name=${_husky_expr_next#*=\"} && _husky_expr_name=${_husky_expr_name%\"}
            # An element is always in the innermost array.
            [[ $_husky_expr_name != *[!@WORD@]* ]] || { [[ $_husky_expr_sure ]]; \builtin return "$?"; }
        done
        # The count ends the loop for a variable that comes back.
        for _husky_expr_scope in "${FUNCNAME[@]}" "${FUNCNAME[@]}"; do
            \builtin unset -v "$_husky_expr_name" || \builtin return 1
            _husky_expr_exists "$_husky_expr_name" || { [[ $_husky_expr_sure ]]; \builtin return "$?"; }
            _husky_expr_flags "$_husky_expr_name"
            [[ $_husky_expr_sure ]] && \builtin printf %s "$_husky_expr_kind" || \builtin return 1
            [[ $_husky_expr_kind != *[nr]* ]] || \builtin return 0
        done
        \builtin return 1
    }

    case ${1-} in
    -v) [[ ${3-} != --?* && ${3-} != -[@LETTERS@]* ]] || _husky_expr_may_be_husky=yes ;;
    ["{<"]* | --?* | -[@LETTERS@]*) _husky_expr_may_be_husky=yes ;;
    *) [[ ${EXPR_DIALECT-} != husky ]] || _husky_expr_may_be_husky=yes ;;
    esac
    # A subshell has random numbers of its own, so one is taken here for each mention.
    [[ ! $_husky_expr_may_be_husky ]] || _husky_expr_script="${*-}"
    while [[ $_husky_expr_script == *RANDOM* ]]; do
        _husky_expr_script=${_husky_expr_script#*RANDOM}
        _husky_expr_random+=" ${RANDOM-}" _husky_expr_srandom+=" ${SRANDOM-}"
    done
    { \builtin : 8<&0 && _husky_expr_has_input=yes; } 2>&- || \builtin :
    # Descriptor 8 carries standard output past $( ). If that is closed, writes must still fail.
    if { \builtin : 8>&1; } 2>&-; then
        { _husky_expr_script=$({ \builtin set +x; } >&8; { _husky_expr_run "$@"; } 9>&1 >&8 8>&-); } 8>&1
    else
        { _husky_expr_script=$({ \builtin set +x; } >&8; { _husky_expr_run "$@"; } 9>&1 >&8 8>&-); } 8</
    fi || _husky_expr_status=$? _husky_expr_script=""
    # A trap can make this call in the middle of another, which still needs the helpers.
    [[ $_husky_expr_outer ]] || \builtin unset -f _husky_expr_run _husky_expr_describe _husky_expr_ask \
        _husky_expr_is_reference _husky_expr_whether _husky_expr_exists _husky_expr_flags _husky_expr_behind \
        _husky_expr_target _husky_expr_uncover
    # A script from the program ends this function, with return or exit.
    \builtin eval "$_husky_expr_script"
    # So the program did not run to its end, and the shell has said why. Only the program can tell a test from another
    # Husky call, so here each counts as one.
    _husky_expr_status=$((_husky_expr_status < 3 ? 3 : _husky_expr_status))
    case $_husky_expr_options:${EXPR_ON_ERROR:-auto} in *e*:auto) ;; *:auto | *:return) _husky_expr_may_be_husky="" ;; esac
    [[ ! $_husky_expr_may_be_husky || $- == *i* || $_husky_expr_status -ge 128 ]] ||
        { \builtin set -- && \builtin exit "$_husky_expr_status"; }
    \builtin return "$_husky_expr_status"
}
