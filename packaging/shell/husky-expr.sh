_husky_expr_find() {
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in
zsh*)
\builtin emulate -L zsh -o no_aliases
\builtin eval '_husky_expr_load_from "${(%):-%x}" "$@"'
;;
bash*)
_husky_expr_load_from "${BASH_SOURCE-}" "$@"
;;
:Version*) \eval '_husky_expr_load_from "${.sh.file}" "$@"' ;;
*)
\set -- "$1" "$2" "$3" "${PATH-}:"
until case $4 in ?*) _husky_expr_test -f "${4%%:*}/husky-expr.sh" ;; esac do
\set -- "$1" "$2" "$3" "${4#*:}"
done
_husky_expr_load_from "${4%%:*}/husky-expr.sh" "$1" "$2" "$3"
;;
esac
}
_husky_expr_load_from() {
case $1 in /*) ;; *) ${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "${PWD-}/$1" "$2" "$3" "$4" ;; esac
if _husky_expr_test -f "$2/share/husky-expr/load.sh"; then
_husky_expr_test "${1%.sh}" -ef "$2/bin/husky-expr" 2>/dev/null || ${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$2/bin/husky-expr.sh" "$2" "$3" "$4"
else
if _husky_expr_test -L "$1"; then
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$(\command -p readlink -f "$1")" "$2" "$3" "$4"
elif ! _husky_expr_test -f "$1"; then
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$(\exec /bin/sh +f -c 'for open in /proc/$PPID/fd/*; do command -p readlink "$open"; done | command -p grep -m 1 "/husky-expr[.]sh$"' 2>/dev/null)" "$2" "$3" "$4"
fi
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "$1" "${1%/*}/.." "" "$4"
if ! _husky_expr_test -f "$2/share/husky-expr/load.sh"; then
\command -p echo 'husky-expr.sh: cannot find share/husky-expr; put the bin folder of a whole installation in PATH' >&2
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \return 1
fi
fi
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \set -- "${1%.sh}" "$3" "$2/$4" "$2/share/husky-expr"
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \. "$4/load.sh"
}
_husky_expr_test() {
case ${ZSH_SUBSHELL+zsh}${BASH_VERSINFO+bash}:${KSH_VERSION-} in :*) \command -p test "$1" "$2" ${3+"$3"} ;; *) \builtin test "$@" ;; esac
}
if _husky_expr_start; then
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \unset -f _husky_expr_start _husky_expr_find _husky_expr_load_from _husky_expr_test
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \eval ""
else
${ZSH_SUBSHELL+"builtin"}${BASH_VERSINFO+"builtin"} \unset -f _husky_expr_start _husky_expr_find _husky_expr_load_from _husky_expr_test
(\exit 1)
fi
