# Ends fish from inside the function expr. After an exit in the condition of if or while, fish 3.6 would end with status 0.
# This handler runs after those of the user, and ends the process with the true status.
function _husky_expr_exit --on-event fish_exit --inherit-variable _husky_expr_status
    exec /bin/sh -c "exit @STATUS@"
end
exit @STATUS@
