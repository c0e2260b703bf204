_husky_expr_begin() {
\export "HUSKY_EXPR_FUNCTION=sh:6" "HUSKY_EXPR_FILE=$0" "HUSKY_EXPR_SCRIPT=$0"
}
_husky_expr_ask() {
\eval "_husky_expr_value=\${$1+=}\${$1-}" || \return "$?"
case ${YASH_VERSION+yash} in yash)
\set +o posixlycorrect
\command array -i "$1" 0 2>&-
case $? in 0) _husky_expr_kind=a ;; 1) ;; *) \return "$?" ;; esac
;;
esac
case ${POSH_VERSION+posh:}$1 in
posh:* | LANG* | L[CD]_* | *PATH | EXPR_* | NO_COLOR | POSIXLY_CORRECT | TERM | OPTIND)
_husky_expr_listed=$(\readonly -p) || \return "$?"
case $_husky_expr_listed= in *"readonly $1"[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]*) _husky_expr_kind=r ;; esac
;;
*) \command unset -v "$1" 2>&- || _husky_expr_kind=r ;;
esac
_husky_expr_kind=+$_husky_expr_kind
}
