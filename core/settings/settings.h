/* The settings in force: the defaults, then triptych.ini, then the environment, then the host. */
#pragma once

#include "core/base/util.h"

enum setting {
#define NUMBER(name, ...) SETTING_##name,
#define CHOICE NUMBER
#define STRING NUMBER
#include "core/settings/settings.def"
#undef NUMBER
#undef CHOICE
#undef STRING
    SETTING_COUNT,
};

/* The choices of SETTING_FILTER. */
enum { FORCE_NOTHING, FORCE_NEAREST, FORCE_BILINEAR, FORCE_TRILINEAR };

/* A number, or the position of a choice. */
int setting(enum setting which);

/* Valid while the core lock is held. */
const char *setting_text(enum setting which);

/* Whether the file, the environment or the host has set it. */
bool setting_is_given(enum setting which);

/* Reads the file and the environment again. The first use of a setting does so too. */
void settings_load(void);

/* The host's own value; NULL withdraws it. A bad key or value is logged and gives false. */
bool settings_override(const char *key, const char *value);

const char *setting_key(enum setting which);

/* SETTING_COUNT for an unknown key. Letter case does not matter. */
enum setting setting_named(const char *key);
