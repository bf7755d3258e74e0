/* Registering with the manager, and what the engine says of itself. */
#include "front_rave/mac/engine/context.h"
#include "front_rave/mac/engine/memory.h"
#include "front_rave/mac/engine/objects.h"

#define NAME "Triptych"

/* Apple's OpenGL takes any engine of ATI's for its own card, and crashes on it. So only a program
 * whose settings name an engine hears of ATI. This also answers while there is no server. */
static bool answer_as_triptych(TQAGestaltSelector selector, void *response)
{
    if (selector == kQAGestalt_VendorID)
        *(long *)response = ENGINE_SIGNATURE;
    else if (selector == kQAGestalt_EngineID)
        *(long *)response = 1;
    else if (selector == kQAGestalt_ASCIINameLength)
        *(long *)response = sizeof NAME - 1;
    else if (selector == kQAGestalt_ASCIIName)
        memcpy(response, NAME, sizeof NAME);
    else
        return false;
    return true;
}

static TQAError ask_host(TQAGestaltSelector selector, void *response)
{
    union {
        long number;
        char text[4 * WIRE_MAX_ANSWER_WORDS];
    } answer;
    TQAError error = ASK_FOR(&answer, NULL, QAEngineGestalt, selector);
    if (error)
        return error;
    if (selector == kQAGestalt_OptionalFeatures2)
        answer.number &= ~kQAOptional2_NoCopy; /* The host cannot see the program's pixels. */
    size_t size = selector == kQAGestalt_ASCIIName ? 1 : sizeof answer.number;
    while (selector == kQAGestalt_ASCIIName && size < sizeof answer.text && answer.text[size - 1])
        size++;
    memcpy(response, &answer, size);
    return kQANoErr;
}

/* A program may ask in every frame, and only the free memory changes. */
static TQAError ask_host_once(TQAGestaltSelector selector, void *response)
{
    static struct {
        uint32_t session;
        long number;
    } known[kQAGestalt_NumSelectors];
    if ((unsigned)selector >= kQAGestalt_NumSelectors || selector == kQAGestalt_ASCIIName ||
        selector == kQAGestalt_TextureMemory || selector == kQAGestalt_FastTextureMemory)
        return ask_host(selector, response);
    TQAError error = known[selector].session == link.session
                         ? kQANoErr
                         : ask_host(selector, &known[selector].number);
    if (!error) {
        known[selector].session = link.session;
        *(long *)response = known[selector].number;
    }
    return error;
}

TQAError rave_gestalt(TQAGestaltSelector selector, void *response)
{
    if (!response)
        return link_complain("QAEngineGestalt: the output pointer is NULL");
    /* Nanosaur asks this in every frame. */
    if ((unsigned)selector == kQATIGestalt_CurrentContext) {
        *(const TQADrawContext **)response = last_started;
        return kQANoErr;
    }
    bool has_server = link_connect();
    if ((unsigned)selector == ENGINE_SIGNATURE) {
        *(struct engine_status *)response = link.status;
        return kQANoErr;
    }
    if (!(has_server && link.options & WIRE_SETTING_NAMES_ENGINE) &&
        answer_as_triptych(selector, response))
        return kQANoErr;
    if (has_server)
        return ask_host_once(selector, response);
    if ((unsigned)selector >= kQAGestalt_NumSelectors)
        return kQANotSupported;
    *(long *)response = 0;
    return kQANoErr;
}

/* The fragment's two routines. The manager loads it once in each process that uses RAVE. */
short fragment_init(void)
{
    QARegisterEngine(rave_get_engine_method);
    return 0;
}

/* The manager may still delete what the program left, and must then find nothing. */
void fragment_term(void)
{
    link_close();
    contexts_forget_all();
    objects_forget_all();
    memory_give_back_all();
}
