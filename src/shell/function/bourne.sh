# expr for every Bourne shell but bash and zsh. Each family adds _husky_expr_begin and _husky_expr_ask.
# Under mksh's set -k, an unquoted argument with = would be parsed as an assignment, so all are quoted.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @WORD@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC2043,SC2102

# Runs the program in a subshell, and then evaluates the script that it gives back.
# Any variable that this function set would be the caller's, so it puts its state before its arguments:
#   $1  the script of an outer call, if a trap has made this call in the middle of another
#   $2  the script of this call, once the program has run
#   $3  the status to give if that script is not whole
#   $4  "exit" if the shell is then to end, and otherwise empty
expr() {
    # With an empty IFS, posh makes one word of "$@".
    case ${POSH_VERSION+posh}:${IFS-unset} in posh:)
        (IFS=" ") || \return 3
        IFS=" "
        # shellcheck disable=SC2003,SC2015 # This calls the function itself, and set cannot fail.
        \expr ${1+"$@"} && \set -- 0 || \set -- "$?"
        case $IFS in " ") IFS="" ;; esac
        \return "$1"
        ;;
    esac
    case ${*-} in *RANDOM*) ! _husky_expr_may_be_husky "$@" || _husky_expr_sample "$*" ;; esac
    if case ${EXPR_ON_ERROR-}:$- in exit:*i*) ! \: ;; exit:*) _husky_expr_may_be_husky ${1+"$@"} ;; *) ! \: ;; esac; then
        \set -- "${_husky_expr_script-}" "" "" exit ${1+"$@"}
    else
        \set -- "${_husky_expr_script-}" "" "" "" ${1+"$@"}
    fi
    _husky_expr_script=""
    # Descriptor 8 carries standard output past $( ). If that is closed, writes must still fail.
    # shellcheck disable=SC2015 # set cannot fail.
    if { \command : 8>&1; } 2>&-; then
        { _husky_expr_script=$(_husky_expr_run "$@"); } 8>&1
    else
        { _husky_expr_script=$(_husky_expr_run "$@"); } 8</
    fi && \set -- "$1" "$_husky_expr_script" 3 "$4" || \set -- "$1" "${_husky_expr_script-}" "$?" "$4"
    # Under set -a, dash's unset would leave the names exported.
    case $- in
    *a*) \set +a && \unset _husky_expr_script _husky_expr_random && \set -a ;;
    *) \unset _husky_expr_script _husky_expr_random ;;
    esac
    case $1 in ?*) _husky_expr_script=$1 ;; esac
    # A whole script ends in a return. The status cannot tell, because ksh93 changes it when a trap is due.
    # In the eval, : takes the place of that return, which would turn off posh's set -e.
    case $2 in *"\\return "[0123])
        \eval "${2%return ?}:" || \return 3
        \return "${2##* }"
        ;;
    esac
    # The program did not run to its end, and the shell has said why.
    case $4:$(($3 < 128)) in exit:1) \exit "$(($3 < 3 ? 3 : $3))" ;; esac
    \return "$(($3 < 3 ? 3 : $3))"
}

# Whether these arguments could be a Husky line, whose variables the program then needs.
_husky_expr_may_be_husky() {
    case ${1-} in
    -v) case ${3-} in --?* | -[@LETTERS@]*) \return 0 ;; esac ;;
    "{"* | "<"* | --?* | -[@LETTERS@]*) \return 0 ;;
    *) case ${EXPR_DIALECT-} in husky) \return 0 ;; esac ;;
    esac
    \return 1
}

# Takes a random number for each mention in the text $1. This runs outside the subshell, which has a sequence
# of its own.
_husky_expr_sample() {
    while case $1 in *RANDOM*) ;; *) \return 0 ;; esac do
        # shellcheck disable=SC3028 # Where RANDOM is an ordinary variable, the program sees that.
        _husky_expr_random="${_husky_expr_random-} ${RANDOM-}"
        \set -- "${1#*RANDOM}"
    done
}

