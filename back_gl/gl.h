/* OpenGL 3.3 core. Every function is loaded when a context opens, so a missing one is found then,
 * and never in the middle of a frame. */
#pragma once

#include "back_gl/glad/gl.h"
#include "core/base/util.h"

/* Loads the current context's functions, with those of 3.3 that extensions give to 3.1. */
bool gl_load(GLADloadfunc find);

/* Not 0 once a reset of the GPU has taken the context away. NULL if the driver cannot tell. */
extern PFNGLGETERRORPROC gl_reset_status;

/* Whether the current context has an extension. glad's own lookup crashes when memory is short. */
bool gl_offers(const char *extension);
