/* The demo's textures, made in code. */
#pragma once

#include "tools/scene/scene.h"

enum art { ART_NONE, ART_GROUND, ART_CLOUDS, ART_RIPPLES, ART_PINE, ART_BROADLEAF, ART_COUNT };

/* Paints them on the first call, and gives a target its own. */
void art_load(struct scene_target *target, struct scene_texture *textures[ART_COUNT]);
