#include "core/ir/backend.h"

static bool null_open(const struct backend_options *options, struct backend_info *info)
{
    (void)options;
    *info = (struct backend_info){"none: nothing is drawn", .max_size = 16384, .max_samples = 16};
    return true;
}

static void null_execute(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    (void)chunk;
    (void)reply;
}

static void null_close(void)
{
}

const struct backend backend_null = {null_open, null_execute, null_close};
