_husky_expr_begin() {
\command ulimit -Sc 0 || \:
\set +k
_husky_expr_locate
[[ ${EXPR_ON_ERROR-}:${_husky_expr_assigned-} != "return:${HUSKY_EXPR_FILE-}:${HUSKY_EXPR_LINE-}" ]] ||
\command printf '%s\n' 'EXPR_ON_ERROR=$_husky_expr_replaced; \unset _husky_expr_assigned _husky_expr_replaced'
[[ ! ${HUSKY_EXPR_FILE-} -ef $0 ]] || HUSKY_EXPR_FILE=$0
\export "HUSKY_EXPR_FUNCTION=ksh:6" HUSKY_EXPR_FILE HUSKY_EXPR_LINE
}
function EXPR_ON_ERROR.set {
[[ ${.sh.value} == return ]] || \return 0
_husky_expr_replaced=${EXPR_ON_ERROR-}
\trap '((.sh.level -= 1)); _husky_expr_assigned=${.sh.file-}:${.sh.lineno-}' DEBUG
\:
}
function _husky_expr_locate {
\trap '((.sh.level -= 4)); HUSKY_EXPR_FILE=${.sh.file-} HUSKY_EXPR_LINE=${.sh.lineno-}' DEBUG
\:
}
_husky_expr_ask() {
_husky_expr_kind="+?"
\unset -n _husky_expr_variable || \return "$?"
\command typeset -n _husky_expr_variable="$1" 2>&- || \return 0
case ${!_husky_expr_variable} in *"["*[!0123456789]*"]") \return 0 ;; esac
_husky_expr_kind=${@_husky_expr_variable}
_husky_expr_value=${_husky_expr_variable-}
_husky_expr_mark=${_husky_expr_variable+=}${_husky_expr_value:+=}
case $_husky_expr_mark$_husky_expr_kind in
=*"typeset "*"-i "[0123456789]* | =*"typeset "*-[EFX]*)
_husky_expr_value=$((_husky_expr_variable))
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
_husky_expr_identify() {
_husky_expr_alias=_husky_expr_alias_
for _husky_expr_other in "$1" $_husky_expr_seen; do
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
