/* Textures and bitmaps, which are alike but for how they are drawn, and their colour tables.
 * Programs hold all three by handles. */
#pragma once

#include "core/base/log.h"
#include "core/texture/texture.h"
#include "front_rave/engine/engine.h"
#include "front_rave/engine/lending.h"
#include "front_rave/engine/opacity.h"

enum { RAVE_IMAGE_MEMORY = 512 << 20 };

enum rave_kind { RAVE_TEXTURE, RAVE_BITMAP, RAVE_COLOR_TABLE };

struct rave_color_table {
    enum rave_kind kind;
    texture_id palette;
    int entries;
    bool has_clear_entry;
    unsigned holders; /* The program, and each image that it is bound to. */
};

/* The program's own pixels of one level. */
struct rave_source {
    void *pixels;
    ptrdiff_t pitch;
};

enum rave_rereading { REREAD_NEVER, REREAD_AT_FIRST_USE, REREAD_EACH_FRAME };

struct rave_image {
    enum rave_kind kind;
    texture_id texture;
    struct texture_desc desc; /* As the program gave it, whatever a code book makes of it. */
    TQAImagePixelType type;
    bool bottom_up, compares;
    bool is_drawn;               /* Its texels come, or came, from a context. */
    struct rave_opacity opacity; /* Zeros until it is next needed. */
    const struct rave_guest *guest;
    struct rave_color_table *table;
    texture_id code_book;

    enum rave_rereading rereading;
    struct rave_source sources[TEXTURE_MAX_LEVELS];
    uint64_t read_in_frame;

    struct rave_buffer *shown; /* A context's colours or `depth`, if the image is a view of one. */
    struct rave_buffer depth;

    TQAPixelBuffer lent; /* It has a base address while the program has access. */
    int lent_level;
    uint8_t *work; /* Room for every level, made at the first access. */
};

extern struct handle_table rave_objects;

/* Grows whenever something that a context may have noted about an image changes. */
extern uint64_t rave_images_revision;

/* Grows at each QARenderStart. */
extern uint64_t rave_frames_started;

/* NULL unless the handle is a live object of this kind. */
static inline void *rave_object(const void *handle_bits, enum rave_kind kind)
{
    enum rave_kind *object = handle_get(&rave_objects, (uintptr_t)handle_bits);
    return object && *object == kind ? object : NULL;
}

/* The same for an image that `guest` may draw with: a guest has only its own. */
static inline struct rave_image *rave_image_of(const struct rave_guest *guest,
                                               const void *handle_bits, enum rave_kind kind)
{
    struct rave_image *image = rave_object(handle_bits, kind);
    return image && (!guest || image->guest == guest) ? image : NULL;
}

/* As rave_object(), with a log line. */
void *rave_object_for(const char *caller, const void *handle_bits, enum rave_kind kind);

size_t rave_free_image_memory(void);

/* The size of the levels above `level`, in packed rows. */
size_t rave_level_offset(const struct texture_desc *desc, int level);

/* Makes an image that shows a context's colours, until rave_image_unlink(). */
TQAError rave_image_link(const char *caller, enum rave_kind kind, unsigned long flags,
                         struct rave_buffer *buffer, const struct rave_guest *guest, void **made);
void rave_image_unlink(struct rave_image *image);

/* Comes before any change of an image's texels or colours. */
void rave_image_will_change(struct rave_image *image);

/* Comes before each use of an image that has `rereading`. */
void rave_image_reread(struct rave_image *image);

/* Takes up the program's pixels for the last time. */
void rave_image_detach(struct rave_image *image);

void rave_color_table_release(struct rave_color_table *table);
