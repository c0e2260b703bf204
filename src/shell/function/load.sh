# Puts expr into whichever Bourne shell runs this. ../exchange.rs describes what the functions send to the
# program. Most shells parse a file one command at a time, so each stops reading once it has an expr.
#
# These commands run inside a function that start.sh calls, and keep their state in its arguments. Not every
# shell has local variables, and any other variable could be read-only, or be exported by set -a.
# Users may have saved what --init printed, so the first four must keep their meanings:
#   $1  the program's path
#   $2  the program's path as a quoted word, for when $1 leads nowhere, or else empty
#   $3  the shared library's path, or empty
#   $4  the folder of the installed functions, or empty where --init prints their text
#   $5  a newline, with which that text is joined, or else empty
# The steps below add:
#   $6  as much of $1 as has been quoted, for the function's text
#   $7  the rest of $1, which is still to be quoted
#   $8  the definition of the user's alias expr, if there is one
#
# In some shells, set -e applies here, so no command may fail outside a condition. In all of these files,
# each return names its status, because in a trap a bare return can give the status from before the trap.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @FAMILY@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC1012,SC2194

# Only our builtin accepts `expr --wrap 1`. A shell may embed us, or may ignore the request to load us.
case @FAMILY@ in
zsh*)
    \builtin emulate -L zsh -o no_aliases
    # shellcheck disable=SC2034,SC3043 # zsh has local, and zmodload reads this variable.
    \builtin local module_path
    # shellcheck disable=SC2016 # The eval keeps zsh's syntax from the other shells.
    if \builtin eval 'module_path=(${3%/*}); [[ -n $3 ]] && builtin zmodload -i ${3:t:r} && builtin enable expr && builtin expr --wrap 1' 2>/dev/null; then
        \builtin unfunction -m expr || \builtin true
        \builtin return "$?"
    fi
    ;;
bash*)
    # bash before 4.4 would load the library without asking it whether it suits.
    # shellcheck disable=SC3044 # Only bash gets here.
    case ${3:+library}:${BASH_VERSION-} in library:4.4.* | library:5.*)
        # A library that stayed loaded would hide a newer file of the same name.
        { \builtin enable -d expr || \builtin true; \builtin enable -f "$3" expr || \builtin true; } 2>&-
        ;;
    esac
    if \builtin expr --wrap 1 2>&-; then
        \builtin unset -f expr
        \builtin return "$?"
    fi
    ;;
esac

# This quotes the program's path, one apostrophe at a time.
@BUILTIN@ \set -- "$1" "$2" "$3" "$4" "${5-}" "'" "$1"
until case $7 in *\'*) ! \: ;; esac do
    @BUILTIN@ \set -- "$1" "$2" "$3" "$4" "$5" "$6${7%%\'*}'\\''" "${7#*\'}"
done
@BUILTIN@ \set -- "$1" "$2" "$3" "$4" "$5" "$6$7'" ""

case @FAMILY@ in
zsh*) \builtin @READ_ZSH@; \builtin return "$?" ;;
bash*) \builtin @READ_BASH@; \builtin return "$?" ;;
esac

# Whether expr is a builtin of this shell, and ours. With no folder to search, only a builtin can answer.
_husky_expr_is_embedded() {
    # These shells would end at the assignments below if PATH were read-only. A local one is not.
    # shellcheck disable=SC3043,SC3044 # Each of these shells has one of the two commands.
    case ${KSH_VERSION-}${POSH_VERSION+ KSH }${YASH_VERSION+ KSH } in *' KSH '*) \typeset PATH || \local PATH ;; esac
    # A shell that finds sed in no folder is busybox, which would start a process for its own expr.
    \command eval '! PATH=/dev/null/none \command -v sed && PATH=/dev/null/none \command -v expr && PATH=/dev/null/none \command expr --wrap 1' >/dev/null
}
if _husky_expr_is_embedded 2>&-; then
    \unset -f _husky_expr_is_embedded
    \return "$?"
fi
\unset -f _husky_expr_is_embedded

# An alias named expr would be expanded in the function's definition, so it is removed meanwhile.
if \command alias expr 2>&- >/dev/null; then \set -- "$1" "$2" "$3" "$4" "$5" "$6" "$7" "$(\command alias expr)"; fi
case ${8-} in expr=*) \command unalias expr ;; esac
\@READ_BOURNE@ && case ${KSH_VERSION-} in
Version*) \@READ_KSH@ ;;
*'PD KSH '*) \@READ_PDKSH@ ;;
*' KSH '*) \@READ_MKSH@ ;;
*) \@READ_POSIX@ ;;
esac || \return "$?"
case ${8-} in expr=*) \eval "\\command alias $8" ;; esac
