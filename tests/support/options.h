/* The settings, as a test gives and reads them. */
#pragma once

#include <stddef.h>

/* Makes these bytes the settings file until the test ends. */
void use_settings_bytes(const void *bytes, size_t size);
void use_settings_text(const char *text);

/* The value in force, valid until the next call. */
const char *option(const char *key);

#define assert_option(key, expected) ck_assert_str_eq(option(key), expected)
