/* Decoding a call by the table, and making it. */
#include "core/base/log.h"
#include "front_rave/mac/bridge/engines.h"
#include "tools/serve/client.h"

struct call {
    enum mac_call number;
    uint32_t arguments[8];
    double real;
    enum wire_argument output_kind;
    uint32_t output;
};

static bool is_object(const struct client *client, uint32_t value)
{
    for (enum mac_kind kind = 0; kind < MAC_KIND_COUNT; kind++) {
        if (pointer_set_has(&client->bridge->objects[kind], as_pointer(value)))
            return true;
    }
    return !value || value == WIRE_WILD_OBJECT;
}

/* NULL, or what a word should have been. */
static const char *check_word(struct client *client, enum wire_argument kind, uint32_t word)
{
    if ((kind == ARG_CONTEXT || (kind == ARG_CONTEXT_OR_NULL && word)) &&
        !client_context(client, word))
        return "a context of its own";
    if (kind == ARG_OBJECT && !is_object(client, word))
        return "an object of its own";
    if (kind == ARG_STAGED && word && (word < WIRE_STAGE || word >= WIRE_HEAP))
        return "an address in the stage";
    return NULL;
}

static bool decode(struct client *client, const uint8_t *at, struct call *call)
{
    for (int i = 0; i < WIRE_MAX_ARGUMENTS && wire_calls[call->number][i]; i++) {
        enum wire_argument kind = wire_calls[call->number][i];
        uint32_t record = CLIENT_RECORDS + i * CLIENT_RECORD_BYTES, value = record;
        size_t size = 4 * wire_argument_words(kind);
        if (kind == ARG_ENGINE) {
            value = MAC_OWN_ENGINE;
        } else if (kind >= ARG_OUT_GESTALT) {
            memset(client->memory + record, 0, CLIENT_RECORD_BYTES);
            call->output_kind = kind;
            call->output = record;
        } else if (kind == ARG_RECT_OR_NULL) {
            memcpy(client->memory + record, at + 4, size - 4);
            value = load_be32(at) ? record : 0;
        } else if (kind >= ARG_GOURAUD) {
            memcpy(client->memory + record, at, size);
        } else if (kind == ARG_FLOAT) {
            call->real = load_be_float(at);
        } else {
            value = load_be32(at);
            const char *wanted = check_word(client, kind, value);
            if (wanted) {
                client_fail(client, "%s was given 0x%08X, which is not %s",
                            tp_mac_call_name(call->number), value, wanted);
                return false;
            }
        }
        call->arguments[i] = value;
        at += size;
    }
    return true;
}

static bool has_room_for_object(const struct client *client)
{
    size_t count = 0;
    for (enum mac_kind kind = 0; kind < MAC_KIND_COUNT; kind++)
        count += client->bridge->objects[kind].count;
    return count < MAX_OBJECTS ||
           REFUSE(false, client->name, "a program may have %d textures, bitmaps and tables",
                  MAX_OBJECTS);
}

/* Every call that gives a context an array has the count second. */
static bool is_within_limits(struct client *client, const struct call *call)
{
    const uint8_t *kinds = wire_calls[call->number];
    if (kinds[0] == ARG_CONTEXT && (kinds[2] == ARG_STAGED || kinds[3] == ARG_STAGED))
        return context_admits_array(client_context(client, call->arguments[0]), call->arguments[1]);
    return call->output_kind != ARG_OUT_OBJECT || has_room_for_object(client);
}

static void read_output(const struct client *client, const struct call *call, struct answer *answer)
{
    enum { DEPTH_ROWS = 1, DEPTH_ROW_BYTES, DEPTH_ADDRESS };
    const uint32_t *words = answer->words;
    answer->word_count = wire_record_words[call->output_kind];
    load_be32_array(answer->words, client->memory + call->output, answer->word_count);
    if (call->output_kind == ARG_OUT_PIXELS || call->output_kind == ARG_OUT_DEVICE) {
        answer_lend_pixels(answer, client, words + (call->output_kind == ARG_OUT_DEVICE));
    } else if (call->output_kind == ARG_OUT_DEPTHS) {
        answer_lend(answer, client, words[DEPTH_ADDRESS],
                    (uint64_t)words[DEPTH_ROWS] * words[DEPTH_ROW_BYTES]);
    }
}

static void detach(struct client *client, enum mac_call call, uint32_t image)
{
    client_dispatch(client, call, (const uint32_t[8]){MAC_OWN_ENGINE, image}, 0);
}

/* The stage is about to be reused, so no image may go on reading it. */
static void finish(struct client *client, const struct call *call, const struct answer *answer)
{
    if (call->number == MAC_QATextureNew)
        detach(client, MAC_QATextureDetach, answer->words[0]);
    else if (call->number == MAC_QABitmapNew)
        detach(client, MAC_QABitmapDetach, answer->words[0]);
    else if (call->number == MAC_atiTextureUpdate)
        detach(client, MAC_QATextureDetach, call->arguments[3]);
    else if (call->number == MAC_QADrawContextDelete)
        client_context(client, call->arguments[0])->address = 0;
}

void serve_call(struct client *client, const struct message *message)
{
    struct call call = {.number = message->call};
    if (message->call >= MAC_CALL_COUNT || !wire_calls[call.number][0]) {
        client_fail(client, "there is no call %u", message->call);
        return;
    }
    if (message->count != wire_call_words(call.number)) {
        client_fail(client, "%s takes %u words, not %u", tp_mac_call_name(call.number),
                    wire_call_words(call.number), message->count);
        return;
    }
    if (!decode(client, message->words, &call))
        return;

    struct answer answer = {WIRE_RESULT, .result = kQAOutOfMemory};
    if (is_within_limits(client, &call))
        answer.result = client_dispatch(client, call.number, call.arguments, call.real);
    if (answer.result == kQANoErr) {
        if (call.output)
            read_output(client, &call, &answer);
        finish(client, &call, &answer);
    }
    if (message->is_awaited && !client->is_ended)
        client_reply(client, &answer);
}
