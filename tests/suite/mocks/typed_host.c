/* A C host with the optional callbacks: attributes, a locale, an unreadable variable and arrays.
 * It runs its arguments as one call, and prints each assignment. */
#include <stdio.h>
#include <string.h>

#include <husky_expr.h>

static int is(const char *name, const char *wanted) {
    return strcmp(name, wanted) == 0;
}

static const char *get(void *context, const char *name) {
    (void)context;
    if (is(name, "EXPR_ON_ERROR")) return "exit";
    return is(name, "key") ? "$(a b)" : is(name, "padded") ? "0010" : is(name, "lower") ? "The" : NULL;
}

static const char *expansion(void *context, const char *name) {
    return is(name, "lower") ? "the" : get(context, name);
}

static const char *set(void *context, const char *name, const char *value) {
    (void)context;
    if (!is(name, "error")) printf("%s=%s\n", name, value);
    return NULL;
}

static int write_bytes(void *context, int stream, const char *bytes, size_t length) {
    (void)context, (void)stream;
    fwrite(bytes, 1, length, stdout);
    return 0;
}

static const char *why_unreadable(void *context, const char *name) {
    (void)context;
    return is(name, "secret") || is(name, "vault") ? "is write-only" : is(name, "table") ? "is an array" : NULL;
}

static unsigned attributes(void *context, const char *name) {
    (void)context;
    if (is(name, "byte") || is(name, "list")) return HUSKY_EXPR_UNSIGNED | HUSKY_EXPR_BITS(8);
    if (is(name, "padded")) return HUSKY_EXPR_ZERO_PADDED | HUSKY_EXPR_CUT_TO(4);
    if (is(name, "table")) return HUSKY_EXPR_NEEDS_SUBSCRIPT;
    return is(name, "count") ? HUSKY_EXPR_INTEGER : is(name, "fixed") ? HUSKY_EXPR_READ_ONLY : 0;
}

static const char *locale(void *context, const char *category) {
    (void)context;
    return is(category, "LC_COLLATE") ? "C" : "en_US.UTF-8";
}

static int never(void *context) {
    (void)context;
    return 0;
}

static int shape(void *context, const char *name) {
    (void)context;
    if (is(name, "vault")) return HUSKY_EXPR_INDEXED;
    return is(name, "list") ? HUSKY_EXPR_INDEXED : is(name, "table") ? HUSKY_EXPR_ASSOCIATIVE : HUSKY_EXPR_SCALAR;
}

static const char *get_element(void *context, const char *name, size_t index, const char *key) {
    (void)context, (void)name;
    return key == NULL && index == 1 ? "40" : NULL;
}

static const char *set_element(void *context, const char *name, size_t index, const char *key, const char *value) {
    (void)context;
    printf("%s %zu %s=%s\n", name, index, key ? key : "-", value);
    return NULL;
}

static const char *place(void *context, size_t *line) {
    (void)context;
    *line = 12;
    return "job.sh";
}

static int always(void *context) {
    (void)context;
    return 1;
}

static int read_input(void *context, char *buffer, size_t *length) {
    static const char *rest = "1\n20\n300";
    (void)context;
    *length = *rest != '\0';
    if (*length) *buffer = *rest++;
    return 0;
}

static const char *for_each_element(void *context, const char *name,
                                    void (*visit)(void *, size_t, const char *, const char *), void *list) {
    (void)context;
    visit(list, 1, is(name, "table") ? "one" : NULL, "40");
    visit(list, 7, is(name, "table") ? "two" : NULL, is(name, "table") ? "n/a" : "2");
    return NULL;
}

static void request_exit(void *context) {
    (void)context;
    puts("exit");
}

int main(int argc, char **argv) {
    struct husky_expr_host host = {
        .size = sizeof host, .get = get, .set = set, .write = write_bytes,
        .why_unreadable = why_unreadable, .attributes = attributes, .locale = locale, .guards_special_names = never,
        .shape = shape, .get_element = get_element, .set_element = set_element, .first_index = 1,
        .expansion = expansion, .place = place, .has_nounset = always,
        .request_exit = request_exit, .read_input = read_input, .for_each_element = for_each_element};
    if (husky_expr_version() != HUSKY_EXPR_VERSION) return 99;
    if (argc > 1 && is(argv[1], "0.5")) host.size = offsetof(struct husky_expr_host, request_exit), argc--, argv++;
    /* The table of the first release ends before these. */
    if (argc > 1 && is(argv[1], "old")) host.size = offsetof(struct husky_expr_host, why_unreadable), argc--, argv++;
    if (argc > 1 && is(argv[1], "empty")) host.size = 0, argc--, argv++;
    return husky_expr_run(argc, argv, &host);
}
