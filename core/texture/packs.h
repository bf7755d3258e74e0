/* Texture packs: textures dumped as PNG files under a hash of their content, and replaced by them.
 * docs/texture-packs.md defines the names, which must never change. */
#pragma once

#include "core/texture/texture_private.h"

bool packs_are_in_use(void);

/* Dumps the texture if it is new. Gives its replacement, with the sampler made to suit, or the
 * texture itself. */
struct texture *packs_look_up(struct texture *texture, struct ir_sampler *sampler);

/* Forgets every replacement, as the device stops. */
void packs_close(void);
