/* The input is a settings file. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <triptych/triptych.h>
#include <unistd.h>

#include "tests/support/inputs.h"

static void ignore(enum tp_log_level level, const char *message, void *user)
{
    (void)level;
    (void)message;
    (void)user;
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
    char path[32];
    int file = memfd_create("triptych.ini", 0);
    if (write(file, data, size) != (ssize_t)size)
        abort();
    snprintf(path, sizeof path, "/proc/self/fd/%d", file);
    setenv("TRIPTYCH_CONFIG", path, 1);
    tp_set_log_callback(ignore, NULL); /* So that log_file writes nowhere. */
    tp_set_option("vsync", NULL);
    close(file);
    setenv("TRIPTYCH_CONFIG", "/dev/null", 1);

    /* Whatever was read must be a value that its key accepts. */
    char value[2048];
    if (!tp_get_option("scale", value, sizeof value) || !tp_set_option("scale", value))
        abort();
    tp_set_option("scale", NULL);
    return 0;
}
