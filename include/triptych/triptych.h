/* The host API: what an emulator, a port or a tool needs beside the three 3D APIs.
 * A program that only draws into its own memory needs none of it. */
#ifndef TRIPTYCH_TRIPTYCH_H
#define TRIPTYCH_TRIPTYCH_H

#include <triptych/counters.h>
#include <triptych/log.h>
#include <triptych/options.h>
#include <triptych/picture.h>
#include <triptych/window.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The library's release, such as "0.1.0". The string is static. */
const char *tp_version(void);

/* Writes one line that names the OpenGL driver, cut to `size` bytes with the NUL. With no usable
 * OpenGL it logs the cause and returns false. */
bool tp_describe_driver(char *text, size_t size);

#ifdef __cplusplus
}
#endif

#endif
