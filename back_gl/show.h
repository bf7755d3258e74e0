/* Puts surfaces into a window. */
#pragma once

#include "core/ir/ir_commands.h"

/* For the next present alone. */
void show_set_look(const struct ir_look *look);

void show_present(const struct ir_present *present);

/* Ahead of its use, by its number in the list of shaders. */
void show_compile(unsigned features);

void show_close(void);
