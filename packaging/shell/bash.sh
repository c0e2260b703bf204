\builtin eval 'function expr {
{ \builtin local "_husky_expr_options=$-"; \builtin local - && \builtin set +x; } 2>&-
\builtin local "_husky_expr_outer=${_husky_expr_status-}" "_husky_expr_may_be_husky=" "_husky_expr_has_input="
\builtin local "_husky_expr_script=" "_husky_expr_random=" "_husky_expr_srandom=" "_husky_expr_status=3"
function _husky_expr_run {
\builtin enable declare echo printf test unset || \builtin return "$?"
\builtin trap - DEBUG ERR RETURN
\builtin export "HUSKY_EXPR_OPTIONS=$_husky_expr_options" "HUSKY_EXPR_PROCESS=$$" "HUSKY_EXPR_SCRIPT=$0" \
"HUSKY_EXPR_FILE=${BASH_SOURCE[2]-}" "HUSKY_EXPR_LINE=${BASH_LINENO[1]-}"
\builtin set +aeku -f
\builtin shopt -u nocasematch
_husky_expr_script="" _husky_expr_seen=" "
_husky_expr_most=120000 _husky_expr_room=1000000 _husky_expr_program='"$_husky_expr_quoted"'
[[ -x $_husky_expr_program ]] || _husky_expr_program='"${_husky_expr_spare:-$_husky_expr_quoted}"'
\builtin export ${EXPR_DIALECT+"EXPR_DIALECT"} ${EXPR_MODE+"EXPR_MODE"} ${EXPR_EXPLAIN+"EXPR_EXPLAIN"} ${EXPR_ON_ERROR+"EXPR_ON_ERROR"} ${NO_COLOR+"NO_COLOR"} ${LANG+"LANG"} ${LC_ALL+"LC_ALL"} ${LC_COLLATE+"LC_COLLATE"} ${LC_CTYPE+"LC_CTYPE"} ${LC_MESSAGES+"LC_MESSAGES"} ${LC_NUMERIC+"LC_NUMERIC"} HUSKY_EXPR_FUNCTION=bash:6 \
HUSKY_EXPR_RANDOM="$_husky_expr_random" HUSKY_EXPR_SRANDOM="$_husky_expr_srandom" || \builtin return "$?"
if [[ $_husky_expr_may_be_husky ]]; then
if \builtin local IFS='\'' !"#$%&'\''\'\'\''()*+,-./:;<=>?@[\]^`{|}~	
'\'' 2>&-; then
_husky_expr_describe error $*
else
\builtin eval "_husky_expr_describe error $(HUSKY_EXPR_FUNCTION=names "$_husky_expr_program" "$@")"
fi
elif [[ $1 == -v ]]; then
_husky_expr_room=0 && _husky_expr_describe "$2"
fi
[[ $_husky_expr_has_input ]] || \builtin exec "$_husky_expr_program" "$@" <&-
\builtin exec "$_husky_expr_program" "$@"
}
function _husky_expr_describe {
\builtin local IFS="" 2>&-
for _husky_expr_name; do
[[ $_husky_expr_name == [!0123456789]* && $_husky_expr_name != *[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]* ]] || \builtin continue
[[ $_husky_expr_seen != *" $_husky_expr_name "* ]] || \builtin continue
_husky_expr_seen+="$_husky_expr_name " _husky_expr_kind="" _husky_expr_value="" _husky_expr_sure=+
_husky_expr_ask "$_husky_expr_name" || _husky_expr_kind="?"
_husky_expr_size=${#_husky_expr_value}
[[ $_husky_expr_value != *[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz=#.+-]* ]] || ((_husky_expr_size *= 4))
if ((_husky_expr_size > _husky_expr_most || _husky_expr_size > _husky_expr_room)); then
_husky_expr_value=">"
else
((_husky_expr_room -= _husky_expr_size))
fi
\builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=$_husky_expr_sure$_husky_expr_kind$_husky_expr_value"
done
}
function _husky_expr_ask {
if ! _husky_expr_is_reference "$1"; then
_husky_expr_flags "$1"
_husky_expr_value="${!1+=}${!1-}"
[[ $_husky_expr_kind != *n* ]] && _husky_expr_behind "$1"
\builtin return "$?"
fi
\builtin set -- "$1" "$(\builtin eval "\\builtin echo \"\${!$1}\"" 2>&-)"
\builtin set -- "$1" "$2" "${2%%"["*}"
[[ $3 && $3 != *[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]* ]] || \builtin return 1
case ${2#"$3"} in
"" | "[0]") ;;
"["*[!0123456789]*"]") \builtin return 1 ;;
"["[123456789]*"]") ;;
*) \builtin return 1 ;;
esac
_husky_expr_flags "$3"
[[ $_husky_expr_kind != *n* ]] || \builtin return 1
_husky_expr_value="${!2+=}${!2-}"
[[ $_husky_expr_kind == *r* ]] || _husky_expr_kind+=$(_husky_expr_target "$1" "$2" 2>&-) || _husky_expr_sure=""
_husky_expr_behind "$3"
_husky_expr_kind+=:$2
}
function _husky_expr_behind {
[[ $_husky_expr_kind != *x* || $_husky_expr_kind == *r* ]] ||
_husky_expr_kind+="~$(_husky_expr_uncover "$1" 2>&-)" || _husky_expr_kind+="?"
}
function _husky_expr_is_reference {
[[ $BASH_VERSION != [123].* && $BASH_VERSION != 4.[012].* ]] && _husky_expr_whether test -R "$1"
}
function _husky_expr_whether {
\builtin "$@"
case $? in 0) \builtin return 0 ;; 1) ;; *) _husky_expr_sure="" ;; esac
\builtin return 1
}
function _husky_expr_exists {
_husky_expr_answer=""
{ _husky_expr_whether declare -p "$1"; _husky_expr_answer=$?; } >/dev/null 2>&-
[[ $_husky_expr_answer ]] || _husky_expr_sure=""
[[ $_husky_expr_answer == 0 ]]
}
function _husky_expr_flags {
_husky_expr_kind=""
if [[ $BASH_VERSION != [123].* && $BASH_VERSION != 4.[0123].* ]] && ! _husky_expr_is_reference "$1" &&
[[ ${!1+set} ]] 2>&-; then
_husky_expr_kind=${!1@a}
elif [[ $BASH_VERSION == [123].* || $BASH_VERSION == 4.[012].* || ! -c /dev/null ]] ||
_husky_expr_exists "$1"; then
_husky_expr_form="declare (-[-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]+) $1(=|"'\''
'\''")"
_husky_expr_kind=$(
_husky_expr_listed=$(\builtin declare -p "$1" 2>&- ||
{ \builtin declare -r && \builtin declare -i && \builtin declare -x && \builtin declare -p; }) &&
if [[ $_husky_expr_listed= =~ $_husky_expr_form ]]; then \builtin printf %s "${BASH_REMATCH[1]}"; fi
) || _husky_expr_sure=""
fi
}
function _husky_expr_target {
_husky_expr_hidden=$(_husky_expr_uncover "$1") && [[ $2 != HISTFILESIZE* ]] || _husky_expr_hidden=n
if [[ $_husky_expr_hidden != *n* ]]; then
[[ ${!2-} == 1 ]] && _husky_expr_digit=2 || _husky_expr_digit=1
\builtin printf -v "$1" %s "$_husky_expr_digit" || [[ $_husky_expr_hidden == *r* ]] || \builtin return 1
[[ ${!2-} != "$_husky_expr_digit" ]] || \builtin return 0
fi
\builtin printf %s "^$_husky_expr_hidden"
}
function _husky_expr_uncover {
\builtin shopt -u localvar_unset
[[ -c /dev/null ]] || \builtin return 1
_husky_expr_name=$1
while _husky_expr_is_reference "$_husky_expr_name"; do
_husky_expr_next=$(\builtin declare -p "$_husky_expr_name") || \builtin return 1
if [[ $_husky_expr_name != "$1" ]]; then
\builtin unset -n "$_husky_expr_name" || \builtin return 1
! _husky_expr_exists "$_husky_expr_name" || \builtin return 1
fi
_husky_expr_name=${_husky_expr_next#*=\"} && _husky_expr_name=${_husky_expr_name%\"}
[[ $_husky_expr_name != *[!0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]* ]] || { [[ $_husky_expr_sure ]]; \builtin return "$?"; }
done
for _husky_expr_scope in "${FUNCNAME[@]}" "${FUNCNAME[@]}"; do
\builtin unset -v "$_husky_expr_name" || \builtin return 1
_husky_expr_exists "$_husky_expr_name" || { [[ $_husky_expr_sure ]]; \builtin return "$?"; }
_husky_expr_flags "$_husky_expr_name"
[[ $_husky_expr_sure ]] && \builtin printf %s "$_husky_expr_kind" || \builtin return 1
[[ $_husky_expr_kind != *[nr]* ]] || \builtin return 0
done
\builtin return 1
}
case ${1-} in
-v) [[ ${3-} != --?* && ${3-} != -[dept]* ]] || _husky_expr_may_be_husky=yes ;;
["{<"]* | --?* | -[dept]*) _husky_expr_may_be_husky=yes ;;
*) [[ ${EXPR_DIALECT-} != husky ]] || _husky_expr_may_be_husky=yes ;;
esac
[[ ! $_husky_expr_may_be_husky ]] || _husky_expr_script="${*-}"
while [[ $_husky_expr_script == *RANDOM* ]]; do
_husky_expr_script=${_husky_expr_script#*RANDOM}
_husky_expr_random+=" ${RANDOM-}" _husky_expr_srandom+=" ${SRANDOM-}"
done
{ \builtin : 8<&0 && _husky_expr_has_input=yes; } 2>&- || \builtin :
if { \builtin : 8>&1; } 2>&-; then
{ _husky_expr_script=$({ \builtin set +x; } >&8; { _husky_expr_run "$@"; } 9>&1 >&8 8>&-); } 8>&1
else
{ _husky_expr_script=$({ \builtin set +x; } >&8; { _husky_expr_run "$@"; } 9>&1 >&8 8>&-); } 8</
fi || _husky_expr_status=$? _husky_expr_script=""
[[ $_husky_expr_outer ]] || \builtin unset -f _husky_expr_run _husky_expr_describe _husky_expr_ask \
_husky_expr_is_reference _husky_expr_whether _husky_expr_exists _husky_expr_flags _husky_expr_behind \
_husky_expr_target _husky_expr_uncover
\builtin eval "$_husky_expr_script"
_husky_expr_status=$((_husky_expr_status < 3 ? 3 : _husky_expr_status))
case $_husky_expr_options:${EXPR_ON_ERROR:-auto} in *e*:auto) ;; *:auto | *:return) _husky_expr_may_be_husky="" ;; esac
[[ ! $_husky_expr_may_be_husky || $- == *i* || $_husky_expr_status -ge 128 ]] ||
{ \builtin set -- && \builtin exit "$_husky_expr_status"; }
\builtin return "$_husky_expr_status"
}'
