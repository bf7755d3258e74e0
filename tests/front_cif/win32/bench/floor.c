/* Hand-written OpenGL: one upload of compact vertices, one draw with a specialised shader straight
 * into the window's back buffer, and SwapBuffers. */
#include "tests/front_cif/win32/bench/presenter.h"

#include "back_gl/gl.h"
#include "core/base/color.h"

enum { NEGATIVE_ONE_TO_ONE = 0x935E };

struct vertex {
    float x, y, z, rhw;
    float u, v, layer;
    rgba8 color;
};

static const char vertex_source[] =
    "#version 330 core\n"
    "layout(location = 0) in vec4 position;\n"
    "layout(location = 1) in vec3 coord;\n"
    "layout(location = 2) in vec4 color;\n"
    "noperspective out vec3 light;\n"
    "out vec2 uv;\n"
    "flat out float layer;\n"
    "void main() {\n"
    "    vec3 clip = position.xyz * (2.0 / vec3(640, 480, 1)) - 1.0;\n"
    "    gl_Position = vec4(clip, 1.0) / position.w;\n"
    "    light = color.rgb;\n"
    "    uv = coord.xy;\n"
    "    layer = coord.z;\n"
    "}\n";

static const char fragment_source[] =
    "#version 330 core\n"
    "noperspective in vec3 light;\n"
    "in vec2 uv;\n"
    "flat in float layer;\n"
    "uniform sampler2DArray image;\n"
    "out vec4 fragment;\n"
    "void main() {\n"
    "    fragment = vec4(texture(image, vec3(uv, layer)).rgb * light, 1.0);\n"
    "}\n";

static HDC dc;
static struct vertex *vertices;

static GLADapiproc find_function(const char *name)
{
    PROC found = wglGetProcAddress(name);
    return (GLADapiproc)(found ? found : GetProcAddress(GetModuleHandleA("opengl32.dll"), name));
}

static HWND open_window(void)
{
    static const PIXELFORMATDESCRIPTOR format = {
        sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER,
        .cColorBits = 24, .cDepthBits = 16};
    RegisterClassA(
        &(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "floor"});
    HWND window = CreateWindowA("floor", "", WS_POPUP | WS_VISIBLE, 10, 40, VIEW_WIDTH, VIEW_HEIGHT,
                                NULL, NULL, NULL, NULL);
    dc = GetDC(window);
    EXPECT(SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format));
    EXPECT(wglMakeCurrent(dc, wglCreateContext(dc)) && gladLoadGL(find_function));
    BOOL(WINAPI * set_swap_interval)
    (int) = (__typeof__(set_swap_interval))find_function("wglSwapIntervalEXT");
    if (set_swap_interval)
        set_swap_interval(0);

    /* Turning the picture over in the shader would give ties to bottom edges, not top ones. */
    void(WINAPI * clip_control)(GLenum, GLenum) =
        (__typeof__(clip_control))find_function("glClipControl");
    EXPECT(clip_control);
    clip_control(GL_UPPER_LEFT, NEGATIVE_ONE_TO_ONE);
    return window;
}

static void use_program(void)
{
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 1, &(const char *){i ? fragment_source : vertex_source}, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
}

static void use_vertex_array(void)
{
    GLuint name;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    glGenBuffers(1, &name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, sizeof *vertices, NULL);
    glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof *vertices,
                          (const void *)offsetof(struct vertex, u));
    glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof *vertices,
                          (const void *)offsetof(struct vertex, color));
    for (GLuint i = 0; i < 3; i++)
        glEnableVertexAttribArray(i);
}

static HWND open_floor(const struct workload *workload)
{
    HWND window = open_window();
    vertices = bench_allocate(workload->vertex_count, sizeof *vertices);
    use_program();
    use_vertex_array();

    int side = workload->recipe.texture_side;
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, 0);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, side, side, workload->recipe.textures, 0, GL_RGB,
                 GL_UNSIGNED_SHORT_5_6_5, workload->texels);

    struct color background = color_from_rgba8(rgba8_from_argb(BACKGROUND));
    glClearColor(background.r, background.g, background.b, 1);
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_DITHER);
    return window;
}

static void show_frame(const struct workload *workload, int pose)
{
    for (const struct run *run = workload->runs; run < workload->runs + workload->run_count;
         run++) {
        for (size_t i = run->first_vertex; i < run->first_vertex + run->vertex_count; i++) {
            const struct scene_vertex *v = &workload->vertices[pose][i];
            rgba8 color = rgba8_make((uint8_t)(v->r * 255.5F), (uint8_t)(v->g * 255.5F),
                                     (uint8_t)(v->b * 255.5F), 255);
            vertices[i] =
                (struct vertex){v->x, v->y, v->z, v->rhw, v->u, v->v, (float)run->texture, color};
        }
    }
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    size_t bytes = workload->vertex_count * sizeof *vertices;
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)bytes, vertices, GL_STREAM_DRAW);
    glDrawArrays(GL_TRIANGLES, 0, (GLsizei)workload->vertex_count);
    SwapBuffers(dc);
}

static void finish(void)
{
    glFinish();
    EXPECT_OK(glGetError());
}

const char *floor_renderer(void)
{
    return (const char *)glGetString(GL_RENDERER);
}

const struct presenter floor_presenter = {open_floor, show_frame, finish};
