/* Hooks on the thread of the game's main window. They answer our hot keys and translate the mouse
 * as messages leave the queue, since a game may read them there without dispatching. */
#pragma once

/* Moves them to the thread of window_in_use(). A hook ends with the thread that set it, so the
 * window's own thread calls this too, and sets them again. */
void hooks_renew(void);
