expr() {
case ${POSH_VERSION+posh}:${IFS-unset} in
posh:) (IFS=" ") && IFS=" " && \set +x -- "$-:" "${_husky_expr_script-}" ${1+"$@"} || \return 3 ;;
*) \set +x -- "$-" "${_husky_expr_script-}" ${1+"$@"} ;;
esac
case ${POSH_VERSION+posh} in posh) \local "_husky_expr_letters=$(_husky_expr_unread_letters 2>&-)" ;; esac
case $* in *RANDOM*) ! _husky_expr_may_be_husky "${3-}" "" "${5-}" || _husky_expr_sample "$*" ;; esac
_husky_expr_script=""
if { \command : 8>&1; } 2>&-; then
{ _husky_expr_script=$(_husky_expr_run "$@"); } 8>&1
else
{ _husky_expr_script=$(_husky_expr_run "$@"); } 8</
fi && \set -- "$1" "$2" "$_husky_expr_script" 3 "${3-}" "${5-}" ||
\set -- "$1" "$2" "${_husky_expr_script-}" "$(($? < 3 ? 3 : $?))" "${3-}" "${5-}"
case $1 in
*a*) \set +a && \unset _husky_expr_script _husky_expr_random && \set -a ;;
*) \unset _husky_expr_script _husky_expr_random ;;
esac
case $2 in ?*) _husky_expr_script=$2 ;; esac
case $1 in *:) IFS="" ;; esac
case $3 in
*"\\return "[0123])
\eval "${3%return ?}:" && \set -- "$1" "${3##* }" || \set -- "$1" 3
;;
*)
! _husky_expr_is_guarded "$1" "$4" || ! _husky_expr_may_be_husky "$5" "" "$6" || \eval "\\set --; \\exit $4"
\set -- "$1" "$4"
;;
esac
case ${POSH_VERSION+$_husky_expr_letters} in
"") case $1 in *x*) \set -x ;; esac ;;
*)
_husky_expr_trap_reread "${_husky_expr_letters#:}"
case $1 in *x*) \set -x ;; esac
\return "$(\exec /bin/sh -c "kill -s URG \$PPID; echo $2")"
;;
esac
\return "$2"
}
_husky_expr_is_guarded() {
case $(($2 < 128)):$1 in 0:* | *i*) \return 1 ;; esac
case $1:${EXPR_ON_ERROR:-auto} in *e*:auto) ;; *:auto | *:return) \return 1 ;; esac
}
_husky_expr_may_be_husky() {
case ${1-} in
-v) case ${3-} in --?* | -[dept]*) \return 0 ;; esac ;;
"{"* | "<"* | --?* | -[dept]*) \return 0 ;;
*) case ${EXPR_DIALECT-} in husky) \return 0 ;; esac ;;
esac
\return 1
}
_husky_expr_sample() {
while case $1 in *RANDOM*) ;; *) \return 0 ;; esac do
_husky_expr_random="${_husky_expr_random-} ${RANDOM-}"
\set -- "${1#*RANDOM}"
done
}
_husky_expr_run() {
\export "HUSKY_EXPR_OPTIONS=$1" "HUSKY_EXPR_PROCESS=$$" && _husky_expr_begin || \return "$?"
\set +aeu -f
\shift 2
_husky_expr_most=120000 _husky_expr_room=1000000
_husky_expr_choose_program
if _husky_expr_may_be_husky "$@"; then
_husky_expr_scan "$@"
else
case $1 in -v) _husky_expr_room=0 && _husky_expr_describe "$2" ;; esac
fi
case ${YASH_VERSION+yash} in
yash)
\set +o posixlycorrect
for _husky_expr_name in ${EXPR_DIALECT+"EXPR_DIALECT"} ${EXPR_MODE+"EXPR_MODE"} ${EXPR_EXPLAIN+"EXPR_EXPLAIN"} ${EXPR_ON_ERROR+"EXPR_ON_ERROR"} ${NO_COLOR+"NO_COLOR"} ${LANG+"LANG"} ${LC_ALL+"LC_ALL"} ${LC_COLLATE+"LC_COLLATE"} ${LC_CTYPE+"LC_CTYPE"} ${LC_MESSAGES+"LC_MESSAGES"} ${LC_NUMERIC+"LC_NUMERIC"}; do
\eval "\\typeset -x $_husky_expr_name=\"\$$_husky_expr_name\"" || \return "$?"
done
\export "HUSKY_EXPR_RANDOM=$_husky_expr_random"
;;
*) \export ${EXPR_DIALECT+"EXPR_DIALECT"} ${EXPR_MODE+"EXPR_MODE"} ${EXPR_EXPLAIN+"EXPR_EXPLAIN"} ${EXPR_ON_ERROR+"EXPR_ON_ERROR"} ${NO_COLOR+"NO_COLOR"} ${LANG+"LANG"} ${LC_ALL+"LC_ALL"} ${LC_COLLATE+"LC_COLLATE"} ${LC_CTYPE+"LC_CTYPE"} ${LC_MESSAGES+"LC_MESSAGES"} ${LC_NUMERIC+"LC_NUMERIC"} "HUSKY_EXPR_RANDOM=$_husky_expr_random" ;;
esac && \exec "$_husky_expr_program" "$@" 9>&1 >&8 8>&-
}
_husky_expr_scan() {
if case ${POSH_VERSION+PD KSH}${KSH_VERSION-} in
*'PD KSH'*) \typeset IFS || \local IFS ;;
*) \command unset IFS ;;
esac 2>&-; then
IFS=' !"#$%&'\''()*+,-./:;<=>?@[\]^`{|}~	
' && _husky_expr_describe error $*
else
\eval "_husky_expr_describe error $(HUSKY_EXPR_FUNCTION=names "$_husky_expr_program" "$@")"
fi
}
_husky_expr_describe() {
_husky_expr_seen=" "
for _husky_expr_name do
case $_husky_expr_name in "" | [0123456789]* | *[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]*) \continue ;; esac
case $_husky_expr_seen in *" $_husky_expr_name "*) \continue ;; esac
_husky_expr_seen="$_husky_expr_seen$_husky_expr_name "
_husky_expr_kind="" _husky_expr_value=""
_husky_expr_ask "$_husky_expr_name"
case ${POSH_VERSION+ KSH }${KSH_VERSION-}:$_husky_expr_kind in
*:"+?") ;;
*' KSH '*:+*)
\eval "_husky_expr_count=\${#${_husky_expr_name}[@]}\${$_husky_expr_name+set}" || _husky_expr_kind=""
case $_husky_expr_count:$_husky_expr_kind in 0:* | 1set:*) ;; *:+*) _husky_expr_kind=+@${_husky_expr_kind#+} ;; esac
;;
esac
_husky_expr_size=${#_husky_expr_value}
case $_husky_expr_value in *[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz=#.+-]*) _husky_expr_size=$((_husky_expr_size * 4)) ;; esac
case $((_husky_expr_size > _husky_expr_most || _husky_expr_size > _husky_expr_room)) in
1) _husky_expr_value=">" ;;
*) _husky_expr_room=$((_husky_expr_room - _husky_expr_size)) ;;
esac
\export "HUSKY_EXPR_VAR_$_husky_expr_name=$_husky_expr_kind$_husky_expr_value"
done
}
