/* A malloc like that of bash 4.4: no block is aligned to more than 8 bytes. It never frees. */
#include <stdlib.h>
#include <string.h>

static _Alignas(16) char heap[64 << 20];
static size_t used;

void *malloc(size_t size) {
    if (size > sizeof heap - used - 32) return NULL;
    size_t *header = (size_t *)(heap + used);
    used += (size + 31) & ~(size_t)15;
    *header = size;
    return header + 1;
}

void free(void *block) {
    (void)block;
}

void *calloc(size_t count, size_t size) {
    return malloc(count * size);
}

void *realloc(void *block, size_t size) {
    void *moved = malloc(size);
    if (block && moved) {
        size_t before = ((size_t *)block)[-1];
        memcpy(moved, block, before < size ? before : size);
    }
    return moved;
}
