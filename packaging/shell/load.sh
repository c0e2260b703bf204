case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
zsh*)
\builtin local module_path
if \builtin eval 'module_path=(${_husky_expr_library%/*}); [[ -n $_husky_expr_library ]] && builtin zmodload -i ${_husky_expr_library:t:r} && builtin enable expr && builtin expr --wrap 1' 2>/dev/null; then
\builtin unfunction -m expr || \builtin true
\builtin return "$?"
fi
;;
bash*)
case ${_husky_expr_library:+library}:${BASH_VERSION-} in library:4.4.* | library:5.*)
{ \builtin enable -d expr || \builtin true; \builtin enable -f "$_husky_expr_library" expr || \builtin true; } 2>&-
;;
esac
if \builtin expr --wrap 1 2>&-; then
\builtin unset -f expr
\builtin return "$?"
fi
;;
esac
_husky_expr_quoted="'" _husky_expr_rest=${_husky_expr_path:?run husky-expr --init again}
until case $_husky_expr_rest in *\'*) ! \: ;; esac do
_husky_expr_quoted="$_husky_expr_quoted${_husky_expr_rest%%\'*}'\\''" _husky_expr_rest=${_husky_expr_rest#*\'}
done
_husky_expr_quoted="$_husky_expr_quoted$_husky_expr_rest'"
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
zsh*) \builtin . "$_husky_expr_folder/zsh.zsh"; \builtin return "$?" ;;
bash*) \builtin . "$_husky_expr_folder/bash.sh"; \builtin return "$?" ;;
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
\eval "_husky_expr_choose_program() { _husky_expr_program=$_husky_expr_quoted; \\command -p test -x \"\$_husky_expr_program\" || _husky_expr_program=${_husky_expr_spare:-$_husky_expr_quoted}; }"
_husky_expr_alias=""
if \command alias expr 2>&- >/dev/null; then _husky_expr_alias=$(\command alias expr); fi
case $_husky_expr_alias in expr=*) \command unalias expr ;; esac
\. "$_husky_expr_folder/bourne.sh" && case ${KSH_VERSION-}${POSH_VERSION+:posh} in
Version*) \. "$_husky_expr_folder/ksh.sh" ;;
*'PD KSH '*) \. "$_husky_expr_folder/pdksh.sh" ;;
*' KSH '*) \. "$_husky_expr_folder/mksh.sh" ;;
*:posh) \. "$_husky_expr_folder/posix.sh" && \. "$_husky_expr_folder/posh.sh" ;;
*) \. "$_husky_expr_folder/posix.sh" ;;
esac || \return "$?"
case $_husky_expr_alias in expr=*) \eval "\\command alias $_husky_expr_alias" ;; esac
