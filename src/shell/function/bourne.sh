# expr for every Bourne shell but bash and zsh. Each family adds _husky_expr_begin and _husky_expr_ask, and
# load.sh adds _husky_expr_choose_program.
# Under mksh's set -k, an unquoted argument with = would be parsed as an assignment, so all are quoted.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @WORD@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC2043,SC2102,SC2154

# Runs the program in a subshell, and then evaluates the script that it gives back.
# Any variable that this function set would be the caller's, so it puts its state before its arguments:
#   $1  the shell's options, from before tracing was turned off, and then a colon if IFS is to be emptied again
#   $2  the script of an outer call, if a trap has made this call in the middle of another
expr() {
    # With an empty IFS, posh makes one word of "$@".
    case ${POSH_VERSION+posh}:${IFS-unset} in
    posh:) (IFS=" ") && IFS=" " && \set +x -- "$-:" "${_husky_expr_script-}" ${1+"$@"} || \return 3 ;;
    *) \set +x -- "$-" "${_husky_expr_script-}" ${1+"$@"} ;;
    esac
    # shellcheck disable=SC3043 # posh has local.
    case ${POSH_VERSION+posh} in posh) \local "_husky_expr_letters=$(_husky_expr_unread_letters 2>&-)" ;; esac
    case $* in *RANDOM*) ! _husky_expr_may_be_husky "${3-}" "" "${5-}" || _husky_expr_sample "$*" ;; esac
    _husky_expr_script=""
    # Descriptor 8 carries standard output past $( ). If that is closed, writes must still fail.
    # shellcheck disable=SC2015 # set cannot fail.
    if { \command : 8>&1; } 2>&-; then
        { _husky_expr_script=$(_husky_expr_run "$@"); } 8>&1
    else
        { _husky_expr_script=$(_husky_expr_run "$@"); } 8</
    fi && \set -- "$1" "$2" "$_husky_expr_script" 3 "${3-}" "${5-}" ||
        \set -- "$1" "$2" "${_husky_expr_script-}" "$(($? < 3 ? 3 : $?))" "${3-}" "${5-}"
    # Now $3 is this call's script, $4 the status if that is not whole, and $5 and $6 the call's first and third argument.
    # Under set -a, dash's unset would leave the names exported.
    case $1 in
    *a*) \set +a && \unset _husky_expr_script _husky_expr_random && \set -a ;;
    *) \unset _husky_expr_script _husky_expr_random ;;
    esac
    case $2 in ?*) _husky_expr_script=$2 ;; esac
    case $1 in *:) IFS="" ;; esac
    # A whole script ends in a return. The status cannot tell, because ksh93 changes it when a trap is due.
    case $3 in
    *"\\return "[0123])
        # In the eval, : takes the place of that return, which would turn off posh's set -e.
        # shellcheck disable=SC2015 # set cannot fail.
        \eval "${3%return ?}:" && \set -- "$1" "${3##* }" || \set -- "$1" 3
        ;;
    *)
        # The program did not run to its end, and the shell has said why.
        ! _husky_expr_is_guarded "$1" "$4" || ! _husky_expr_may_be_husky "$5" "" "$6" || \eval "\\set --; \\exit $4"
        \set -- "$1" "$4"
        ;;
    esac
    case ${POSH_VERSION+$_husky_expr_letters} in
    "") case $1 in *x*) \set -x ;; esac ;;
    *)
        _husky_expr_trap_reread "${_husky_expr_letters#:}"
        case $1 in *x*) \set -x ;; esac
        \return "$(\exec /bin/sh -c "kill -s URG \$PPID; echo $2")"
        ;;
    esac
    \return "$2"
}

# Whether a Husky call ends the script if its program fails with the status $2. $1 has the shell's options. Only the program
# can tell a test from another call, so each counts as one.
_husky_expr_is_guarded() {
    case $(($2 < 128)):$1 in 0:* | *i*) \return 1 ;; esac
    case $1:${EXPR_ON_ERROR:-auto} in *e*:auto) ;; *:auto | *:return) \return 1 ;; esac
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

# Starts the program, inside expr's subshell. The call's arguments follow the two that expr has added.
_husky_expr_run() {
    \export "HUSKY_EXPR_OPTIONS=$1" "HUSKY_EXPR_PROCESS=$$" && _husky_expr_begin || \return "$?"
    \set +aeu -f
    \shift 2
    _husky_expr_most=@VALUE_BYTES@ _husky_expr_room=@TOTAL_BYTES@
    _husky_expr_choose_program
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
