/* A trace as text. */
#pragma once

#include "tools/trace/survey.h"

struct listing_options {
    int frame;        /* Only this one; 0 for all. */
    bool totals_only; /* No commands. */
    bool vertices;
};

/* Prints what is sound of the trace. False when memory runs out. */
bool listing_print(FILE *out, FILE *trace, const struct trace_survey *survey,
                   struct listing_options options);
