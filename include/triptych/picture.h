/* The picture, for a host that has a window of its own: as pixels, or as an OpenGL texture.
 *
 * It is what a tp_window would show: the GPU's image of a target, at the `scale` setting, with the
 * program's own pixels laid over it. It is opaque, and its first row is the top one. Enlargement,
 * brightness and gamma are left to the host.
 *
 * A target is named as in <triptych/window.h>. Behind a bridge, its name is what the host's `map`
 * gives for its first pixel: that of a Mac's screen, or of an Amiga bitmap's row at the y offset.
 * These functions read the target's memory. They may be called from any thread. */
#ifndef TRIPTYCH_PICTURE_H
#define TRIPTYCH_PICTURE_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

struct tp_picture {
    int width, height; /* The target's own, times the scale. */
    int scale;
};

/* False if there is no such target, or if it holds palette indices. That is not logged, so an
 * emulator can ask about its screen in every frame, and show the guest's memory when it is false.
 */
bool tp_picture_describe(const void *target, struct tp_picture *picture);

/* Writes the picture into `pixels`, which has room for `size` bytes, as packed rows of the bytes
 * red, green, blue and 255. It waits for the GPU, and counts as a read-back. A failure is logged
 * and gives false. `picture` may be NULL; it is filled in even when the room is too small. */
bool tp_picture_pixels(const void *target, void *pixels, size_t size, struct tp_picture *picture);

/* Makes Triptych draw in the share group of the calling thread's current OpenGL context, which may
 * be EGL's, GLX's, WGL's or CGL's. With no current context, one that cannot share, or a tp_window
 * open, it logs the cause and gives false.
 *
 * It is best called before the program has a context. Later, call it between two frames: targets
 * then go back to what the program's memory holds, until they are drawn again.
 *
 * Until tp_picture_unshare:
 * - the host's display must stay open, and under WGL its window;
 * - the host must use only object names that OpenGL gave it, since ours are in the same group;
 * - no tp_window opens.
 * Under GLX with an Xlib before 1.8, the host must have called XInitThreads, as SDL and GLFW do. */
bool tp_picture_share(void);

/* Gives the picture as a GL_TEXTURE_2D in that context, which must be current. Nothing is read
 * back, and the caller does not wait for the GPU: a fence makes the host's later commands do so.
 *
 * The texture is Triptych's. Bind it anew after each call, and draw with it before the next, which
 * replaces it. Until then it keeps its pixels, even when the target is drawn into or destroyed. The
 * host may set its filters. No other state of the host's context is changed.
 *
 * A failure is logged and gives false; tp_picture_pixels still works. `picture` may be NULL. */
bool tp_picture_texture(const void *target, unsigned *texture, struct tp_picture *picture);

/* Ends the sharing, if there is any, and deletes the texture. Call it before destroying the host's
 * context or closing its display. An open program goes on, as after a late tp_picture_share. */
void tp_picture_unshare(void);

#ifdef __cplusplus
}
#endif

#endif
