/* stb inflates for as long as the data goes on, whatever the picture's size. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

struct stb_limit {
    size_t bytes; /* The most for one allocation of stb_image's, or 0 for no limit. */
    bool ran_out; /* The system refused one that was within the limit. */
};

extern _Thread_local struct stb_limit stb_limit;
