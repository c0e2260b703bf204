#compdef expr husky-expr

# The command comes as it was typed, and the name expr may stand for another one.
local program=${(Q)words[1]}
[[ $program == ('~'|'$HOME')/* ]] && program=$HOME/${program#*/}
[[ $($program --version 2>/dev/null) == *husky-expr* ]] || { _default; return }

local -a first
((CURRENT > 3)) || first=(
    '(- *)--init[print the code that puts expr into a shell]:shell:(auto bash zsh fish sh dash ash ksh mksh yash)'
    '(- *)--help[print a summary]'
    '(- *)--version[print the version]'
)
local alone='--init --help --version' modes='-d -e --exact --decimal --wrap --checked'
_arguments -s -A '[^-]*' $first \
    "($alone)-v[assign the result to a variable]:variable:_parameters" \
    "($alone $modes)-d[exact fractions, stored as decimals]" \
    "($alone $modes)-e[integers of any size]" \
    "($alone --print)-p[print each value]" \
    "($alone --test)-t[fail if the last value is 0]" \
    "($alone)--husky[the rest is Husky arithmetic]" \
    "($alone -p)--print[print each value]" \
    "($alone)--base=[print each value in this base]:base:(2 8 10 16)" \
    "($alone)--scale=[work with fractions, and print this many decimals]:decimals:(0 1 2 3)" \
    "($alone)--human[print each value as a size in 1024s]" \
    "($alone)--si[print each value as a size in thousands]" \
    "($alone)--clock[print seconds as a clock]" \
    "($alone)--duration[print seconds as days, hours, minutes and seconds]" \
    "($alone -t)--test[fail if the last value is 0]" \
    "($alone $modes)--exact[integers of any size]" \
    "($alone $modes)--decimal[exact fractions, stored as decimals]" \
    "($alone $modes)--wrap[32 bits that wrap around]" \
    "($alone $modes)--checked[32 bits, where overflow is an error]" \
    '*:expression:_default'
