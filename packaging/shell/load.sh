case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
zsh*)
\builtin emulate -L zsh -o no_aliases
\builtin local module_path
if \builtin eval 'module_path=(${3%/*}); [[ -n $3 ]] && builtin zmodload -i ${3:t:r} && builtin enable expr && builtin expr --wrap 1' 2>/dev/null; then
\builtin unfunction -m expr || \builtin true
\builtin return "$?"
fi
;;
bash*)
case ${3:+library}:${BASH_VERSION-} in library:4.4.* | library:5.*)
{ \builtin enable -d expr || \builtin true; \builtin enable -f "$3" expr || \builtin true; } 2>&-
;;
esac
if \builtin expr --wrap 1 2>&-; then
\builtin unset -f expr
\builtin return "$?"
fi
;;
esac
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$1" "$2" "$3" "$4" "${5-}" "'" "$1"
until case $7 in *\'*) ! \: ;; esac do
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$1" "$2" "$3" "$4" "$5" "$6${7%%\'*}'\\''" "${7#*\'}"
done
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$1" "$2" "$3" "$4" "$5" "$6$7'" ""
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
zsh*) \builtin . "$4/zsh.zsh"; \builtin return "$?" ;;
bash*) \builtin . "$4/bash.sh"; \builtin return "$?" ;;
esac
_husky_expr_is_embedded() {
case ${KSH_VERSION-}${POSH_VERSION+ KSH }${YASH_VERSION+ KSH } in *' KSH '*) \typeset PATH || \local PATH ;; esac
\command eval '! PATH=/dev/null/none \command -v sed && PATH=/dev/null/none \command -v expr && PATH=/dev/null/none \command expr --wrap 1' >/dev/null
}
if _husky_expr_is_embedded 2>&-; then
\unset -f _husky_expr_is_embedded
\return "$?"
fi
\unset -f _husky_expr_is_embedded
if \command alias expr 2>&- >/dev/null; then \set -- "$1" "$2" "$3" "$4" "$5" "$6" "$7" "$(\command alias expr)"; fi
case ${8-} in expr=*) \command unalias expr ;; esac
\. "$4/bourne.sh" && case ${KSH_VERSION-} in
Version*) \. "$4/ksh.sh" ;;
*'PD KSH '*) \. "$4/pdksh.sh" ;;
*' KSH '*) \. "$4/mksh.sh" ;;
*) \. "$4/posix.sh" ;;
esac || \return "$?"
case ${8-} in expr=*) \eval "\\command alias $8" ;; esac
