_husky_expr_find() {
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
zsh*) \builtin eval '_husky_expr_loader=${(%):-%x}' ;;
bash*) _husky_expr_loader=${BASH_SOURCE-} ;;
:Version*) \eval '_husky_expr_loader=${.sh.file}' ;;
*)
\set -- "${PATH-}:"
until case $1 in ?*) _husky_expr_test -f "${1%%:*}/husky-expr.sh" ;; esac do \set -- "${1#*:}"; done
_husky_expr_loader=${1%%:*}/husky-expr.sh
;;
esac
case $_husky_expr_loader in /*) ;; *) _husky_expr_loader=${PWD-}/$_husky_expr_loader ;; esac
if _husky_expr_test -f "$_husky_expr_prefix/share/husky-expr/load.sh"; then
_husky_expr_test "${_husky_expr_loader%.sh}" -ef "$_husky_expr_prefix/bin/husky-expr" 2>/dev/null ||
_husky_expr_loader=$_husky_expr_prefix/bin/husky-expr.sh
else
if _husky_expr_test -L "$_husky_expr_loader"; then
_husky_expr_loader=$(\command -p readlink -f "$_husky_expr_loader")
elif ! _husky_expr_test -f "$_husky_expr_loader"; then
_husky_expr_loader=$(\exec /bin/sh +f -c 'for open in /proc/$PPID/fd/*; do command -p readlink "$open"; done | command -p grep -m 1 "/husky-expr[.]sh$"' 2>/dev/null)
fi
_husky_expr_prefix=${_husky_expr_loader%/*}/.. _husky_expr_spare=""
if ! _husky_expr_test -f "$_husky_expr_prefix/share/husky-expr/load.sh"; then
\command -p echo 'husky-expr.sh: cannot find share/husky-expr; put the bin folder of a whole installation in PATH' >&2
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \return 1
fi
fi
_husky_expr_path=${_husky_expr_loader%.sh} _husky_expr_folder=$_husky_expr_prefix/share/husky-expr
_husky_expr_library=$_husky_expr_prefix/$_husky_expr_library
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \. "$_husky_expr_folder/load.sh"
}
_husky_expr_test() {
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in :*) \command -p test "$1" "$2" ${3+"$3"} ;; *) \builtin test "$@" ;; esac
}
_husky_expr_load() {
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in zsh*) \builtin emulate -L zsh -o no_aliases ;; esac
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set +ax -- "$-"
_husky_expr_start
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$1" "$?"
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \unset _husky_expr_path _husky_expr_spare _husky_expr_library _husky_expr_folder _husky_expr_newline \
_husky_expr_prefix _husky_expr_loader _husky_expr_rest _husky_expr_quoted _husky_expr_alias
case $1 in *a*) ${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -a ;; esac
case $1 in *x*) ${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -x ;; esac
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \return "$2"
}
if _husky_expr_load; then
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \unset -f _husky_expr_load _husky_expr_start _husky_expr_find _husky_expr_test
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \eval ""
else
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \unset -f _husky_expr_load _husky_expr_start _husky_expr_find _husky_expr_test
(\exit 1)
fi
