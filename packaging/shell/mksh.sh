_husky_expr_begin() {
\set +k
_husky_expr_marked="" _husky_expr_all="" _husky_expr_newline='
'
_husky_expr_name_script && \export "HUSKY_EXPR_FUNCTION=mksh:6" "HUSKY_EXPR_FILE=$HUSKY_EXPR_SCRIPT"
}
\eval "_husky_expr_name_script() { \\export 'HUSKY_EXPR_SCRIPT='${0@Q}; }"
_husky_expr_list() {
_husky_expr_printed=""
[[ ! -w ${TMPDIR:-/tmp} ]] || \command eval "_husky_expr_printed=\${ \\typeset \"\$@\" && \\builtin print :end; }" 2>&-
[[ $_husky_expr_printed == *:end ]] || _husky_expr_printed=$(\typeset "$@" && \builtin print :end)
_husky_expr_printed=$_husky_expr_newline$_husky_expr_printed
[[ $_husky_expr_printed == *:end ]]
}
_husky_expr_ask() {
[[ -n $_husky_expr_marked ]] || { _husky_expr_list +LRinrZ && _husky_expr_marked=$_husky_expr_printed; } || \return "$?"
if [[ $_husky_expr_marked == *"$_husky_expr_newline$1"["[$_husky_expr_newline"]* ]]; then
[[ -n $_husky_expr_all ]] || { _husky_expr_list -p && _husky_expr_all=$_husky_expr_printed; } || \return "$?"
_husky_expr_follow "$1" || { _husky_expr_kind="+?" && \return "$?"; }
_husky_expr_list -p "$1" || \return "$?"
_husky_expr_printed=${_husky_expr_printed#*typeset }
_husky_expr_kind=${_husky_expr_printed%%[!-\ 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]*}$_husky_expr_kind
fi
case " ${_husky_expr_kind%%:*}" in
*" -i"*" -U"*) \eval "_husky_expr_value=\${$1+=\$((#$1))}" ;;
*" -i"*) \eval "_husky_expr_value=\${$1+=\$(($1))}" ;;
*) \eval "_husky_expr_value=\${$1+=}\${$1-}" ;;
esac && _husky_expr_kind=+$_husky_expr_kind
}
_husky_expr_follow() {
\set -- "${_husky_expr_all%%"${_husky_expr_newline}typeset -n "*(-+([0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz])" ")"$1="*}"
[[ $1 != "$_husky_expr_all" ]] || \return 0
\set -- "${_husky_expr_all:${#1}+1}"
\set -- "${1%%"$_husky_expr_newline"*}"
\set -- "${1#*=}"
_husky_expr_kind=:$1
[[ $1 == +([0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]) ]] && _husky_expr_follow "$1"
}
