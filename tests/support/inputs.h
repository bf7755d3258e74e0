/* Untrusted bytes for a parser: what fuzzing has kept, and seeded noise. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* What each fuzz target defines. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef void input_consumer(const uint8_t *data, size_t size);

/* Fails the test if no file matches. */
void for_each_file(const char *pattern, input_consumer *consume);

/* The same inputs on every run. */
void for_each_random_input(int count, size_t size, input_consumer *consume);
