/* A run's results as DIR/index.html, which holds its own pictures, and DIR/results.json. */
#pragma once

#include "tools/conform/trial.h"

struct report;

struct totals {
    int scenes, failed;
    int outcomes[SCENE_API_COUNT][OUTCOME_COUNT];
};

/* Makes the folder if need be. NULL, with errno set, if the files cannot be written. */
struct report *report_open(const char *folder, const char *driver, struct sampling sampling);

void report_add(struct report *report, const struct trial *trial);

/* False, with errno set, if a write failed. */
bool report_close(struct report *report, const struct totals *totals);

/* The page's style sheet and its filter. */
extern const char report_style[], report_script[];
