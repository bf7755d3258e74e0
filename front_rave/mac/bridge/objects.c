#include "front_rave/mac/bridge/objects.h"

#include <ATIRave.h>
#include <stdlib.h>

#include "core/base/log.h"
#include "core/texture/texture.h"
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"

static TQAError delete_native(enum mac_kind kind, void *object)
{
    if (kind == MAC_TEXTURE)
        QATextureDelete(rave_own_engine(), object);
    else if (kind == MAC_BITMAP)
        QABitmapDelete(rave_own_engine(), object);
    else if (kind == MAC_COLOR_TABLE)
        QAColorTableDelete(rave_own_engine(), object);
    else
        return QAUnregisterDrawNotificationProc((long)(uintptr_t)object);
    return kQANoErr;
}

/* Handles are numbers that the whole process shares, so a wild one may be the host's or another
 * guest's. A null one is the front-end's to judge. */
static bool owns(const tp_mac *mac, enum mac_kind kind, uint32_t object)
{
    static const char *const names[] = {"textures", "bitmaps", "colour tables", "notifications"};
    if (!object || pointer_set_has(&mac->objects[kind], as_pointer(object)))
        return true;
    mac_refuse(mac, "0x%08X is not one of the guest's %s", object, names[kind]);
    return false;
}

static TQAError delete_object(tp_mac *mac, enum mac_kind kind, uint32_t object)
{
    if (!owns(mac, kind, object))
        return kQAParamErr;
    if (object)
        pointer_set_remove(&mac->objects[kind], as_pointer(object));
    return delete_native(kind, as_pointer(object));
}

void mac_delete_objects(tp_mac *mac)
{
    for (enum mac_kind kind = 0; kind < MAC_KIND_COUNT; kind++) {
        struct pointer_set *set = &mac->objects[kind];
        for (size_t i = 0; i < set->capacity; i++) {
            if (set->entries[i])
                delete_native(kind, (void *)set->entries[i]);
        }
        free(set->entries);
        *set = (struct pointer_set){0};
    }
}

/* Maps where a new object's handle goes, which stays null unless it is made. */
static uint8_t *map_output(const tp_mac *mac, uint32_t address)
{
    uint8_t *output = mac_map(mac, address, 4, "the result");
    if (output)
        store_be32(output, 0);
    return output;
}

static TQAError hand_over(tp_mac *mac, enum mac_kind kind, TQAError error, void *object,
                          uint8_t *output)
{
    if (error != kQANoErr)
        return error;
    if (!pointer_set_add(&mac->objects[kind], object)) {
        delete_native(kind, object);
        log_error("out of memory for a Mac program's RAVE objects");
        return kQAOutOfMemory;
    }
    store_be32(output, as_address(object));
    return kQANoErr;
}

/* Unreal Tournament's chains are broken, so a wild level is left for the front-end to make. */
static bool read_images(const tp_mac *mac, uint32_t flags, TQAImagePixelType type, uint32_t address,
                        TQAImage images[TEXTURE_MAX_LEVELS])
{
    if (!mac_read_image(mac, address, type, &images[0]))
        return false;
    for (int level = 1; level < rave_image_count(flags, images); level++) {
        if (!mac_read_image(mac, address + level * MAC_IMAGE_SIZE, type, &images[level]))
            break;
    }
    return true;
}

uint32_t mac_QATextureNew(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = map_output(mac, arg[4]);
    TQAImage images[TEXTURE_MAX_LEVELS] = {0};
    if (!output || !read_images(mac, arg[1], arg[2], arg[3], images))
        return kQAParamErr;
    TQATexture *texture = NULL;
    TQAError error = QATextureNew(rave_own_engine(), arg[1], arg[2], images, &texture);
    return hand_over(mac, MAC_TEXTURE, error, texture, output);
}

uint32_t mac_QABitmapNew(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = map_output(mac, arg[4]);
    TQAImage image;
    if (!output || !mac_read_image(mac, arg[3], arg[2], &image))
        return kQAParamErr;
    TQABitmap *bitmap = NULL;
    TQAError error = QABitmapNew(rave_own_engine(), arg[1], arg[2], &image, &bitmap);
    return hand_over(mac, MAC_BITMAP, error, bitmap, output);
}

uint32_t mac_QAColorTableNew(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = map_output(mac, arg[4]);
    uint8_t *colors =
        output ? mac_map(mac, arg[2], 4 * rave_color_table_entries(arg[1]), "the table") : NULL;
    if (!colors)
        return kQAParamErr;
    TQAColorTable *table = NULL;
    TQAError error = QAColorTableNew(rave_own_engine(), arg[1], colors, (int32_t)arg[3], &table);
    return hand_over(mac, MAC_COLOR_TABLE, error, table, output);
}

uint32_t mac_textureFromContext(struct mac_context *context, const uint32_t *arg)
{
    uint8_t *output = map_output(context->mac, arg[2]);
    if (!output)
        return kQAParamErr;
    TQATexture *texture = NULL;
    TQAError error = QATextureNewFromDrawContext(context->native, arg[1], &texture);
    return hand_over(context->mac, MAC_TEXTURE, error, texture, output);
}

uint32_t mac_bitmapFromContext(struct mac_context *context, const uint32_t *arg)
{
    uint8_t *output = map_output(context->mac, arg[2]);
    if (!output)
        return kQAParamErr;
    TQABitmap *bitmap = NULL;
    TQAError error = QABitmapNewFromDrawContext(context->native, arg[1], &bitmap);
    return hand_over(context->mac, MAC_BITMAP, error, bitmap, output);
}

