\builtin eval 'function expr {
builtin local _husky_expr_flags="$-" _husky_expr_script _husky_expr_random _husky_expr_status=3
builtin emulate -L zsh -o no_aliases -o no_force_float -o no_xtrace
builtin trap - DEBUG ZERR
builtin local _husky_expr_may_be_husky=""
case $1 in
(-v) [[ $3 != (--?|-[dept])* ]] || _husky_expr_may_be_husky=yes ;;
(("{"|"<"|--?|-[dept])*) _husky_expr_may_be_husky=yes ;;
(*) [[ $EXPR_DIALECT != husky ]] || _husky_expr_may_be_husky=yes ;;
esac
[[ -z $_husky_expr_may_be_husky ]] || _husky_expr_script=$*
while [[ $_husky_expr_script == *RANDOM* ]]; do
_husky_expr_script=${_husky_expr_script#*RANDOM} _husky_expr_random+=" $RANDOM"
done
if [[ ! /dev/fd/1 -ef /dev/fd/1 ]]; then
[[ $_husky_expr_flags != *e* ]] || builtin setopt err_exit
[[ $_husky_expr_flags != *u* ]] || builtin setopt no_unset
expr "$@" 1</ && builtin return 0
builtin return "$?"
fi
{ _husky_expr_script=$(
builtin setopt no_multios no_multibyte
_husky_expr_room=1000000 _husky_expr_program='"$_husky_expr_quoted"' _husky_expr_names=()
[[ -x $_husky_expr_program ]] || _husky_expr_program='"${_husky_expr_spare:-$_husky_expr_quoted}"'
if [[ -n $_husky_expr_may_be_husky ]]; then
_husky_expr_names=(error ${(s: :)${(j::)${${(s::)${(j: :)@}}/[^0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]/ }}})
elif [[ $1 == -v ]]; then
_husky_expr_names=("$2") _husky_expr_room=0
fi
for _husky_expr_name in ${(u)_husky_expr_names}; do
[[ $_husky_expr_name != (<->*|*[^0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz]*) ]] || builtin continue
if [[ $ZSH_VERSION. == (5.9.999|5.<10->|<6->).* && ${(!tP)_husky_expr_name} == nameref* ]]; then
builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=+?"
builtin continue
fi
_husky_expr_kind=${(tP)_husky_expr_name} _husky_expr_value=""
if [[ $_husky_expr_kind != *-special* ]] && builtin zmodload -e zsh/param/private &&
[[ -z $_husky_expr_kind || ${functions[$funcstack[2]]-eval} == *(private|-*P|eval|source|[[:space:]].\ |[[:cntrl:]](\"|)\$)* ]] &&
[[ $({
[[ $_husky_expr_kind != *-readonly* ]] || builtin typeset -g +r $_husky_expr_name
builtin unset -m $_husky_expr_name
builtin print ok
} 2>/dev/null) != ok ]]; then
builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=+hidden"
builtin continue
fi
case $_husky_expr_kind in
(array*|association*) ;;
(integer*|float*) _husky_expr_value="${(P)_husky_expr_name+=$(($_husky_expr_name))}" ;;
(*-(left|right|lower|upper)*) builtin typeset -g +L +R +Z +l +u $_husky_expr_name || builtin continue ;&
(*) _husky_expr_value="${(P)_husky_expr_name+=}${(P)_husky_expr_name}" ;;
esac
if (($#_husky_expr_value > 120000 || $#_husky_expr_value > _husky_expr_room)); then
_husky_expr_value=">"
fi
((_husky_expr_room -= $#_husky_expr_value))
builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=+$_husky_expr_kind$_husky_expr_value"
done
builtin zmodload -i zsh/parameter 2>/dev/null
[[ $funcstack[2] == expr ]] && _husky_expr_place=$funcfiletrace[2] || _husky_expr_place=$funcfiletrace[1]
builtin export HUSKY_EXPR_OPTIONS=$_husky_expr_flags${ZSH_EXECUTION_STRING+c} HUSKY_EXPR_SCRIPT=$ZSH_ARGZERO HUSKY_EXPR_PROCESS=$$ \
HUSKY_EXPR_FILE=${_husky_expr_place%:*} HUSKY_EXPR_LINE=${_husky_expr_place##*:}
builtin export ${EXPR_DIALECT+"EXPR_DIALECT"} ${EXPR_MODE+"EXPR_MODE"} ${EXPR_EXPLAIN+"EXPR_EXPLAIN"} ${EXPR_ON_ERROR+"EXPR_ON_ERROR"} ${NO_COLOR+"NO_COLOR"} ${LANG+"LANG"} ${LC_ALL+"LC_ALL"} ${LC_COLLATE+"LC_COLLATE"} ${LC_CTYPE+"LC_CTYPE"} ${LC_MESSAGES+"LC_MESSAGES"} ${LC_NUMERIC+"LC_NUMERIC"} HUSKY_EXPR_FUNCTION=zsh:6 HUSKY_EXPR_RANDOM=$_husky_expr_random &&
builtin exec $_husky_expr_program "$@" 9>&1 >&8 8>&-
) } 8>&1 || _husky_expr_status=$? _husky_expr_script=""
[[ $_husky_expr_flags != *a* ]] || builtin setopt all_export
builtin eval $_husky_expr_script
_husky_expr_status=$((_husky_expr_status < 3 ? 3 : _husky_expr_status))
case $_husky_expr_flags:${EXPR_ON_ERROR:-auto} in (*e*:auto) ;; (*:auto|*:return) _husky_expr_may_be_husky="" ;; esac
[[ -z $_husky_expr_may_be_husky || $- == *i* || $_husky_expr_status -ge 128 ]] || builtin exit $_husky_expr_status
builtin return $_husky_expr_status
}'
