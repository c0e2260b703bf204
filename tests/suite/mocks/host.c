/* A small C host: it has two variables, one of them read-only, and prints what each call did. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <husky_expr.h>

struct shell {
    char *n;
    int write_error;
};

static const char *get(void *context, const char *name) {
    return strcmp(name, "n") == 0 ? ((struct shell *)context)->n : NULL;
}

static const char *check(void *context, const char *name, const char *value) {
    (void)context, (void)value;
    return strcmp(name, "fixed") == 0 ? "is a constant" : NULL;
}

static const char *set(void *context, const char *name, const char *value) {
    struct shell *shell = context;
    if (strcmp(name, "n") == 0) {
        free(shell->n);
        shell->n = strcpy(malloc(strlen(value) + 1), value);
    }
    return check(context, name, value);
}

static int write_bytes(void *context, int stream, const char *bytes, size_t length) {
    struct shell *shell = context;
    if (stream == 1 && shell->write_error) return shell->write_error;
    printf("%d> %.*s", stream, (int)length, bytes);
    return 0;
}

static int always(void *context) {
    (void)context;
    return 1;
}

static void run(const struct husky_expr_host *host, char *a, char *b, char *c) {
    char *argv[] = {"expr", a, b, c};
    int status = husky_expr_run(c ? 4 : 2, argv, host);
    printf("status %d, n %s\n", status, ((struct shell *)host->context)->n);
}

int main(void) {
    struct shell shell = {NULL, 0};
    struct husky_expr_host host = {
        .size = sizeof host, .context = &shell, .get = get, .set = set, .write = write_bytes, .check = check};
    static char long_text[500000];

    run(&host, "{n = 1 + 2}", NULL, NULL);
    run(&host, "{fixed = n = 9}", NULL, NULL);
    run(&host, "a/b", ":", ".*/\\(.*\\)");
    run(&host, "--exact", "--test", "(n = 2 ** 64) < 0");
    run(&host, "-v", "n", "text");

    /* A table that ends after the required members, as a shorter header would make it. */
    size_t short_size = offsetof(struct husky_expr_host, check);
    struct husky_expr_host *short_host = memcpy(malloc(short_size), &host, short_size);
    memcpy(short_host, &short_size, sizeof short_size);
    run(short_host, "{n = 5}", NULL, NULL);
    free(short_host);

    shell.write_error = ENOSPC;
    run(&host, "1", NULL, NULL);
    host.is_interrupted = always;
    run(&host, memset(long_text, 'a', sizeof long_text - 1), ":", ".*b");
    host.get = NULL;
    run(&host, "1", NULL, NULL);
    printf("null %d\n", husky_expr_run(0, NULL, NULL));
    free(shell.n);
    return 0;
}
