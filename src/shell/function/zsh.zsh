# expr for a zsh that cannot load the module.
function expr {
    builtin local _husky_expr_flags="$-" _husky_expr_script _husky_expr_random _husky_expr_status=3
    builtin emulate -L zsh -o no_aliases -o no_force_float -o no_xtrace
    # What a trap printed would become part of the script.
    builtin trap - DEBUG ZERR
    builtin local _husky_expr_may_be_husky=""
    case $1 in
    (-v) [[ $3 != (--?|-[@LETTERS@])* ]] || _husky_expr_may_be_husky=yes ;;
    (("{"|"<"|--?|-[@LETTERS@])*) _husky_expr_may_be_husky=yes ;;
    (*) [[ $EXPR_DIALECT != husky ]] || _husky_expr_may_be_husky=yes ;;
    esac
    # A read in a subshell does not advance the sequence, so one is taken here for each mention.
    [[ -z $_husky_expr_may_be_husky ]] || _husky_expr_script=$*
    while [[ $_husky_expr_script == *RANDOM* ]]; do
        _husky_expr_script=${_husky_expr_script#*RANDOM} _husky_expr_random+=" $RANDOM"
    done
    # Descriptor 8 carries standard output past $( ). If that is closed, it is opened for this call
    # on something that takes no writes. zsh answers for /dev/fd itself, and a probe whose message
    # went nowhere would end a script.
    if [[ ! /dev/fd/1 -ef /dev/fd/1 ]]; then
        [[ $_husky_expr_flags != *e* ]] || builtin setopt err_exit
        [[ $_husky_expr_flags != *u* ]] || builtin setopt no_unset
        expr "$@" 1</ && builtin return 0
        builtin return "$?"
    fi
    { _husky_expr_script=$(
        # The kernel counts the bytes of a value, not its characters.
        builtin setopt no_multios no_multibyte
        _husky_expr_room=@TOTAL_BYTES@ _husky_expr_program=@PROGRAM@ _husky_expr_names=()
        [[ -x $_husky_expr_program ]] || _husky_expr_program=@RESOLVED@
        if [[ -n $_husky_expr_may_be_husky ]]; then
            # Each separator is replaced in a word of its own, because // on the whole text takes quadratic time.
            _husky_expr_names=(error ${(s: :)${(j::)${${(s::)${(j: :)@}}/[^@WORD@]/ }}})
        elif [[ $1 == -v ]]; then
            _husky_expr_names=("$2") _husky_expr_room=0
        fi
        for _husky_expr_name in ${(u)_husky_expr_names}; do
            [[ $_husky_expr_name != (<->*|*[^@WORD@]*) ]] || builtin continue
            # References came after 5.9, and so did the flag that looks at one.
            if [[ $ZSH_VERSION. == (5.9.999|5.<10->|<6->).* && ${(!tP)_husky_expr_name} == nameref* ]]; then
                builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=+?"
                builtin continue
            fi
            _husky_expr_kind=${(tP)_husky_expr_name} _husky_expr_value=""
            # A caller's private parameter is hidden here, and shows only in that unset -m fails on it.
            # One further up is hidden from the caller too, and matters only if it hides nothing.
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
            # Arithmetic sees a value as it is stored: not cut to a width, in another case, rounded, or in an output base.
            case $_husky_expr_kind in
            (array*|association*) ;;
            (integer*|float*) _husky_expr_value="${(P)_husky_expr_name+=$(($_husky_expr_name))}" ;;
            (*-(left|right|lower|upper)*) builtin typeset -g +L +R +Z +l +u $_husky_expr_name || builtin continue ;&
            (*) _husky_expr_value="${(P)_husky_expr_name+=}${(P)_husky_expr_name}" ;;
            esac
            if (($#_husky_expr_value > @VALUE_BYTES@ || $#_husky_expr_value > _husky_expr_room)); then
                _husky_expr_value=">"
            fi
            ((_husky_expr_room -= $#_husky_expr_value))
            builtin export "HUSKY_EXPR_VAR_$_husky_expr_name=+$_husky_expr_kind$_husky_expr_value"
        done
        # With standard output closed, expr has called itself above.
        builtin zmodload -i zsh/parameter 2>/dev/null
        [[ $funcstack[2] == expr ]] && _husky_expr_place=$funcfiletrace[2] || _husky_expr_place=$funcfiletrace[1]
        builtin export HUSKY_EXPR_OPTIONS=$_husky_expr_flags${ZSH_EXECUTION_STRING+c} HUSKY_EXPR_SCRIPT=$ZSH_ARGZERO HUSKY_EXPR_PROCESS=$$ \
            HUSKY_EXPR_FILE=${_husky_expr_place%:*} HUSKY_EXPR_LINE=${_husky_expr_place##*:}
        builtin export @SETTINGS@ HUSKY_EXPR_FUNCTION=zsh:@PROTOCOL@ HUSKY_EXPR_RANDOM=$_husky_expr_random &&
            builtin exec $_husky_expr_program "$@" 9>&1 >&8 8>&-
    ) } 8>&1 || _husky_expr_status=$? _husky_expr_script=""
    [[ $_husky_expr_flags != *a* ]] || builtin setopt all_export
    # A script from the program ends this function, with return or exit.
    builtin eval $_husky_expr_script
    # So the program did not run to its end, and the shell has said why. Only the program can tell a test from another
    # Husky call, so here each counts as one.
    _husky_expr_status=$((_husky_expr_status < 3 ? 3 : _husky_expr_status))
    case $_husky_expr_flags:${EXPR_ON_ERROR:-auto} in (*e*:auto) ;; (*:auto|*:return) _husky_expr_may_be_husky="" ;; esac
    [[ -z $_husky_expr_may_be_husky || $- == *i* || $_husky_expr_status -ge 128 ]] || builtin exit $_husky_expr_status
    builtin return $_husky_expr_status
}
