/* A host with an OpenGL window of its own, as an emulator has. A Warp3D program draws at 320x240,
 * and the host shows that at twice the resolution, as a texture that never leaves the GPU.
 *
 * Space stops and starts the motion, and Escape leaves. With --still it begins stopped.
 *
 *     cc sdl2.c $(pkg-config --cflags --libs warp3d triptych sdl2 gl) -lm
 */
#define SDL_MAIN_HANDLED
#include <SDL.h>
#include <SDL_opengl.h>
#include <Warp3D/Warp3D.h>
#include <math.h>
#include <stdio.h>
#include <triptych/triptych.h>

enum { WIDTH = 320, HEIGHT = 240, BAR_HEIGHT = 16, SCALE = 2 };

/* --- The program, which knows only Warp3D and its own memory --- */

static UBYTE screen[HEIGHT][WIDTH][4];

static W3D_Context *start_program(void)
{
    /* A status bar of the program's own pixels. */
    for (int y = HEIGHT - BAR_HEIGHT; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            screen[y][x][0] = (UBYTE)(x * 255 / (WIDTH - 1));
            screen[y][x][1] = (x + y) % 2 ? 255 : 0;
        }
    }
    W3D_Bitmap bitmap = {sizeof screen[0], WIDTH, HEIGHT, W3D_FMT_R8G8B8A8, screen};
    W3D_Context *context = W3D_CreateContextTags(NULL, W3D_CC_BITMAP, &bitmap, W3D_CC_W3DBM, TRUE,
                                                 W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST, TAG_DONE);
    if (context)
        W3D_SetScissor(context, &(W3D_Scissor){0, 0, WIDTH, HEIGHT - BAR_HEIGHT});
    return context;
}

static void draw_frame(W3D_Context *context, float angle)
{
    static const W3D_Color colors[3] = {{1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0, 1, 1}};
    W3D_Vertex corners[3];
    for (int i = 0; i < 3; i++) {
        float around = angle + (float)i * 2.0943951F;
        corners[i] = (W3D_Vertex){.x = 160 + 100 * sinf(around),
                                  .y = 112 - 100 * cosf(around),
                                  .w = 1,
                                  .color = colors[i]};
    }
    W3D_LockHardware(context);
    W3D_ClearDrawRegion(context, 0xFF203040);
    W3D_DrawTriangle(context, &(W3D_Triangle){corners[0], corners[1], corners[2], NULL, NULL});
    W3D_UnLockHardware(context);
}

/* --- The host --- */

/* The way round, for a context that cannot share. */
static bool upload_pixels(GLuint own_texture)
{
    static GLubyte pixels[SCALE * HEIGHT][SCALE * WIDTH][4];
    struct tp_picture picture;
    if (!tp_picture_pixels(screen, pixels, sizeof pixels, &picture))
        return false;
    glBindTexture(GL_TEXTURE_2D, own_texture);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, picture.width, picture.height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, pixels);
    return true;
}

static bool bind_shared_texture(void)
{
    GLuint texture = 0;
    bool is_given = tp_picture_texture(screen, &texture, NULL);
    glBindTexture(GL_TEXTURE_2D, texture);
    return is_given;
}

/* The texture's first row is the picture's top. */
static void fill_window(SDL_Window *window)
{
    int width = 0;
    int height = 0;
    SDL_GL_GetDrawableSize(window, &width, &height);
    glViewport(0, 0, width, height);
    glEnable(GL_TEXTURE_2D);
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 4; i++) {
        glTexCoord2i(i % 2, i / 2);
        glVertex2i(i % 2 ? 1 : -1, i / 2 ? -1 : 1);
    }
    glEnd();
    SDL_GL_SwapWindow(window);
}

/* False when the user leaves. */
static bool take_events(bool *moves)
{
    for (SDL_Event event; SDL_PollEvent(&event);) {
        SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
        if (event.type == SDL_QUIT || key == SDLK_ESCAPE)
            return false;
        *moves ^= key == SDLK_SPACE;
    }
    return true;
}

static bool run(SDL_Window *window, bool moves)
{
    tp_set_option("scale", "2");
    /* This program never looks at its 3D, so an unlock need not bring it to `screen`. */
    tp_set_option("warp3d_readback", "frame");
    bool shares = tp_picture_share();
    GLuint own_texture = 0;
    glGenTextures(1, &own_texture);

    W3D_Context *context = start_program();
    bool works = context != NULL;
    for (int frame = 0; works && take_events(&moves); frame += moves) {
        draw_frame(context, (float)frame / 100);
        works = shares ? bind_shared_texture() : upload_pixels(own_texture);
        fill_window(window);
        SDL_Delay(10);
    }
    printf("Frames read back: %d\n", (int)tp_counter_total(TP_COUNTER_READBACKS));
    if (context)
        W3D_DestroyContext(context);
    tp_picture_unshare(); /* Before SDL's context goes. */
    return works;
}

int main(int argc, char **argv)
{
    SDL_Window *window = NULL;
    if (SDL_Init(SDL_INIT_VIDEO) == 0) {
        window = SDL_CreateWindow("SDL2 host", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                  SCALE * WIDTH, SCALE * HEIGHT,
                                  SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE);
    }
    SDL_GLContext gl = window ? SDL_GL_CreateContext(window) : NULL;
    if (!gl)
        fprintf(stderr, "No OpenGL window: %s\n", SDL_GetError());
    bool starts_still = argc > 1 && SDL_strcmp(argv[1], "--still") == 0;
    bool worked = gl && run(window, !starts_still);
    if (gl)
        SDL_GL_DeleteContext(gl);
    SDL_Quit();
    return !worked;
}
