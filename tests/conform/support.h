#pragma once

#include "tests/support/harness.h"
#include "tools/conform/reference/reference.h"
#include "tools/conform/trial.h"

const struct conform_case *case_named(const char *name);

/* A reference target that holds the case's picture. The caller closes it. */
struct scene_target *reference_picture(const struct conform_case *of, unsigned rules);

/* A whole file, which the caller frees. */
char *read_text(const char *path);

#define assert_contains(text, part) assert_search_at(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) assert_search_at(text, part, false, __FILE__, __LINE__)
void assert_search_at(const char *text, const char *part, bool wanted, const char *file, int line);
