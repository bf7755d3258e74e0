/* Puts surfaces into a window. */
#pragma once

#include "core/ir/ir_commands.h"

/* For the next present alone. */
void show_set_look(const struct ir_look *look);

void show_present(const struct ir_present *present);

void show_close(void);