# Starts the program, inside expr's subshell. The call's arguments follow the four that expr has added.
_husky_expr_run() {
    \export "HUSKY_EXPR_OPTIONS=$-" && _husky_expr_begin || \return "$?"
    \set +aeu -f
    \shift 4
    _husky_expr_most=@VALUE_BYTES@ _husky_expr_room=@TOTAL_BYTES@ _husky_expr_program=@PROGRAM@
    \command -p test -x "$_husky_expr_program" || _husky_expr_program=@RESOLVED@
    if _husky_expr_may_be_husky "$@"; then
        _husky_expr_scan "$@"
    else
        case $1 in -v) _husky_expr_room=0 && _husky_expr_describe "$2" ;; esac
    fi
    case ${YASH_VERSION+yash} in
    yash)
        # yash's export would drop a value from a prefix, as in EXPR_MODE=exact expr.
        # shellcheck disable=SC3040 # Only yash gets here.
        \set +o posixlycorrect
        for _husky_expr_name in @SETTINGS@; do
            \eval "\\typeset -x $_husky_expr_name=\"\$$_husky_expr_name\"" || \return "$?"
        done
        \export "HUSKY_EXPR_RANDOM=$_husky_expr_random"
        ;;
    *) \export @SETTINGS@ "HUSKY_EXPR_RANDOM=$_husky_expr_random" ;;
    esac && \exec "$_husky_expr_program" "$@" 9>&1 >&8 8>&-
}

# Describes the names in the arguments. If IFS is read-only and cannot split them, the program does.
_husky_expr_scan() {
    # A failed unset would end pdksh and posh, but there a local IFS is never read-only.
    # shellcheck disable=SC3043,SC3044 # Each of these shells has one of the two commands.
    if case ${POSH_VERSION+PD KSH}${KSH_VERSION-} in
        *'PD KSH'*) \typeset IFS || \local IFS ;;
        *) \command unset IFS ;;
        esac 2>&-; then
        # shellcheck disable=SC2048,SC2086 # The arguments are to be split, and set -f is on.
        IFS=@SEPARATORS@ && _husky_expr_describe error $*
    else
        \eval "_husky_expr_describe error $(HUSKY_EXPR_FUNCTION=names "$_husky_expr_program" "$@")"
    fi
}

# Exports a description of each argument that is a name. _husky_expr_ask sets _husky_expr_kind to the variable's attributes,
# and _husky_expr_value to = and its value if it has one. Its last step puts the + before the attributes.
_husky_expr_describe() {
    _husky_expr_seen=" "
    for _husky_expr_name do
        case $_husky_expr_name in "" | [0123456789]* | *[!@WORD@]*) \continue ;; esac
        case $_husky_expr_seen in *" $_husky_expr_name "*) \continue ;; esac
        _husky_expr_seen="$_husky_expr_seen$_husky_expr_name "
        _husky_expr_kind="" _husky_expr_value=""
        _husky_expr_ask "$_husky_expr_name"
        # In mksh, posh and their kin, only its count of elements tells an array from a plain variable.
        case ${POSH_VERSION+ KSH }${KSH_VERSION-}:$_husky_expr_kind in
        *:"+?") ;;
        *' KSH '*:+*)
            \eval "_husky_expr_count=\${#${_husky_expr_name}[@]}\${$_husky_expr_name+set}" || _husky_expr_kind=""
            # shellcheck disable=SC2154 # The eval sets the count.
            case $_husky_expr_count:$_husky_expr_kind in 0:* | 1set:*) ;; *:+*) _husky_expr_kind=+@${_husky_expr_kind#+} ;; esac
            ;;
        esac
        # The kernel counts bytes, and a character that is not in a number can have four.
        _husky_expr_size=${#_husky_expr_value}
        case $_husky_expr_value in *[!@WORD@=#.+-]*) _husky_expr_size=$((_husky_expr_size * 4)) ;; esac
        case $((_husky_expr_size > _husky_expr_most || _husky_expr_size > _husky_expr_room)) in
        1) _husky_expr_value=">" ;;
        *) _husky_expr_room=$((_husky_expr_room - _husky_expr_size)) ;;
        esac
        \export "HUSKY_EXPR_VAR_$_husky_expr_name=$_husky_expr_kind$_husky_expr_value"
    done
}
