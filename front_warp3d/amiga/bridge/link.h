/* The memory that a context shares with the library: its queue, and what the host tells it. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

/* OP_LINK. */
uint32_t amiga_link(struct amiga_call *call);

/* Any operation with OP_LINKED. */
uint32_t amiga_run_linked(struct amiga_call *call);
