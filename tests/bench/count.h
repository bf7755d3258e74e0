/* For the programs whose calls tools/bench/instructions.py counts. */
#pragma once

#include <stdbool.h>

/* A frame's worth, so that handing full chunks to the render thread is part of the mean. */
enum { REPEATS = 5000 };

/* Has the library's share of `calls` counted. `kind` is "triangle", "guest triangle" or "state". */
void count(const char *kind, const char *api, void (*calls)(void));

/* After this many counts of triangles. A call that is refused would be cheap, and prove nothing. */
bool triangles_were_drawn(int counts);
