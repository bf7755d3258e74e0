#pragma once

#include "tests/support/harness.h"
#include "tools/conform/reference/reference.h"
#include "tools/conform/trial.h"

const struct conform_case *case_named(const char *name);

/* A reference target that holds the case's picture. The caller closes it. */
struct scene_target *reference_picture(const struct conform_case *of, unsigned rules);
