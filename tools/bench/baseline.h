/* The baselines: plain OpenGL that is written for one workload, and shares nothing with the
 * back-end. They run on the caller's thread, in a context of their own. */
#pragma once

#include "tools/bench/contender.h"

struct contender *baseline_open(enum contender_kind kind, const struct workload *workload);

/* --- In baseline_context.c --- */

/* Counted. The first makes the context current, or prints why it cannot. */
bool baseline_context_acquire(void);
void baseline_context_release(void);

/* The GL_RENDERER of the last such context; empty before the first. */
const char *baseline_renderer(void);
