/* husky-expr's C API: expr as a builtin of your own shell.
 * Compile and link with the flags of `pkg-config --cflags --libs husky-expr`.
 *
 * Ownership   The library frees nothing of yours, gives you nothing to free, and keeps no pointer
 *             after husky_expr_run returns. A string that it passes to a callback lasts until the
 *             callback returns. A string that a callback returns must last until the next callback.
 * Threads     The library has no global state and starts no thread. Calls may run at the same
 *             time on several threads, and each calls back only on its own. It never calls
 *             setlocale, exits or handles a signal.
 * Returning   A call holds memory, and may have changed the thread's locale, until it returns. So
 *             nothing may longjmp or throw out of it: not a callback, and not a signal handler.
 *             Let your handler set a flag, and report that from `is_interrupted`.
 * Versions    Members are only ever added at the end of the table, and may always be null. `size`
 *             tells the library which ones you know, so a shell built with this header works with
 *             every later library, and an earlier library ignores what it does not know.
 * Names       The library is also the bash builtin and the zsh module, so besides this API it
 *             defines expr_struct, expr_builtin_load, expr_builtin_unload, setup_, features_,
 *             enables_, boot_, cleanup_ and finish_. A program that links the static library must
 *             not define any of these.
 */
#ifndef HUSKY_EXPR_H
#define HUSKY_EXPR_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The release that this header is from, as major * 10000 + minor * 100 + patch. */
#define HUSKY_EXPR_VERSION 700

/* What `attributes` returns: 0 for a variable that takes any text, or else a union of these. */
#define HUSKY_EXPR_READ_ONLY 1u
#define HUSKY_EXPR_INTEGER 2u
#define HUSKY_EXPR_UNSIGNED 4u
#define HUSKY_EXPR_FLOAT 8u
#define HUSKY_EXPR_NEEDS_SUBSCRIPT 16u          /* an array that its bare name must not replace */
#define HUSKY_EXPR_BITS(n) ((unsigned)(n) << 8) /* the width, if not 64, or for a float 53 */
#define HUSKY_EXPR_ZERO_PADDED 32u /* its leading zeros are padding, so 0010 is ten, and not octal */
#define HUSKY_EXPR_FORMATTED 64u   /* $name may show a number in another way than it was assigned */
#define HUSKY_EXPR_CUT_TO(n) ((unsigned)(n) << 16) /* it keeps at most n characters, up to 65535 */

/* What `shape` returns. */
#define HUSKY_EXPR_UNSET 0 /* an assignment to an element makes it an indexed array */
#define HUSKY_EXPR_SCALAR 1
#define HUSKY_EXPR_INDEXED 2
#define HUSKY_EXPR_ASSOCIATIVE 3

/* Names always match [A-Za-z_][A-Za-z0-9_]*. A stream is 1 for output and 2 for errors. */
struct husky_expr_host {
    size_t size;   /* sizeof(struct husky_expr_host) */
    void *context; /* passed to every callback */

    /* The value of a variable, or null if it is unset. */
    const char *(*get)(void *context, const char *name);

    /* Assigns a copy of `value` and returns null, or changes nothing and returns why not, in words
     * that follow the name: "is read-only". The value can be any text: never evaluate it. */
    const char *(*set)(void *context, const char *name, const char *value);

    /* Writes all the bytes and returns 0, or returns an errno value. EINTR ends the call quietly:
     * after an interrupted or partial write, return it if the user wants to stop, and otherwise go on. */
    int (*write)(void *context, int stream, const char *bytes, size_t length);

    /* The rest may be null. */

    /* What `set` would return for a value that the attributes allow. Every target of an expression
     * is asked about before any is set, so that one that fails assigns nothing. */
    const char *(*check)(void *context, const char *name, const char *value);

    /* The variable that `name` finally stands for if it is a reference, and otherwise null. */
    const char *(*referent)(void *context, const char *name);

    /* Whether a variable is exported, if it is set at all. By default it is. An exported
     * POSIXLY_CORRECT makes a line in braces classic, so a shell that sets it unexported must say so. */
    int (*is_exported)(void *context, const char *name);

