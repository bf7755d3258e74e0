/* DirectDraw's surfaces as ATI3DCIF sees them: by address. */
#pragma once

#include "front_cif/video_memory.h"

extern const struct cif_video_memory dd_cif_memory;
