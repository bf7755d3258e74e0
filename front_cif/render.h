/* The rendering block, from RenderBegin to RenderEnd. */
#pragma once

#include "front_cif/context.h"

/* If the block is this context's, ends it without touching the program's memory, which may be
 * gone, and gives true. */
bool cif_block_abandon(const struct cif_context *context);

bool cif_block_draws_into(const void *address, size_t size);
