/* husky-expr's C API: expr as a builtin of your own shell. Link with -lhusky_expr_builtin.
 *
 * Ownership   The library frees nothing of yours, gives you nothing to free, and keeps no pointer
 *             after husky_expr_run returns. A string that it passes to a callback lasts until the
 *             callback returns. A string that a callback returns must last until the next callback.
 * Threads     The library has no global state and starts no thread. Calls may run at the same
 *             time on several threads, and each calls back only on its own. It uses the calling
 *             thread's locale, and never calls setlocale, exits or handles a signal.
 *             A callback must return: no longjmp, and no C++ exception.
 * Versions    Members are only ever added at the end of the table, and may always be null. `size`
 *             tells the library which ones you know, so a shell built with this header works with
 *             every later library, and an earlier library ignores what it does not know.
 */
#ifndef HUSKY_EXPR_H
#define HUSKY_EXPR_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Names always match [A-Za-z_][A-Za-z0-9_]*. A stream is 1 for output and 2 for errors. */
struct husky_expr_host {
    size_t size;   /* sizeof(struct husky_expr_host) */
    void *context; /* passed to every callback */

    /* The value of a variable, or null if it is unset. */
    const char *(*get)(void *context, const char *name);

    /* Assigns a copy of `value` and returns null, or changes nothing and returns why not, in words
     * that follow the name: "is read-only". The value can be any text: never evaluate it. */
    const char *(*set)(void *context, const char *name, const char *value);

    /* Writes all the bytes and returns 0, or returns an errno value. EINTR ends the call quietly. */
    int (*write)(void *context, int stream, const char *bytes, size_t length);

    /* The rest may be null. */

    /* What `set` would return. If `set` can refuse, this lets a failed expression assign nothing. */
    const char *(*check)(void *context, const char *name, const char *value);

    /* The variable that `name` finally stands for if it is a reference, and otherwise null. */
    const char *(*referent)(void *context, const char *name);

    /* Whether a variable is exported, if it is set at all. By default it is. */
    int (*is_exported)(void *context, const char *name);

    /* Whether a stream is a terminal, where errors get their long form. By default it is not. */
    int (*is_terminal)(void *context, int stream);

    /* Whether the user wants to stop. Long work asks about once a millisecond. */
    int (*is_interrupted)(void *context);
};

/* Runs one expr command line. As for main, argv[0] is the command's name, and is ignored.
 *
 * Returns the exit status: 0 for success, 1 for a false --test or a classic value that is empty or
 * zero, 2 for an invalid expression, 3 for a failed write, a passed limit or an incomplete table,
 * and 130 after an interrupt. */
int husky_expr_run(int argc, char *const argv[], const struct husky_expr_host *host);

#ifdef __cplusplus
}
#endif

#endif
