/* Stands between Triptych and the real EGL, and makes the driver look like another. It is
 * preloaded, or linked into a test. The variable STAND_IN_EGL holds any of these words:
 *
 *   bottom-edge   a centre on a horizontal edge goes to the other triangle
 *   hidden-gpu    the first device claims to be a GPU, though every other way finds software
 *   old-gpu       likewise, but it refuses every context
 *   no-egl        libEGL cannot be loaded
 *   no-xcb        nor can libxcb, by Triptych */
#pragma once

#define STAND_IN_GPU "Stand-in Radeon"
