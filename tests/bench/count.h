/* For the programs whose calls tools/bench/instructions.py counts. */
#pragma once

/* A frame's worth, so that handing full chunks to the render thread is part of the mean. */
enum { REPEATS = 5000 };

/* Has the library's share of `calls` counted. `kind` is "triangle", "guest triangle" or "state". */
void count(const char *kind, const char *api, void (*calls)(void));
