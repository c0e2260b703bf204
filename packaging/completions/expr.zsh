#compdef expr husky-expr

# The command comes as it was typed, and the name expr may stand for another one.
local program=${(Q)words[1]}
[[ $program == ('~'|'$HOME')/* ]] && program=$HOME/${program#*/}
[[ $($program --version 2>/dev/null) == *husky-expr* ]] || { _default; return }

local -a first
((CURRENT > 3)) || first=(
    '(-)-v[assign the classic result to a variable]:variable:_parameters'
    '(- *)--init[print the code that puts expr into a shell]:shell:(auto bash zsh fish sh dash ash ksh mksh yash)'
    '(- *)--help[print a summary]'
    '(- *)--version[print the version]'
)
local classic='-v --init --help --version' modes='--exact --decimal --wrap --checked'
_arguments -A '[^-]*' $first \
    "($classic)--husky[the rest is Husky arithmetic]" \
    "($classic)--print[print each value]" \
    "($classic)--base=[print each value in this base]:base:(2 8 10 16)" \
    "($classic)--scale=[work with fractions, and print this many decimals]:decimals:(0 1 2 3)" \
    "($classic)--human[print each value as a size in 1024s]" \
    "($classic)--si[print each value as a size in thousands]" \
    "($classic)--test[fail if the last value is 0]" \
    "($classic $modes)--exact[integers of any size]" \
    "($classic $modes)--decimal[exact fractions, stored as decimals]" \
    "($classic $modes)--wrap[32 bits that wrap around]" \
    "($classic $modes)--checked[32 bits, where overflow is an error]" \
    '*:expression:_default'
