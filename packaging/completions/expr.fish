# Completion of husky-expr's options in fish.

# The name expr may stand for another one.
function __husky_expr_is_ours
    set -l program (commandline -opc)[1]
    # The command comes as it was typed.
    if string match -qr -- '^(~|\$HOME)/' $program
        set program $HOME/(string split -m 1 -- / $program)[2]
    end
    type -q -- $program; and string match -q '*husky-expr*' -- ($program --version 2>/dev/null)
end

for name in expr husky-expr
    set -l option complete -c $name -n __husky_expr_is_ours
    complete -c $name -e
    $option -s v -x -a '(set --names)' -d 'Assign the result to a variable'
    $option -l husky -d 'The rest is Husky arithmetic'
    $option -s p -l print -d 'Print each value'
    $option -l base -x -a '2 8 10 16' -d 'Print each value in this base'
    $option -l scale -x -a '0 1 2 3' -d 'Work with fractions, and print this many decimals'
    $option -l human -d 'Print each value as a size in 1024s'
    $option -l si -d 'Print each value as a size in thousands'
    $option -l clock -d 'Print seconds as 01:02:05'
    $option -l duration -d 'Print seconds as 1h 2m 5s'
    $option -s t -l test -d 'Fail if the last value is 0'
    $option -s e -l exact -d 'Integers of any size'
    $option -s d -l decimal -d 'Exact fractions, stored as decimals'
    $option -l wrap -d '32 bits that wrap around'
    $option -l checked -d '32 bits, where overflow is an error'
    $option -l init -x -a 'auto bash zsh fish sh dash ash ksh mksh yash' -d 'Print the code that puts expr into a shell'
    $option -l help -d 'Print a summary'
    $option -l version -d 'Print the version'
end
