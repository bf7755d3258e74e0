/* What the stand-in libraries' gates call. */
#pragma once

#include "tests/front_warp3d/amiga/m68k/more_system.h"

ULONG count_locks(void);

ULONG is_board_mode(ULONG id);
ULONG cyber_bitmap_attribute(struct BitMap *bitmap, ULONG attribute);
ULONG cyber_mode_attribute(ULONG attribute, ULONG id);
ULONG cyber_lock(struct BitMap *bitmap, const struct TagItem *tags);
void cyber_unlock(struct BitMap *handle);

ULONG picasso_bitmap_attribute(struct BitMap *bitmap, ULONG attribute);
ULONG picasso_mode_attribute(ULONG id, ULONG attribute);
ULONG picasso_lock(struct BitMap *bitmap, struct RenderInfo *info, ULONG size);
void picasso_unlock(struct BitMap *bitmap, ULONG handle);

void *asl_allocate(ULONG type, const struct TagItem *tags);
ULONG asl_request(const struct TagItem *tags);
ULONG call_hook(const struct Hook *hook, ULONG message);
