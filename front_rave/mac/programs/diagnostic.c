/* Triptych Check: tries each step from the Extensions folder to a picture, and says where it stops.
 */
#include <stdbool.h>
#include <stddef.h>

#include "front_rave/mac/engine/status.h"
#include "front_rave/mac/programs/window.h"

#pragma weak QADeviceGetFirstEngine

enum { WIDTH = 600, HEIGHT = 340, MARGIN = 12, LINE_HEIGHT = 20, PICTURE_SIZE = 120 };

static unsigned char line[256];

static void add(const char *text)
{
    while (*text && line[0] < sizeof line - 1)
        line[++line[0]] = *text++;
}

static void add_number(long number)
{
    char digits[12] = {0}, *first = digits + sizeof digits - 1;
    unsigned long rest = number < 0 ? -(unsigned long)number : (unsigned long)number;
    do {
        *--first = (char)('0' + rest % 10);
    } while (rest /= 10);
    add(number < 0 ? "-" : "");
    add(first);
}

static void say(const char *text)
{
    static short y;
    add(text);
    MoveTo(MARGIN, y += LINE_HEIGHT);
    DrawString(line);
    line[0] = 0;
}

static bool report(const char *step, bool has_passed, const char *advice)
{
    add(step);
    say(has_passed ? ": yes" : ": NO");
    if (!has_passed)
        say(advice);
    return has_passed;
}

static bool report_error(const char *step, long error, const char *advice)
{
    add(step);
    if (error) {
        add(" (error ");
        add_number(error);
        add(")");
    }
    return report("", !error, advice);
}

static TQAEngine *find_engine(struct engine_status *status)
{
    TQAEngine *engine = QADeviceGetFirstEngine(NULL);
    while (engine && QAEngineGestalt(engine, (TQAGestaltSelector)ENGINE_SIGNATURE, status))
        engine = QADeviceGetNextEngine(NULL, engine);
    return engine;
}

/* Tells a file that is missing or broken from one that the manager has passed over. */
static short load_engine(void)
{
    enum { POWERPC = 0x70777063, LOAD_IF_NEEDED = 1 };
    void *connection, *main_entry;
    unsigned char culprit[256];
    return GetSharedLibrary((const unsigned char *)ENGINE_FRAGMENT, POWERPC, LOAD_IF_NEEDED,
                            &connection, &main_entry, culprit);
}

static bool check_link(struct engine_status status)
{
    static const char *const advice[] = {
        [NO_SERVER] = "Run \"triptych serve\" on the host.",
        [SERVER_IS_SILENT] = "It is silent. Start \"triptych serve\" again.",
        [SERVER_REFUSES] = "It refuses. Use the engine and server of one release.",
        [SERVER_ANSWERS] = "",
    };
    add("3. Device found");
    if (status.step != NO_WAY_TO_HOST)
        add(status.uses_file ? " (shared file)" : " (virtio port)");
    return report("", status.step != NO_WAY_TO_HOST,
                  "Give the emulator the options that \"triptych serve\" prints.") &&
           report("4. Server answers", status.step == SERVER_ANSWERS, advice[status.step]);
}

/* A red, green and blue triangle on white. */
static TQAError draw(const TQAEngine *engine, const TQADevice *device, TQARect rect)
{
    const float size = (float)(rect.right - rect.left);
    const TQAVGouraud corners[] = {{size / 2, 0, 0.5F, 1, 1, 0, 0, 1},
                                   {0, size, 0.5F, 1, 0, 1, 0, 1},
                                   {size, size, 0.5F, 1, 0, 0, 1, 1}};
    TQADrawContext *context = NULL;
    TQAError error =
        QADrawContextNew(device, &rect, NULL, engine, kQAContext_DoubleBuffer, &context);
    if (error)
        return error;
    for (TQATagFloat tag = kQATag_ColorBG_r; tag <= kQATag_ColorBG_b; tag++)
        QASetFloat(context, tag, 1);
    QARenderStart(context, NULL, NULL);
    QADrawTriGouraud(context, &corners[0], &corners[1], &corners[2], 0);
    error = QARenderEnd(context, NULL);
    QADrawContextDelete(context);
    return error;
}

static bool check_picture(const TQAEngine *engine, TQARect window)
{
    enum { SIZE = 32 };
    static unsigned char pixels[SIZE][SIZE][4];
    const TQADevice memory = {kQADeviceMemory, {{4 * SIZE, kQAPixel_RGB32, SIZE, SIZE, pixels}}};
    TQAError error = draw(engine, &memory, (TQARect){0, SIZE, 0, SIZE});
    const unsigned char *outside = pixels[0][0], *apex = pixels[3][SIZE / 2];
    if (!error && !(outside[2] == 255 && apex[1] > 200 && apex[2] < 50 && apex[3] < 50))
        error = kQAError;
    if (!report_error("5. Host draws", error, "See what \"triptych serve\" has printed."))
        return false;

    const TQADevice screen = {kQADeviceGDevice, {.gDevice = GetMainDevice()}};
    long left = window.left + MARGIN, bottom = window.bottom - MARGIN;
    error =
        draw(engine, &screen, (TQARect){left, left + PICTURE_SIZE, bottom - PICTURE_SIZE, bottom});
    return report_error("6. Test picture, below", error,
                        "Set the screen to thousands or millions of colours.") &&
           report("7. Games get this engine first", QADeviceGetFirstEngine(&screen) == engine,
                  "Choose Triptych in the game, or take other engines out of Extensions.");
}

static bool check(TQARect window)
{
    if (!QADeviceGetFirstEngine)
        return report("RAVE is installed", false, "Install QuickDraw 3D, which has it.");
    struct engine_status status = {0};
    const TQAEngine *engine = find_engine(&status);
    return report_error("1. Engine loaded", engine ? 0 : load_engine(),
                        "Put Triptych Engine in the Extensions folder, and restart.") &&
           report("2. Listed by the manager", engine,
                  "Restart, with \"triptych serve\" running. If it stays so, please report it.") &&
           check_link(status) && check_picture(engine, window);
}

int main(void)
{
    bool has_passed = check(window_open("\16Triptych Check", WIDTH, HEIGHT));
    say(has_passed ? "All is well. Click to quit." : "Click to quit.");
    while (!Button())
        continue;
    return !has_passed;
}
