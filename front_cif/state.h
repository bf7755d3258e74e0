/* The rules of each state: its default, its type and what it accepts. */
#pragma once

#include "front_cif/context.h"

void cif_states_set_defaults(struct cif_context *context);
