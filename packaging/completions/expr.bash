# Completion of husky-expr's options in bash.
# shellcheck shell=bash
_husky_expr_complete() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=$1 words=''
    local options='-d -e -p -t -v --husky --print --base --scale --human --si --clock --duration --test --exact --decimal --wrap --checked' at
    COMPREPLY=()
    # The command comes as it was typed. Quoted by %q, nothing but the tilde can expand.
    case $command in
    \~*/*) eval "command=~$(printf %q "${command#\~}")" ;;
    \$HOME/*) command=$HOME/${command#*/} ;;
    esac
    # The name expr may stand for another one.
    [[ $("$command" --version 2>/dev/null) == *husky-expr* ]] || return 0
    case $COMP_CWORD:$previous in
    *:-v) words=$(compgen -v) ;;
    2:--init) words='auto bash zsh fish sh dash ash ksh mksh yash' ;;
    *:--base) words='2 8 10 16' ;;
    *:--scale) words='0 1 2 3' ;;
    *)
        # Options end at the first word that is neither one of them nor an option's value.
        for ((at = 1; at < COMP_CWORD; at++)); do
            [[ " $options = " == *" ${COMP_WORDS[at]} "* || ${COMP_WORDS[at]} =~ ^-[dept]+$ ]] ||
                [[ ${COMP_WORDS[at - 1]} =~ ^(-v|--base|--scale|=)$ ]] || return 0
        done
        [[ $current == -* ]] && words=$options
        [[ $current == -* && $COMP_CWORD == 1 ]] && words+=' --init --help --version'
        ;;
    esac
    local IFS=$' \n'
    # shellcheck disable=SC2207
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -o bashdefault -F _husky_expr_complete expr husky-expr
