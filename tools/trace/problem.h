/* Why a trace cannot be read any further. */
#pragma once

#include "core/base/util.h"

struct trace_problem {
    bool is_cut; /* What there is, is sound. */
    uint64_t offset;
    char text[256]; /* Empty if there is no problem. */
};

/* Sets the text, and gives false so that a check can return it. */
PRINTF_LIKE(2, 3) bool trace_refuse(struct trace_problem *problem, const char *format, ...);

/* Puts more in front of the text, on the way out of a check that failed. Gives false too. */
PRINTF_LIKE(2, 3) bool trace_explain(struct trace_problem *problem, const char *format, ...);

/* Whether the trace is faulty or unreadable, and not merely short. */
static inline bool trace_is_refused(const struct trace_problem *problem)
{
    return problem->text[0] && !problem->is_cut;
}
