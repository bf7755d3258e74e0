#include "tools/bench/child.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

bool measure_in_child(bool (*measure)(void *data), void *data, size_t size)
{
    void *shared = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        return false;
    memcpy(shared, data, size);
    fflush(NULL);
    pid_t child = fork();
    if (child == 0)
        _exit(measure(shared) ? EXIT_SUCCESS : EXIT_FAILURE);
    int status = EXIT_FAILURE;
    bool measured = child > 0 && waitpid(child, &status, 0) == child && status == 0;
    memcpy(data, shared, size);
    munmap(shared, size);
    return measured;
}
