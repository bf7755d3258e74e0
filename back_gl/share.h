/* Drawing in the share group of a host's OpenGL context, so that the host can use a picture as a
 * texture. The two threads take turns: the host's calls are made under the core lock, and wait for
 * each IR_SURFACE_SHARE. */
#pragma once

#include "core/ir/backend.h"

/* --- On the host's thread --- */

/* Why this thread has no context to share with, or else NULL. */
const char *share_find_host(void);

/* After share_end(). Makes a context beside the current one, or gives what is in the way. If the
 * host closes that context's display in a way that can be seen, `before_closing` runs first. */
const char *share_begin(void (*before_closing)(void));

/* Whether the back-end is to draw with it. Change that only while the render thread is idle. */
bool share_is_wanted(void);
void share_offer(void);
void share_withdraw(void);

/* Destroys it, unless the render thread has not let go. */
void share_end(void);

/* Why the current context cannot see our texture, or else NULL. */
const char *share_check(void);

/* These come before and after an IR_SURFACE_SHARE. The second gives 0 if that failed. */
void share_take_back_texture(void);
unsigned share_lend_texture(void);

/* --- On the render thread --- */

bool share_is_open(void);

/* Makes the context current and loads its functions. False if it is not wanted, or fails. */
bool share_open(char description[BACKEND_DESCRIPTION_SIZE]);

/* False if it was not open. */
bool share_close(void);

void share_copy(uint32_t surface);
