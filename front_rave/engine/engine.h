/* An engine's methods, as its manager sees them. The host's engine in this folder defines them, and
 * so does the one in ../mac/engine, which runs inside a Mac. Both compile engine.c. */
#pragma once

#include <RAVESystem.h>

TQAError rave_get_engine_method(TQAEngineMethodTag tag, TQAEngineMethod *method);

TQAError rave_gestalt(TQAGestaltSelector selector, void *response);
TQAError rave_check_device(const TQADevice *device);

TQAError rave_context_new(TQADrawContext *methods, const TQADevice *device, const TQARect *rect,
                          const TQAClip *clip, unsigned long flags);
void rave_context_delete(TQADrawPrivate *private_half);

TQAError rave_texture_new(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                          TQATexture **texture);
TQAError rave_texture_detach(TQATexture *texture);
void rave_texture_delete(TQATexture *texture);
TQAError rave_texture_bind_color_table(TQATexture *texture, TQAColorTable *table);
TQAError rave_texture_access(TQATexture *texture, long level, long flags, TQAPixelBuffer *buffer);
TQAError rave_texture_access_end(TQATexture *texture, const TQARect *dirty);

TQAError rave_bitmap_new(unsigned long flags, TQAImagePixelType type, const TQAImage *image,
                         TQABitmap **bitmap);
TQAError rave_bitmap_detach(TQABitmap *bitmap);
void rave_bitmap_delete(TQABitmap *bitmap);
TQAError rave_bitmap_bind_color_table(TQABitmap *bitmap, TQAColorTable *table);
TQAError rave_bitmap_access(TQABitmap *bitmap, long flags, TQAPixelBuffer *buffer);
TQAError rave_bitmap_access_end(TQABitmap *bitmap, const TQARect *dirty);

TQAError rave_color_table_new(TQAColorTableType type, void *entries, long has_clear_entry,
                              TQAColorTable **table);
void rave_color_table_delete(TQAColorTable *table);

/* For ATI's table of functions. */
TQAError rave_texture_update(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                             TQATexture *texture);
TQAError rave_texture_bind_code_book(TQATexture *texture, const void *code_book);
