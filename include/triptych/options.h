/* The settings of triptych.ini, as a host reads and overrides them. Safe from any thread. */
#ifndef TRIPTYCH_OPTIONS_H
#define TRIPTYCH_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Sets a key as a line of triptych.ini would, above both the file and the environment. A NULL
 * `value` gives the key back to them. An unknown key or a bad value is logged and gives false.
 *
 * Keys that shape the device, such as `scale`, `msaa`, `gpu` and `trace`, are read when it starts,
 * so set them before the first context or window. */
bool tp_set_option(const char *key, const char *value);

/* Writes the value in force as text, cut to `size` bytes with the NUL. False for an unknown key. */
bool tp_get_option(const char *key, char *value, size_t size);

/* The keys, from index 0; NULL past the last. The string is static. */
const char *tp_option_key(size_t index);

#ifdef __cplusplus
}
#endif

#endif
