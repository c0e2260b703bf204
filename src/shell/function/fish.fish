# expr for fish. Without a scope of its own, it reads and sets the variables of its caller.
function expr --no-scope-shadowing --description "Evaluate an expression, with husky-expr"
    set -l _husky_expr_program @PROGRAM@
    test -x $_husky_expr_program; or set _husky_expr_program @RESOLVED@
    set -l _husky_expr_room @TOTAL_BYTES@
    set -l _husky_expr_names EXPR_DIALECT EXPR_MODE EXPR_EXPLAIN NO_COLOR
    set -l _husky_expr_words
    # An interactive shell ignores this setting.
    set -l _husky_expr_on_error "$EXPR_ON_ERROR"
    status is-interactive; and set _husky_expr_on_error return
    if test "$argv[1]" = -v; and not string match -qr -- "^-(-.|[@LETTERS@])" "$argv[3]"
        set _husky_expr_room 80
        set _husky_expr_words (string match -r -- "^[@WORD@]+\\z" "$argv[2]")
    else if string match -qr -- "^([{<]|--.|-[v@LETTERS@])" "$argv[1]"; or test "$EXPR_DIALECT" = husky
        set _husky_expr_words (string match -ra -- "(?<![@WORD@])(?![0123456789])[@WORD@]+" error $argv)
    end
    for _husky_expr_name in $_husky_expr_words
        builtin contains -- $_husky_expr_name $_husky_expr_names; or set -a _husky_expr_names $_husky_expr_name
    end

    # This declares them outside the loop, whose own variables would end with it.
    builtin true | read -lx HUSKY_EXPR_VAR_$_husky_expr_names
    for _husky_expr_name in $_husky_expr_names
        if set -q "$_husky_expr_name""[2]"
            set HUSKY_EXPR_VAR_$_husky_expr_name +a
            continue
        end
        # With its input closed, read assigns nothing, but fish 4 first refuses a read-only name.
        # fish 3 says so in parentheses, in the user's language.
        builtin read -l $_husky_expr_name <&- 2>&-
        set -l _husky_expr_steps $status
        set -S $_husky_expr_name | string match -qr '^\$\w+: .*(\)|\x{ff09})$'
        set -a _husky_expr_steps $pipestatus
        # Any other outcome is a step that failed, which leaves the attributes without their +.
        set -l _husky_expr_kind ""
        switch "$_husky_expr_steps"
            case "2 0 0" "2 0 1" "1 0 0"
                set _husky_expr_kind +r
            case "1 0 1"
                set _husky_expr_kind +
                # Of an unset one, fish 3 says it only by refusing to erase it.
                if not set -q $_husky_expr_name
                    builtin set -e $_husky_expr_name 2>&-
                    test $status = 2; and set _husky_expr_kind +r
                end
        end
        set -l _husky_expr_value ""
        set -q $_husky_expr_name; and set _husky_expr_value "=$$_husky_expr_name"
        # The kernel counts bytes, and a character that is not in a number can have four.
        set -l _husky_expr_size (string length -- $_husky_expr_value)
        string match -qr -- '[^@WORD@=#.+-]' $_husky_expr_value; and set _husky_expr_size (builtin math -s0 "4 * $_husky_expr_size")
        if test $_husky_expr_size -gt @VALUE_BYTES@; or test $_husky_expr_size -gt $_husky_expr_room
            set _husky_expr_value ">"
        else
            set _husky_expr_room (builtin math -s0 "$_husky_expr_room - $_husky_expr_size")
        end
        set HUSKY_EXPR_VAR_$_husky_expr_name $_husky_expr_kind$_husky_expr_value
    end

    # Only the second line of the stack trace tells where the call is, and only in English.
    status stack-trace | read -lL _husky_expr_callee _husky_expr_caller _husky_expr_outer
    set -l _husky_expr_place (string match -r -- '^\tcalled on line (\d+) of file ((?!-$).+)' "$_husky_expr_caller")
    # Inside a command substitution, fish counts lines from the substitution's start.
    test "$_husky_expr_outer" != "in command substitution"; or set _husky_expr_place[2] ""

    HUSKY_EXPR_LINE="$_husky_expr_place[2]" HUSKY_EXPR_FILE="$_husky_expr_place[3]" \
        EXPR_ON_ERROR=$_husky_expr_on_error HUSKY_EXPR_FUNCTION=fish:@PROTOCOL@ LANG=$LANG LC_ALL=$LC_ALL LC_COLLATE=$LC_COLLATE LC_CTYPE=$LC_CTYPE \
        LC_MESSAGES=$LC_MESSAGES LC_NUMERIC=$LC_NUMERIC $_husky_expr_program $argv 9>| read -lz _husky_expr_script
    set -l _husky_expr_status $pipestatus[1]
    if test "$_husky_expr_status" = 0; and test -n "$_husky_expr_script"
        # The script sets the status.
        set _husky_expr_status 3
        eval $_husky_expr_script
        return $_husky_expr_status
    end
    # The program did not run to its end. fish gives 1 if it cannot start it, which would pass for a false test.
    test $_husky_expr_status -ge 3; or set _husky_expr_status 3
    if not builtin contains -- "$_husky_expr_on_error" "" auto return
        and test "$_husky_expr_words[1]" = error; and test $_husky_expr_status -lt 128
        @EXIT@
    end
    return $_husky_expr_status
end
