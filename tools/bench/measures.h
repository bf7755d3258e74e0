/* Each measure adds its rows to the table. False, with the cause printed, on a failure. */
#pragma once

#include "tools/bench/race.h"

/* The scene that the others vary. */
#define PLAIN_RECIPE .submission = BY_TRIANGLE, .textures = 64, .texture_side = 64

/* In scenes.c. */
const struct recipe *scene_recipe(size_t index); /* NULL past the last. */
bool measure_scene(const struct bench_options *options, const struct recipe *recipe);

/* In growth.c and habits.c. */
bool measure_growth(const struct bench_options *options);
bool measure_habits(const struct bench_options *options);

/* In startup.c and overhead.c. They fork, so they must come before any use of OpenGL. */
bool measure_startup(const struct bench_options *options);
bool measure_overhead(const struct bench_options *options);

/* In trace_time.c. It prints its own figures. */
bool measure_trace(const char *path, bool as_json);
