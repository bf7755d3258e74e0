/* Where drivers differ. OpenGL 3.3 core has all of these; a Raspberry Pi's 3.1 lacks some, and
 * the back-end has a fall-back for each. */
#pragma once

#include "back_gl/gl.h"

struct capabilities {
    bool glsl_330;
    bool multisampling;
    bool dual_source; /* Blending by a second output of the fragment shader. */
    bool depth_clamp;
    bool rgba16_targets;
    /* llvmpipe, in Mesa 22.3 and 25.0, copies or reads an image without waiting for drawing into it
     * while earlier drawing that samples it is unfinished too. Plain OpenGL in one context shows
     * it: sample A, flush, clear A, clear B, blit from A. */
    bool reads_too_early;
};

extern struct capabilities gl_has;

/* Whether the back-end can run on the current context. */
bool capabilities_suffice(void);

/* Fills `gl_has` from the current context, and turns depth clamping on if there is any. `fall_back`
 * leaves out whatever has a fall-back. */
void capabilities_probe(bool fall_back);
