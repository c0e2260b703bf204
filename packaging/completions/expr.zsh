#compdef expr husky-expr

# The name expr may stand for another one.
[[ $(${(Q)words[1]} --version 2>/dev/null) == *husky-expr* ]] || { _default; return }

local -a first
((CURRENT > 3)) || first=(
    '(-)-v[assign the classic result to a variable]:variable:_parameters'
    '(- *)--init[print the code that puts expr into a shell]:shell:(bash zsh fish sh dash ash ksh mksh yash)'
    '(- *)--help[print a summary]'
    '(- *)--version[print the version]'
)
local classic='-v --init --help --version'
_arguments -A '[^-]*' $first \
    "($classic)--husky[the rest is Husky arithmetic]" \
    "($classic)--print[print each value]" \
    "($classic)--base=[print each value in this base]:base:(2 8 10 16)" \
    "($classic)--test[fail if the last value is 0]" \
    "($classic --wrap --checked)--exact[integers of any size]" \
    "($classic --exact --checked)--wrap[32 bits that wrap around]" \
    "($classic --exact --wrap)--checked[32 bits, where overflow is an error]" \
    '*:expression:_default'
