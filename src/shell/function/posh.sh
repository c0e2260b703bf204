# What posh adds to bourne.sh and posix.sh.
#
# posh keeps the place of getopts within a word such as -abc in the C library, where most builtins reset it. A loop would
# then read -a for ever, and after a return it would put the arguments in another order. So expr finds the letters that are
# still to come. Once it has returned, an eval clears the library's state, and has getopts read up to those letters again.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @WORD@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC2064,SC2102,SC3037

# Prints the letters that getopts has yet to read in its current word, after a colon if that word is not the first. This must
# run in a subshell, before any builtin that takes options.
# Outside such a word it may print anything, since posh then reads freed memory.
_husky_expr_unread_letters() {
    case ${OPTIND:-1} in 1) ;; *) \echo -n : ;; esac
    while \test "$#" -le "${OPTIND:-1}" && \test "$#" -lt 1000; do \set -- "$@" x; done
    while \getopts : _husky_expr_option "$@"; do
        case $OPTARG in [@WORD@]) \echo -n "$OPTARG" ;; *) \return 0 ;; esac
    done
}

# Prints the commands that bring getopts back to the letters $1, if those end the word that it is in. The other arguments are
# the caller's. This must run in a subshell.
_husky_expr_reread() {
    _husky_expr_letters=$1
    \eval "_husky_expr_word=\${$((OPTIND + 1))-}"
    # shellcheck disable=SC2154 # The eval sets the word.
    case $1:$_husky_expr_word in ?*:-[!-]*"$1") _husky_expr_word=${_husky_expr_word%"$_husky_expr_letters"} ;; *) \return 0 ;; esac
    while case $_husky_expr_word in -?*) ;; *) \return 0 ;; esac do
        \echo '\getopts @WORD@ _husky_expr_option || \:'
        _husky_expr_word=${_husky_expr_word%?}
    done
}

# Has SIGURG, which is otherwise ignored, bring getopts back to the letters $1. expr sends the signal as it returns, so that
# the trap runs where getopts has the caller's arguments.
_husky_expr_trap_reread() {
    \trap "\\trap - URG; \\eval \"\$(_husky_expr_reread '$1' \"\$@\")\"" URG
}