    /* Whether a stream is a terminal, where errors get their long form. By default it is not. */
    int (*is_terminal)(void *context, int stream);

    /* Whether the user wants to stop. Long work asks about once a millisecond. */
    int (*is_interrupted)(void *context);

    /* Null, or why `get` cannot give the true value, in words that follow the name. A reason
     * refuses an array's elements too, unless the array has HUSKY_EXPR_NEEDS_SUBSCRIPT. */
    const char *(*why_unreadable)(void *context, const char *name);

    /* The attributes of the variable that `set` would change. `set` then gets only what they allow:
     * for a number, a plain decimal integer that fits. By default a variable takes any text. */
    unsigned (*attributes)(void *context, const char *name);

    /* The name of the locale for "LC_CTYPE", "LC_COLLATE", "LC_MESSAGES" or "LC_NUMERIC". Null, the
     * default, is the thread's locale. If that has only ASCII, your variables LC_ALL, LC_* and LANG
     * choose one. */
    const char *(*locale)(void *context, const char *category);

    /* Whether to keep text out of the variables that common shells run or evaluate because of their
     * names, such as PS1, prompt, LINES and UID. By default it is kept out. */
    int (*guards_special_names)(void *context);

    /* Arrays need the next three. Without them a subscript is an error. An element of an indexed
     * array has an `index` of at most 4194304, and a null `key`. One of an associative array has a
     * `key`, which can be any text but the empty one: never expand or evaluate it. */

    /* What kind of variable `name` is. */
    int (*shape)(void *context, const char *name);

    /* As `get`, `set` and `check`. A value is a plain number that the array's attributes allow. It has
     * a point only in decimal mode, and only if they allow any text. */
    const char *(*get_element)(void *context, const char *name, size_t index, const char *key);
    const char *(*set_element)(void *context, const char *name, size_t index, const char *key,
                               const char *value);
    const char *(*check_element)(void *context, const char *name, size_t index, const char *key,
                                 const char *value);

    /* The index of an array's first element. If it is 0, an array's bare name is that element. */
    size_t first_index;

    /* As `get`, for what $name expands to, which is the key in count[$name]. By default it is the value. */
    const char *(*expansion)(void *context, const char *name);

    /* The name of the file that holds the call, or null if the call is not in a script's file. Errors
     * and warnings end with it. Set *line, which counts from 1, or leave it 0 if you cannot tell. */
    const char *(*place)(void *context, size_t *line);

    /* Whether set -u is on. The 32-bit modes then refuse an unset variable. */
    int (*has_nounset)(void *context);

    /* Called when a Husky call fails under EXPR_ON_ERROR=exit, or a test fails under set -e. Set a flag, and
     * exit with the status once husky_expr_run has returned it. Leave this null in an interactive shell. */
    void (*request_exit)(void *context);

    /* Reads at most *length bytes of standard input, sets *length to their number, which is 0 only at
     * the end, and returns 0. Otherwise returns an errno value, as `write` does; after EAGAIN, it is
     * called again. It is called only for a list such as sum(-), which without it is "cannot read". */
    int (*read_input)(void *context, char *buffer, size_t *length);

    /* Calls `visit` with `list` for each element of an array, in any order, and returns null, or why it
     * cannot. Without it, a function such as sum(a) is "bad subscript". */
    const char *(*for_each_element)(void *context, const char *name,
                                    void (*visit)(void *list, size_t index, const char *key, const char *value),
                                    void *list);

    /* Whether set -e is on, even if the call stands where that is ignored, as in the condition of `if`. */
    int (*has_errexit)(void *context);
};

/* The release of the library that is running, in the form of HUSKY_EXPR_VERSION. */
int husky_expr_version(void);

/* Runs one expr command line. As for main, argv[0] is the command's name, and is ignored.
 *
 * Returns the exit status: 0 for success, 1 for a false --test or a classic value that is empty or
 * zero, 2 for an invalid expression, 3 for a failed write, a passed limit or an incomplete table,
 * and 130 after an interrupt. `--init` does nothing, with success: your shell has its builtin. */
int husky_expr_run(int argc, char *const argv[], const struct husky_expr_host *host);

#ifdef __cplusplus
}
#endif

#endif
