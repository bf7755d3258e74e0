/* What shows a workload in a window of its own. Any failure ends the process. */
#pragma once

#include "tests/front_cif/win32/bench/outcome.h"
#include "tests/front_cif/win32/support/harness.h"

struct presenter {
    HWND (*open)(const struct workload *workload);
    void (*show_frame)(const struct workload *workload, int pose);
    void (*finish)(void); /* Waits until every frame is in the window. */
};

extern const struct presenter floor_presenter, dll_presenter;

/* Once the floor is open. */
const char *floor_renderer(void);
