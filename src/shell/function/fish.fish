# expr for fish. Without a scope of its own, it reads and sets the variables of its caller.
function expr --no-scope-shadowing --description "Evaluate an expression, with husky-expr"
    set -l _husky_expr_program @PROGRAM@
    test -x $_husky_expr_program; or set _husky_expr_program @RESOLVED@
    set -l _husky_expr_limit 120000
    set -l _husky_expr_names EXPR_DIALECT EXPR_MODE EXPR_EXPLAIN NO_COLOR
    set -l _husky_expr_words
    if test "$argv[1]" = -v
        set _husky_expr_limit 20
        set _husky_expr_words (string match -r -- "^[@WORD@]+\\z" "$argv[2]")
    else if string match -qr -- "^([{<]|--.)" "$argv[1]"; or test "$EXPR_DIALECT" = husky
        set _husky_expr_words (string match -ra -- "(?<![@WORD@])(?![0-9])[@WORD@]+" error $argv)
    end
    for _husky_expr_name in $_husky_expr_words
        builtin contains -- $_husky_expr_name $_husky_expr_names; or set -a _husky_expr_names $_husky_expr_name
    end

    # This declares them outside the loop, whose own variables would end with it.
    builtin true | read -lx HUSKY_EXPR_VAR_$_husky_expr_names
    for _husky_expr_name in $_husky_expr_names
        if set -q "$_husky_expr_name""[2]"
            set HUSKY_EXPR_VAR_$_husky_expr_name a
        else if not set -q $_husky_expr_name
            set HUSKY_EXPR_VAR_$_husky_expr_name ""
        else if test (string length -- "$$_husky_expr_name") -gt $_husky_expr_limit
            set HUSKY_EXPR_VAR_$_husky_expr_name "=(too long for the function)"
        else
            set HUSKY_EXPR_VAR_$_husky_expr_name "=$$_husky_expr_name"
        end
    end

    HUSKY_EXPR_FUNCTION=fish LANG=$LANG LC_ALL=$LC_ALL LC_COLLATE=$LC_COLLATE LC_CTYPE=$LC_CTYPE \
        LC_MESSAGES=$LC_MESSAGES $_husky_expr_program $argv 9>| read -lz _husky_expr_script
    set -l _husky_expr_status $pipestatus[1]
    # The script sets the status. Without one, the program did not run to its end.
    test $_husky_expr_status = 0; and eval $_husky_expr_script
    return $_husky_expr_status
end
