/* A system with no /proc, for a program that asks it for its own path. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

ssize_t readlink(const char *path, char *target, size_t size) {
    if (strncmp(path, "/proc/", 6) == 0) {
        errno = ENOENT;
        return -1;
    }
    return readlinkat(AT_FDCWD, path, target, size);
}
