# Completion of husky-expr's options in bash.
# shellcheck shell=bash
_husky_expr_complete() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} word words=''
    COMPREPLY=()
    # The name expr may stand for another one.
    [[ $("$1" --version 2>/dev/null) == *husky-expr* ]] || return 0
    case $COMP_CWORD:$previous in
    2:-v) words=$(compgen -v) ;;
    2:--init) words='bash zsh fish sh dash ash ksh mksh yash' ;;
    *:--base) words='2 8 10 16' ;;
    *)
        for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
            [[ $word =~ ^(--(husky|print|base|test|exact|wrap|checked)|=|[0-9]+)$ && ${COMP_WORDS[1]} == --* ]] || return 0
        done
        [[ $current == -* ]] && words='--husky --print --base --test --exact --wrap --checked'
        [[ $current == -* && $COMP_CWORD == 1 ]] && words+=' -v --init --help --version'
        ;;
    esac
    local IFS=$' \n'
    # shellcheck disable=SC2207
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -o bashdefault -F _husky_expr_complete expr husky-expr
