/* Runs a command, and prints its peak memory in KB on standard error.
 *
 * Linux counts the memory that a process had before exec, so the benchmark itself cannot do this. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
    struct rusage usage;
    pid_t child = argc > 1 ? fork() : -1;
    if (child == 0) {
        execvp(argv[1], argv + 1);
        _exit(127);
    }
    if (child < 0 || wait4(child, NULL, 0, &usage) < 0) return 1;
    fprintf(stderr, "\n%ld", usage.ru_maxrss);
    return 0;
}
