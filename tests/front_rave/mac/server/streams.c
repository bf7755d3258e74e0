/* What is wrong in a stream ends the program that sent it, with one line, and harms no other. */
#include "core/base/os/lock.h"
#include "core/device.h"
#include "tests/front_rave/mac/server/guest.h"
#include "tests/support/harness.h"
#include "tests/support/inputs.h"

enum { INNOCENT = 1, CULPRIT = 2, ONE = 0x3F800000 };

static uint32_t contexts[3];
static int fault;

static void hold_device(void)
{
    CORE_LOCK_SCOPE();
    ck_assert(device_acquire());
}

static void release_device(void)
{
    CORE_LOCK_SCOPE();
    device_release();
}

FIXTURE(hold_device, release_device)

static void draw_red_frame(uint32_t client, uint32_t context)
{
    heard.first_pixel = 0;
    ASK(client, CALL(setFloat), context, kQATag_ColorBG_r, ONE, CALL(renderStart), context, 0, 0, 0,
        0, 0, 0, CALL(renderEnd), context, 0, 0, 0, 0, 0);
}

static void assert_red_frame(void)
{
    ck_assert(heard.part == WIRE_RESULT && heard.result == kQANoErr);
    ck_assert_uint_eq(heard.first_pixel & 0xFFFFFF, 0xFF0000);
}

static const char *const complaints[] = {
    "\"A?B\" is cut off: sync takes 1 words, not 2",
    "there is no call 255",
    "there is no call 24",
    "not a context of its own",
    "not an object of its own",
    "not an address in the stage",
    "wrong kind, length or place",
    "wrong kind, length or place",
    "wrong kind, length or place",
    "not in its memory",
    "do not fill",
    "returned from a notice",
    "empty packet",
    "a packet cannot have",
    "speaks version 2",
};

static void commit_fault(uint32_t context)
{
    const uint32_t write = wire_message_header(WIRE_WRITE, 0, 4);
    const struct {
        uint32_t count, words[8];
    } packets[] = {
        {3, {CALL(sync) + 1, context}},
        {1, {wire_message_header(WIRE_CALL, 255, 0)}},
        {1, {wire_message_header(WIRE_CALL, MAC_QARegisterEngine, 0)}},
        {2, {CALL(sync), context + 4}},
        {2, {CALL(QATextureDelete), 0x1234}},
        {4, {CALL(submitVerticesGouraud), context, 3, WIRE_HEAP}},
        {1, {wire_message_header(99, 0, 0)}},
        {2, {CALL(setInt), context}},
        {5, {write, WIRE_STAGE, 8}},
        {7, {write, WIRE_MEMORY_END - 4, 8, 0, 0, CALL(sync), context}},
        {7, {write, WIRE_STAGE, UINT32_MAX, 0, 0, CALL(sync), context}},
        {1, {wire_message_header(WIRE_RETURN, 0, 0)}},
        {0, {0}},
    };
    if (fault < (int)COUNT_OF(packets))
        put_packet(CULPRIT, true, packets[fault].words, packets[fault].count);
    else if (fault == COUNT_OF(packets))
        put_words(LIST(WIRE_REQUEST, CULPRIT, 1, 0x40000001, 5, 6, 7));
    else
        put_hello(CULPRIT, WIRE_VERSION + 1);
}

static bool speak_with_fault(int turn)
{
    if (turn == 1 || turn == 2)
        contexts[turn] = heard.words[OPENED_CONTEXT];
    if (turn < 2) {
        put_hello(INNOCENT + turn, WIRE_VERSION);
        put_open(INNOCENT + turn, 8);
    } else if (turn == 2) {
        commit_fault(contexts[CULPRIT]);
    } else if (turn == 3) {
        ck_assert(heard.part == WIRE_GONE && heard.programs == 1);
        draw_red_frame(CULPRIT, contexts[CULPRIT]);
    } else if (turn == 4) {
        ck_assert(heard.part == WIRE_GONE && heard.frames == 0);
        draw_red_frame(INNOCENT, contexts[INNOCENT]);
    }
    return turn < 5;
}

