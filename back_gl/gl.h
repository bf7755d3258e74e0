/* OpenGL 3.3 core, through the loader that the build chose. */
#pragma once

#ifdef TP_LOADER_GLAD
#include "back_gl/glad/gl.h"
#else
#include <epoxy/gl.h>
#endif
