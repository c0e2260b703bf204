# Ends the shell from inside the function expr. The program sends this with its answer, so loading does not read it.
#
# In bash, mksh and posh, an exit inside a function shows the EXIT trap that function's arguments. So there the exit is
# left to a trap for SIGURG, which is otherwise ignored. The signal comes while the status of return is worked out, and the
# shell runs its trap before the caller's next command. It follows the end of the output, because bash runs a trap at once if the
# signal cuts a read short. A first signal shows whether the trap works at all.
# In a subshell of mksh or posh, the trap could come too late, and cut the subshell's own EXIT trap short.
#
# A backslash before a command keeps the user's aliases from it.
# ShellCheck sees the marks such as @STATUS@, and not what replaces them.
# shellcheck shell=sh disable=SC1001,SC1012,SC2194,SC2195,SC2242,SC3028,SC3047,SC2016,SC2154
case @FAMILY@${POSH_VERSION+posh}:${BASHPID-$$} in bash* | *'MIRBSD KSH '*:$$ | *'LEGACY KSH '*:$$ | *posh:$$)
    _husky_expr_signal="kill -s URG ${BASHPID-$$}"
    @BUILTIN@ \trap _husky_expr_caught=yes URG
    (@BUILTIN@ \exec /bin/sh -c "$_husky_expr_signal") 2>&- || @BUILTIN@ \:
    case @FAMILY@ in :*' KSH '*)
        # After an exit in a trap, mksh's EXIT trap would bring an earlier status back. The eval hides ${ ;} from the other shells.
        \command eval '_husky_expr_traps=${ \trap; }' 2>&- || _husky_expr_caught=""
        \eval "\\set -- ${_husky_expr_traps-}"
        case ${4-} in EXIT) \trap "$3"@NEWLINE@'\exit @STATUS@' EXIT ;; esac
        ;;
    esac
    case ${_husky_expr_caught-} in yes)
        @BUILTIN@ \trap '@RESTORE@ @BUILTIN@ \exit @STATUS@' URG
        @BUILTIN@ \trap "" ERR
        @BUILTIN@ \set +e
        @BUILTIN@ \return "$(@BUILTIN@ \exec /bin/sh -c "echo @STATUS@; exec >&-; $_husky_expr_signal")"
        ;;
    esac
    ;;
esac
# The trap had better see no arguments than those of expr.
@BUILTIN@ \set --
@RESTORE@ @BUILTIN@ \exit @STATUS@