TEST_EACH(a_fault_ends_one_program, COUNT_OF(complaints))
{
    fault = _i;
    guest_run(speak_with_fault);
    assert_red_frame();
    assert_logged(complaints[_i]);
    ck_assert(heard.programs == 0 && heard.frames == 1);
}

static bool speak_after_a_restart(int turn)
{
    static const uint8_t zeros[4 * WIRE_PACKET_WORDS];
    if (turn == 0) {
        put_bytes("rubbish", 7);
        put_hello(CULPRIT, WIRE_VERSION);
        put_words(
            LIST(WIRE_REQUEST, CULPRIT, 0, 1000, wire_message_header(WIRE_COMPLAINT, 0, 999)));
        put_bytes("cut short", 9);
        put_bytes(zeros, sizeof zeros);
        put_hello(INNOCENT, WIRE_VERSION);
        put_open(INNOCENT, 8);
    } else if (turn == 1) {
        draw_red_frame(INNOCENT, heard.words[OPENED_CONTEXT]);
    }
    return turn < 2;
}

TEST(a_greeting_is_found_after_rubbish_and_half_a_packet)
{
    guest_run(speak_after_a_restart);
    assert_red_frame();
    ck_assert_int_eq(messages_count(), 2);
    ck_assert_ptr_nonnull(strstr(messages_take(), "no packet"));
}

static bool speak_and_quit_in_a_notice(int turn)
{
    if (turn == 0 || turn == 2) {
        ck_assert_uint_eq(heard.part, turn ? WIRE_NOTICE : 0);
        if (turn)
            POST(CULPRIT, wire_message_header(WIRE_GOODBYE, 0, 0));
        put_hello(turn ? INNOCENT : CULPRIT, WIRE_VERSION);
        put_open(turn ? INNOCENT : CULPRIT, 8);
    } else if (turn == 1) {
        POST(CULPRIT, CALL(setNoticeMethod), heard.words[OPENED_CONTEXT], 4, WIRE_NOTICES + 32);
        draw_red_frame(CULPRIT, heard.words[OPENED_CONTEXT]);
    } else if (turn == 3) {
        ck_assert_int_eq(heard.programs, 1);
        draw_red_frame(INNOCENT, heard.words[OPENED_CONTEXT]);
    }
    return turn < 4;
}

TEST(a_program_may_quit_inside_a_notice)
{
    guest_run(speak_and_quit_in_a_notice);
    assert_red_frame();
    assert_nothing_logged();
}

static bool ask_for_too_much(int turn)
{
    if (turn == 0) {
        for (uint32_t client = 1; client <= 9; client++)
            put_hello(client, WIRE_VERSION);
        put_open(9, 4097);
    } else if (turn == 1) {
        ck_assert(heard.programs == 8 && heard.result == kQAOutOfVideoMemory);
        for (int i = 0; i < 62; i++)
            put_open(9, 1);
    } else if (turn <= 4) {
        ck_assert_uint_eq(heard.result, kQANoErr);
        POST(9, CALL(submitVerticesGouraud), heard.words[OPENED_CONTEXT], 1 << 20, WIRE_STAGE);
        put_open(9, 1);
    }
    return turn < 5;
}

TEST(a_guest_is_held_to_its_limits)
{
    guest_run(ask_for_too_much);
    ck_assert_uint_eq(heard.result, kQAOutOfVideoMemory);
    ck_assert_int_eq(messages_count(), 4);
    ck_assert_ptr_nonnull(strstr(messages_take(), "a guest may have 8 programs"));
}

static bool speak_well(int turn)
{
    if (turn == 0) {
        put_hello(INNOCENT, WIRE_VERSION);
        put_open(INNOCENT, 8);
    } else if (turn == 1) {
        draw_red_frame(INNOCENT, heard.words[OPENED_CONTEXT]);
    }
    return turn < 2;
}

static void run_noise_then_draw(const uint8_t *data, size_t size)
{
    guest_run_noise(data, size);
    messages_take();
    guest_run(speak_well);
    assert_red_frame();
    assert_nothing_logged();
}

TEST(noise_does_no_harm)
{
    for_each_random_input(60, 600, run_noise_then_draw);
    for_each_file(TESTS "/server/corpus/*", run_noise_then_draw);
}
