# What ksh93 adds to bourne.sh.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck cannot follow the references and evals that set most variables here.
# shellcheck shell=ksh disable=SC1001,SC2016,SC2154,SC2296

# ksh93 only pretends to fork for $( ), which is quicker. But then a trapped signal loses the output,
# or corrupts the shell. Setting a limit makes it fork.
_husky_expr_begin() {
    \command ulimit -Sc 0 || \:
    \set +k
    _husky_expr_locate
    # What this prints becomes the start of the script.
    [[ ${EXPR_ON_ERROR-}:${_husky_expr_assigned-} != "return:${HUSKY_EXPR_FILE-}:${HUSKY_EXPR_LINE-}" ]] ||
        \command printf '%s\n' 'EXPR_ON_ERROR=$_husky_expr_replaced; \unset _husky_expr_assigned _husky_expr_replaced'
    # ksh93 gives the file's absolute path, where other shells give the name that the script was run by.
    [[ ! ${HUSKY_EXPR_FILE-} -ef $0 ]] || HUSKY_EXPR_FILE=$0
    \export "HUSKY_EXPR_FUNCTION=ksh:@PROTOCOL@" HUSKY_EXPR_FILE HUSKY_EXPR_LINE
}

# ksh93 keeps a prefix assignment after a call of a function, and nothing tells it from any other. So this notes where the
# setting was assigned, and a return that was assigned on the line of a call lasts only for that call.
function EXPR_ON_ERROR.set {
    [[ ${.sh.value} == return ]] || \return 0
    _husky_expr_replaced=${EXPR_ON_ERROR-}
    \trap '((.sh.level -= 1)); _husky_expr_assigned=${.sh.file-}:${.sh.lineno-}' DEBUG
    \:
}

# Only a DEBUG trap can look at the scope of expr's caller, which is four levels up. The trap ends with
# this function. It must not remove itself, because ksh93 would go on to run the text that it has freed.
function _husky_expr_locate {
    \trap '((.sh.level -= 4)); HUSKY_EXPR_FILE=${.sh.file-} HUSKY_EXPR_LINE=${.sh.lineno-}' DEBUG
    \:
}

# Describes the variable $1. Only through a reference does ksh93 tell the attributes of one that has no value.
_husky_expr_ask() {
    _husky_expr_kind="+?"
    \unset -n _husky_expr_variable || \return "$?"
    \command typeset -n _husky_expr_variable="$1" 2>&- || \return 0
    case ${!_husky_expr_variable} in *"["*[!0123456789]*"]") \return 0 ;; esac
    # shellcheck disable=SC2124 # This is ksh93's way to ask for attributes, and no array.
    _husky_expr_kind=${@_husky_expr_variable}
    # An associative array counts as unset, though its name stands for element 0.
    _husky_expr_value=${_husky_expr_variable-}
    _husky_expr_mark=${_husky_expr_variable+=}${_husky_expr_value:+=}
    case $_husky_expr_mark$_husky_expr_kind in
    # A float is shown rounded, and in another base, a negative integer is shown as an unsigned one.
    =*"typeset "*"-i "[0123456789]* | =*"typeset "*-[EFX]*)
        _husky_expr_value=$((_husky_expr_variable))
        # Arithmetic prints no more than 18 digits, and printf is exact only in hexadecimal.
        case $_husky_expr_value in *e+*) _husky_expr_value=$(\command printf %a _husky_expr_variable) || \return "$?" ;; esac
        ;;
    esac
    _husky_expr_value=${_husky_expr_mark:+=}$_husky_expr_value
    case ${!_husky_expr_variable} in
    "$1") ;;
    *) _husky_expr_kind=$_husky_expr_kind:$(_husky_expr_identify "${!_husky_expr_variable}" 2>&-) || \return "$?" ;;
    esac
    _husky_expr_kind=+$_husky_expr_kind
}

# A reference can lead to a caller's variable, which the name $1 does not stand for here. This prints
# $1 if it does, and otherwise adds the first name in the call that leads to the same variable. The
# tag attribute shows which those are, and unlike an assignment it runs no setter.
_husky_expr_identify() {
    _husky_expr_alias=_husky_expr_alias_
    for _husky_expr_other in "$1" $_husky_expr_seen; do
        # ksh93 remembers where a name led, even after it is unset, so each reference has a new one.
        _husky_expr_alias+=x
        \command typeset -n "$_husky_expr_alias=$_husky_expr_other" || case $? in 1) \continue ;; *) \return "$?" ;; esac
        \eval "_husky_expr_target=\${!$_husky_expr_alias}" || \return "$?"
        case $_husky_expr_target in "$1") ;; *) \continue ;; esac
        \command typeset +t "$_husky_expr_alias" && \command typeset -t _husky_expr_variable &&
            \eval "_husky_expr_flags=\${@$_husky_expr_alias}" || \return "$?"
        case $_husky_expr_flags in *" -t"*) \break ;; esac
    done
    case $_husky_expr_other in
    "$1") \command printf %s "$1" ;;
    *) \command printf %s "$1@$_husky_expr_other" ;;
    esac
}
