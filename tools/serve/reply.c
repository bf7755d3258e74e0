/* Writing a reply. */
#include "front_rave/mac/bridge/context.h"
#include "tools/serve/client.h"

/* Room at the reply's end. NULL, and the client is ended, when memory runs out. */
static uint8_t *extend(struct client *client, size_t size)
{
    uint8_t *bytes = buffer_reserve(&client->reply, client->reply_size + size);
    if (!bytes) {
        client->is_ended = true;
        return NULL;
    }
    client->reply_size += size;
    return bytes + client->reply_size - size;
}

static void add_words(struct client *client, const uint32_t *words, size_t count)
{
    uint8_t *room = extend(client, 4 * count);
    if (room)
        store_be32_array(room, words, count);
}

/* Rows follow each other closely, and zeros fill the last word. */
static void add_rows(struct client *client, const uint8_t *first, size_t row_bytes, size_t pitch,
                     size_t rows)
{
    size_t size = row_bytes * rows, padding = -size % 4;
    uint8_t *room = size ? extend(client, size + padding) : NULL;
    if (!room)
        return;
    for (size_t row = 0; row < rows; row++)
        memcpy(room + row * row_bytes, first + row * pitch, row_bytes);
    memset(room + size, 0, padding);
}

static void add_picture(struct client *client, const struct client_context *context,
                        struct rect part)
{
    const uint32_t words[] = {WIRE_PICTURE, context->address, part.left,
                              part.top,     rect_width(part), rect_height(part)};
    size_t pitch = (size_t)rect_width(context->area) * context->pixel_bytes;
    add_words(client, words, COUNT_OF(words));
    add_rows(client,
             client->memory + context->pixels + part.top * pitch + part.left * context->pixel_bytes,
             rect_width(part) * context->pixel_bytes, pitch, rect_height(part));
}

/* A picture for each rectangle of the clip region, so that the guest need not know regions. */
static void add_clipped_pictures(struct client *client, const struct client_context *context,
                                 struct rect shown)
{
    size_t pitch = rect_width(context->area);
    for (int top = shown.top, bottom = top; top < shown.bottom; top = bottom) {
        const uint8_t *row = context->mask + top * pitch;
        while (bottom < shown.bottom && memcmp(row, context->mask + bottom * pitch, pitch) == 0)
            bottom++;
        for (int left = shown.left, right = left; left < shown.right; left = right) {
            while (right < shown.right && row[right] == row[left])
                right++;
            if (row[left])
                add_picture(client, context, (struct rect){left, top, right, bottom});
        }
    }
}

static void add_new_pictures(struct client *client, struct client_context *context)
{
    const struct mac_context *bridged = mac_find_context(client->bridge, context->address);
    struct rect shown = bridged ? rave_context_take_shown(bridged->native) : (struct rect){0};
    if (rect_is_empty(shown))
        return;
    context->has_new_frame = true;
    if (context->mask)
        add_clipped_pictures(client, context, shown);
    else
        add_picture(client, context, shown);
}

void client_reply(struct client *client, const struct answer *answer)
{
    add_words(client, (const uint32_t[]){WIRE_REPLY, client->number, client->serial}, WIRE_LENGTH);
    for (size_t i = 0; i < client->context_count; i++) {
        if (client->contexts[i].address && client->contexts[i].pixels)
            add_new_pictures(client, &client->contexts[i]);
    }
    add_words(client, (const uint32_t[]){answer->part, answer->result, answer->word_count}, 3);
    add_words(client, answer->words, answer->word_count);
    add_words(client, (const uint32_t[]){answer->data_address, answer->data_size}, 2);
    add_rows(client, answer->data, answer->data_size, 0, 1);
}

void answer_lend(struct answer *answer, const struct client *client, uint32_t address,
                 uint64_t size)
{
    answer->data = client_map(client, address, size);
    answer->data_address = address;
    answer->data_size = answer->data ? (uint32_t)size : 0;
}

void answer_lend_pixels(struct answer *answer, const struct client *client, const uint32_t *buffer)
{
    enum { ROW_BYTES, TYPE, WIDTH, HEIGHT, ADDRESS };
    uint64_t rows = format_row_count(rave_pixel_format(buffer[TYPE]), (int)buffer[HEIGHT]);
    answer_lend(answer, client, buffer[ADDRESS], rows * buffer[ROW_BYTES]);
}
