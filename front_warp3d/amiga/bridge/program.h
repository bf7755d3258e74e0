#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

/* OP_NAME_PROGRAM: chooses the sections of the settings for the guest's program. */
uint32_t amiga_name_program(struct amiga_call *call);
