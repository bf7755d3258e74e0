/* The driver, and choosing among the guest's screen modes. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

/* OP_DESCRIBE_DRIVER. */
ULONG amiga_describe_driver(struct amiga_call *call);

ULONG amiga_BestModeID(struct amiga_call *call, const struct TagItem *tags);
ULONG amiga_RequestMode(struct amiga_call *call, const struct TagItem *tags);

/* OP_OFFER_MODES. */
uint32_t amiga_offer_modes(struct amiga_call *call);
