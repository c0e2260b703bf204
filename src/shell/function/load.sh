# Puts expr into whichever Bourne shell evaluates this. A shell expands and parses only its own family's
# text, which is one word here. ../exchange.rs is the other end of every function.
#
# In all of these files, a backslash before a command keeps the user's aliases from it.
# shellcheck shell=sh disable=SC1001,SC3028,SC3044
_husky_expr_load() {
    # A parent can export ZSH_VERSION or BASH_VERSION by mistake, but hardly these.
    case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
    zsh*)
        \builtin emulate -L zsh -o no_aliases
        \builtin eval @ZSH@
        \builtin unset -f _husky_expr_load _husky_expr_is_embedded
        \builtin return 0
        ;;
    bash*)
        \builtin eval @BASH@
        \builtin unset -f _husky_expr_load _husky_expr_is_embedded
        \builtin return 0
        ;;
    :Version*) \set -- @KSH@ ;;
    :*' KSH '*) \set -- @MKSH@ ;;
    *) \set -- "" ;;
    esac
    \set -- @POSIX@"$1"
    # An alias named expr would be expanded in the definition.
    \set -- "$1" "$(\command alias expr 2>&- || \:)"
    case $2 in expr=*) \command unalias expr ;; esac
    \eval "$1"
    case $2 in expr=*) \eval "\\command alias $2" ;; esac
    # These shells have no `builtin`, and some cannot remove a function while it runs.
    \return 1
}

# Whether expr is a builtin of this shell, and ours: no other can assign.
_husky_expr_is_embedded() {
    (
        # With no folder to search, only a builtin can answer.
        # shellcheck disable=SC2123
        PATH=/dev/null/none _husky_expr_answer=""
        \command -v expr >/dev/null && \command expr -v _husky_expr_answer yes >/dev/null &&
            case $_husky_expr_answer in yes) ;; *) \return 1 ;; esac
    ) 2>&-
}

# Where zsh quotes as csh does, a quotation spans lines only after a backslash, which it then drops.
# So those words name their newlines.
# shellcheck disable=SC1004
_husky_expr_n='\
'
_husky_expr_n=${_husky_expr_n#\\}
_husky_expr_load || \unset -f _husky_expr_load _husky_expr_is_embedded
\unset _husky_expr_n
