/* The guest may close the plug-in while the render thread runs, so its code must stay. */
#pragma once

#include <stdbool.h>

bool pin_plugin(void);
