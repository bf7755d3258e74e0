#include "front_rave/mac/engine/calls.h"

#include "front_rave/mac/engine/context.h"

void post_call(enum mac_call call, const uintptr_t *arguments)
{
    encode_call(call, arguments);
}

/* Reads the pictures at a reply's start, and gives the kind of the part after them. */
static uint32_t read_pictures(void)
{
    const struct device *shielded = NULL;
    uint32_t part = WIRE_GONE, words[PICTURE_WORDS];
    while (link_read(&part, 4) && part == WIRE_PICTURE && link_read(words, sizeof words)) {
        struct context *context = context_find(words[PICTURE_CONTEXT]);
        if (!context)
            break;
        if (shielded != &context->device) {
            device_show_cursor(shielded);
            device_shield_cursor(shielded = &context->device);
        }
        device_receive(&context->device, words);
        context_was_shown(context);
    }
    device_show_cursor(shielded);
    return part;
}

struct answer {
    uint32_t part, result, words[WIRE_MAX_ANSWER_WORDS];
    struct lent_place data; /* Which is still to be read. */
};

static bool read_answer(struct answer *answer)
{
    uint32_t count = 0;
    bool is_whole =
        link_ask() &&
        ((answer->part = read_pictures()) == WIRE_RESULT || answer->part == WIRE_NOTICE) &&
        link_read(&answer->result, 4) && link_read(&count, 4) && count <= WIRE_MAX_ANSWER_WORDS &&
        link_read(answer->words, 4 * count) && link_read(&answer->data, sizeof answer->data);
    if (!is_whole)
        link_lose();
    return is_whole;
}

TQAError await_result(void *output, uint32_t output_size, struct loan *loan)
{
    /* A notice may lose the server, and even find another. */
    const uint32_t session = link.session;
    struct answer answer;
    while (read_answer(&answer)) {
        if (answer.part == WIRE_RESULT) {
            TQAError error = loan_receive(loan, answer.data);
            if (!answer.result && !error)
                memcpy(output, answer.words, output_size);
            return answer.result ? answer.result : error;
        }
        give_notice(answer.result, answer.words, answer.data);
        if (link.session != session)
            break;
        link_message(WIRE_RETURN, 0, 0);
    }
    return kQAError;
}

const struct pixel_block *describe_pixels(TQAImagePixelType type)
{
    static struct {
        TQAImagePixelType type;
        struct pixel_block block;
    } known[32];
    uint32_t place = (type + (type >> 5)) % 32;
    struct pixel_block *block = &known[place].block;
    if (block->bytes && known[place].type == type)
        return block;
    *link_message(WIRE_DESCRIBE, 0, 1) = type;
    if (await_result(block, sizeof *block, NULL))
        return NULL;
    known[place].type = type;
    return block;
}
