/* A whole host in C. It keeps its variables in the environment. */
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <husky_expr.h>

/* expr finds the locale here too, in LANG and LC_*. */
static const char *get(void *context, const char *name) {
    return getenv(name);
}

static const char *set(void *context, const char *name, const char *value) {
    dprintf(1, "%s is now %s\n", name, value);
    return setenv(name, value, 1) == 0 ? NULL : "does not fit in the environment";
}

/* In this shell, `count` has been declared as an integer. */
static unsigned attributes(void *context, const char *name) {
    return strcmp(name, "count") == 0 ? HUSKY_EXPR_INTEGER | HUSKY_EXPR_BITS(32) : 0;
}

static volatile sig_atomic_t pressed;

static void on_ctrl_c(int signal) {
    pressed = 1;
}

static int is_interrupted(void *context) {
    return pressed;
}

/* Not stdio, which may just write again after Ctrl-C, and would then wait for ever on a full pipe. */
static int put(void *context, int stream, const char *bytes, size_t length) {
    while (length > 0) {
        if (pressed) return EINTR;
        ssize_t count = write(stream, bytes, length);
        if (count < 0 && errno != EINTR) return errno;
        if (count > 0) bytes += count, length -= count;
    }
    return 0;
}

int main(int argc, char **argv) {
    /* Without SA_RESTART, so that Ctrl-C ends a write to a full pipe. */
    sigaction(SIGINT, &(struct sigaction){.sa_handler = on_ctrl_c}, NULL);
    struct husky_expr_host host = {.size = sizeof host, .get = get, .set = set, .write = put,
                                   .attributes = attributes, .is_interrupted = is_interrupted};
    return husky_expr_run(argc, argv, &host);
}