/* The front-end never calls these, so the guest's own need not be kept. */
static void draw_notification(short left, short top, short right, short bottom, long refcon)
{
    (void)left, (void)top, (void)right, (void)bottom, (void)refcon;
}

uint32_t mac_QARegisterDrawNotificationProc(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = map_output(mac, arg[3]);
    const uint8_t *record = output ? mac_map(mac, arg[0], 8, "the rectangle") : NULL;
    if (!record)
        return kQAParamErr;
    struct rect area = mac_toolbox_rect(record);
    Rect rect = {area.top, area.left, area.bottom, area.right};
    TQADrawNotificationProcRefNum number = 0;
    TQAError error = QARegisterDrawNotificationProc(&rect, arg[1] ? draw_notification : NULL,
                                                    (int32_t)arg[2], &number);
    return hand_over(mac, MAC_NOTIFICATION, error, as_pointer(number), output);
}

uint32_t mac_QATextureDelete(tp_mac *mac, const uint32_t *arg)
{
    return delete_object(mac, MAC_TEXTURE, arg[1]);
}

uint32_t mac_QABitmapDelete(tp_mac *mac, const uint32_t *arg)
{
    return delete_object(mac, MAC_BITMAP, arg[1]);
}

uint32_t mac_QAColorTableDelete(tp_mac *mac, const uint32_t *arg)
{
    return delete_object(mac, MAC_COLOR_TABLE, arg[1]);
}

uint32_t mac_QAUnregisterDrawNotificationProc(tp_mac *mac, const uint32_t *arg)
{
    return delete_object(mac, MAC_NOTIFICATION, arg[0]);
}

uint32_t mac_QATextureDetach(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_TEXTURE, arg[1]))
        return kQAParamErr;
    return QATextureDetach(rave_own_engine(), as_pointer(arg[1]));
}

uint32_t mac_QABitmapDetach(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_BITMAP, arg[1]))
        return kQAParamErr;
    return QABitmapDetach(rave_own_engine(), as_pointer(arg[1]));
}

uint32_t mac_QATextureBindColorTable(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_TEXTURE, arg[1]) || !owns(mac, MAC_COLOR_TABLE, arg[2]))
        return kQAParamErr;
    return QATextureBindColorTable(rave_own_engine(), as_pointer(arg[1]), as_pointer(arg[2]));
}

uint32_t mac_QABitmapBindColorTable(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_BITMAP, arg[1]) || !owns(mac, MAC_COLOR_TABLE, arg[2]))
        return kQAParamErr;
    return QABitmapBindColorTable(rave_own_engine(), as_pointer(arg[1]), as_pointer(arg[2]));
}

static TQAError lend(const tp_mac *mac, TQAError error, const TQAPixelBuffer *buffer,
                     uint8_t *output)
{
    if (error != kQANoErr)
        return error;
    uint32_t address = mac_address_of(mac, buffer->baseAddr);
    mac_store_pixel_buffer(output, buffer, address);
    return address ? kQANoErr : mac_refuse(mac, "these pixels are not the guest's");
}

uint32_t mac_QAAccessTexture(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = mac_map(mac, arg[4], MAC_PIXEL_BUFFER_SIZE, "the result");
    if (!output || !owns(mac, MAC_TEXTURE, arg[1]))
        return kQAParamErr;
    TQAPixelBuffer buffer;
    TQAError error = QAAccessTexture(rave_own_engine(), as_pointer(arg[1]), (int32_t)arg[2],
                                     (int32_t)arg[3], &buffer);
    return lend(mac, error, &buffer, output);
}

uint32_t mac_QAAccessBitmap(tp_mac *mac, const uint32_t *arg)
{
    uint8_t *output = mac_map(mac, arg[3], MAC_PIXEL_BUFFER_SIZE, "the result");
    if (!output || !owns(mac, MAC_BITMAP, arg[1]))
        return kQAParamErr;
    TQAPixelBuffer buffer;
    TQAError error =
        QAAccessBitmap(rave_own_engine(), as_pointer(arg[1]), (int32_t)arg[2], &buffer);
    return lend(mac, error, &buffer, output);
}

uint32_t mac_QAAccessTextureEnd(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_TEXTURE, arg[1]))
        return kQAParamErr;
    TQARect rect;
    struct mac_hint hint = mac_read_hint(mac, arg[2], &rect);
    TQAError error = QAAccessTextureEnd(rave_own_engine(), as_pointer(arg[1]), hint.rect);
    return mac_first_error(error, hint.error);
}

uint32_t mac_QAAccessBitmapEnd(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_BITMAP, arg[1]))
        return kQAParamErr;
    TQARect rect;
    struct mac_hint hint = mac_read_hint(mac, arg[2], &rect);
    TQAError error = QAAccessBitmapEnd(rave_own_engine(), as_pointer(arg[1]), hint.rect);
    return mac_first_error(error, hint.error);
}

uint32_t mac_atiTextureUpdate(tp_mac *mac, const uint32_t *arg)
{
    TQAImage images[TEXTURE_MAX_LEVELS] = {0};
    if (!owns(mac, MAC_TEXTURE, arg[3]) || !read_images(mac, arg[0], arg[1], arg[2], images))
        return kQAParamErr;
    return rave_ati_functions.textureUpdate(arg[0], arg[1], images, as_pointer(arg[3]));
}

uint32_t mac_atiBindCodeBook(tp_mac *mac, const uint32_t *arg)
{
    if (!owns(mac, MAC_TEXTURE, arg[0]))
        return kQAParamErr;
    const uint8_t *book = mac_map(mac, arg[1], sizeof(TQAVQCodeBook), "the code book");
    return book ? rave_ati_functions.bindCodeBook(as_pointer(arg[0]), book) : kQAParamErr;
}
