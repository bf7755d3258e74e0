/* The guest's tag lists. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

/* One flat list whose pointers are as the front-end wants them. NULL for a null address. */
struct TagItem *unpack_tags(struct amiga_call *call, uint32_t address);

/* The data of the first item with this tag, or 0. */
uint32_t amiga_find_tag(struct amiga_call *call, uint32_t address, Tag tag);
