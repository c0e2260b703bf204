_husky_expr_begin() {
\set +k
_husky_expr_listed="" _husky_expr_newline='
'
\typeset +f -- "$0" 2>&- >/dev/null || \export "HUSKY_EXPR_FILE=$0" "HUSKY_EXPR_SCRIPT=$0"
\export "HUSKY_EXPR_FUNCTION=pdksh:6"
}
_husky_expr_ask() {
[[ -n $_husky_expr_listed ]] || _husky_expr_listed=$(\typeset && \builtin print :end)
[[ $_husky_expr_listed = *:end ]] || \return 1
case $_husky_expr_listed in *" $1$_husky_expr_newline"*)
_husky_expr_kind=${_husky_expr_listed%%" $1$_husky_expr_newline"*}
_husky_expr_kind=${_husky_expr_kind##*typeset}
;;
esac
case $_husky_expr_kind in
*" -i"*) \eval "_husky_expr_value=\${$1+=\$(($1))}" ;;
*) \eval "_husky_expr_value=\${$1+=}\${$1-}" ;;
esac && _husky_expr_kind=+$_husky_expr_kind
}
