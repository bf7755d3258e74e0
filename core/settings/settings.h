/* The settings in force: the defaults, then the presets, triptych.ini, the environment and the
 * host. */
#pragma once

#include "core/base/util.h"

enum setting {
#define NUMBER(name, ...) SETTING_##name,
#define DECIMAL NUMBER
#define CHOICE NUMBER
#define KEY NUMBER
#define STRING NUMBER
#include <settings.def>
#undef NUMBER
#undef DECIMAL
#undef CHOICE
#undef KEY
#undef STRING
    SETTING_COUNT,
};

/* The choices of SETTING_FILTER. */
enum { FORCE_NOTHING, FORCE_NEAREST, FORCE_BILINEAR, FORCE_TRILINEAR };

/* A decimal is kept in hundredths. */
enum { SETTING_ONE = 100 };

/* A number, the position of a choice, or a binding as in keys.h. */
int setting(enum setting which);

/* Valid while the core lock is held. */
const char *setting_text(enum setting which);

/* Where the value comes from, in words. Valid as long. */
const char *setting_origin(enum setting which);

/* Whether anything has replaced the default. */
bool setting_is_given(enum setting which);

/* Reads the file and the environment again. The first use of a setting does so too. */
void settings_load(void);

/* The host's own value; NULL withdraws it. A bad key or value is logged and gives false. */
bool settings_override(const char *key, const char *value);

/* A bridge tells which program its guest runs, so that sections and presets can name it. After its
 * name come its aliases, such as a creator code or the libraries that are open. The text is UTF-8
 * or Latin-1, and may be anything. A count of 0 means that none runs. */
void settings_name_guest(const char *const *names, size_t count);

const char *setting_key(enum setting which);

/* SETTING_COUNT for an unknown key. Letter case does not matter. */
enum setting setting_named(const char *key);
