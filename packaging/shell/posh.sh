_husky_expr_unread_letters() {
case ${OPTIND:-1} in 1) ;; *) \echo -n : ;; esac
while \test "$#" -le "${OPTIND:-1}" && \test "$#" -lt 1000; do \set -- "$@" x; done
while \getopts : _husky_expr_option "$@"; do
case $OPTARG in [0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]) \echo -n "$OPTARG" ;; *) \return 0 ;; esac
done
}
_husky_expr_reread() {
_husky_expr_letters=$1
\eval "_husky_expr_word=\${$((OPTIND + 1))-}"
case $1:$_husky_expr_word in ?*:-[!-]*"$1") _husky_expr_word=${_husky_expr_word%"$_husky_expr_letters"} ;; *) \return 0 ;; esac
while case $_husky_expr_word in -?*) ;; *) \return 0 ;; esac do
\echo '\getopts 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz _husky_expr_option || \:'
_husky_expr_word=${_husky_expr_word%?}
done
}
_husky_expr_trap_reread() {
\trap "\\trap - URG; \\eval \"\$(_husky_expr_reread '$1' \"\$@\")\"" URG
}
