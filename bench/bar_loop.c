/* The plain C loop that BarBenchmark is held against: nanoseconds a word, over the same 8 KiB of the same file. */
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/mman.h>
#include <time.h>

enum { WORDS = 2048, PASSES = 100000, OFFSET = 0x3f0000 };

uint32_t words[WORDS];

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1e9 + time.tv_nsec;
}

int main(int argc, char **argv) {
    int file = argc == 2 ? open(argv[1], O_RDWR) : -1;
    volatile uint32_t *bar = mmap(NULL, sizeof words, PROT_READ | PROT_WRITE, MAP_SHARED, file, OFFSET);
    if (bar == MAP_FAILED) {
        perror("bar_loop FILE");
        return 1;
    }
    double start = now();
    for (int pass = 0; pass < PASSES; pass++)
        for (int i = 0; i < WORDS; i++) words[i] = bar[i];
    double middle = now();
    for (int pass = 0; pass < PASSES; pass++)
        for (int i = 0; i < WORDS; i++) bar[i] = words[i];
    printf("read %.2f, write %.2f\n", (middle - start) / PASSES / WORDS, (now() - middle) / PASSES / WORDS);
    return 0;
}
