# Puts expr into whichever Bourne shell runs this. ../exchange.rs describes what the functions send to the
# program. Most shells parse a file one command at a time, so each stops reading once it has an expr.
#
# These commands run inside _husky_expr_start, which has set these variables:
#   _husky_expr_path     the program's path
#   _husky_expr_spare    another path of the program, as a quoted word, for when the first leads nowhere; or empty
#   _husky_expr_library  the shared library's path, or empty
#   _husky_expr_folder   the folder of the installed functions, unless --init prints their text
#
# In some shells, set -e applies here, so no command may fail outside a condition. In all of these files,
# each return names its status, because in a trap a bare return can give the status from before the trap.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @FAMILY@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC1012,SC2154,SC2194

# Only our builtin accepts `expr --wrap 1`. A shell may embed us, or may ignore the request to load us.
case @FAMILY@ in
zsh*)
    # shellcheck disable=SC2034,SC3043 # zsh has local, and zmodload reads this variable.
    \builtin local module_path
    # shellcheck disable=SC2016 # The eval keeps zsh's syntax from the other shells.
    if \builtin eval 'module_path=(${_husky_expr_library%/*}); [[ -n $_husky_expr_library ]] && builtin zmodload -i ${_husky_expr_library:t:r} && builtin enable expr && builtin expr --wrap 1' 2>/dev/null; then
        \builtin unfunction -m expr || \builtin true
        \builtin return "$?"
    fi
    ;;
bash*)
    # bash before 4.4 would load the library without asking it whether it suits.
    # shellcheck disable=SC3044 # Only bash gets here.
    case ${_husky_expr_library:+library}:${BASH_VERSION-} in library:4.4.* | library:5.*)
        # A library that stayed loaded would hide a newer file of the same name.
        { \builtin enable -d expr || \builtin true; \builtin enable -f "$_husky_expr_library" expr || \builtin true; } 2>&-
        ;;
    esac
    if \builtin expr --wrap 1 2>&-; then
        \builtin unset -f expr
        \builtin return "$?"
    fi
    ;;
esac

# The function's text needs the program's path as a quoted word, which this makes one apostrophe at a time.
_husky_expr_quoted="'" _husky_expr_rest=${_husky_expr_path:?run husky-expr --init again}
until case $_husky_expr_rest in *\'*) ! \: ;; esac do
    _husky_expr_quoted="$_husky_expr_quoted${_husky_expr_rest%%\'*}'\\''" _husky_expr_rest=${_husky_expr_rest#*\'}
done
_husky_expr_quoted="$_husky_expr_quoted$_husky_expr_rest'"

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

\eval "_husky_expr_choose_program() { _husky_expr_program=$_husky_expr_quoted; \\command -p test -x \"\$_husky_expr_program\" || _husky_expr_program=${_husky_expr_spare:-$_husky_expr_quoted}; }"

# An alias named expr would be expanded in the function's definition, so it is removed meanwhile.
_husky_expr_alias=""
if \command alias expr 2>&- >/dev/null; then _husky_expr_alias=$(\command alias expr); fi
case $_husky_expr_alias in expr=*) \command unalias expr ;; esac
\@READ_BOURNE@ && case ${KSH_VERSION-}${POSH_VERSION+:posh} in
Version*) \@READ_KSH@ ;;
*'PD KSH '*) \@READ_PDKSH@ ;;
*' KSH '*) \@READ_MKSH@ ;;
*:posh) \@READ_POSIX@ && \@READ_POSH@ ;;
*) \@READ_POSIX@ ;;
esac || \return "$?"
case $_husky_expr_alias in expr=*) \eval "\\command alias $_husky_expr_alias" ;; esac
