/* What each setting can be, and the reading of its value from text. */
#pragma once

#include "core/base/os/path.h"
#include "core/settings/settings.h"

struct value {
    int number;
    char text[PATH_SIZE]; /* In its usual spelling. */
};

/* To the default. */
void value_reset(struct value *value, enum setting which);

/* Text that the setting does not allow changes nothing, and is logged under `origin`. */
bool value_parse(struct value *value, enum setting which, const char *text, const char *origin);

void report_unknown_key(const char *origin, const char *key);
