#include "tools/trace/describe.h"

#include <inttypes.h>

#include "tools/trace/schema.h"

static bool is_zero(const uint8_t *bytes, size_t size)
{
    return bytes[0] == 0 && memcmp(bytes, bytes + 1, size - 1) == 0;
}

static void print_value(FILE *out, const struct field *field, int32_t value)
{
    float real;
    memcpy(&real, &value, sizeof real);
    if (field->kind == FIELD_CHOICE) {
        fputs(field->names[value], out);
    } else if (field->kind == FIELD_OPERAND) {
        fprintf(out, "%s%s%s", value & IR_ONE_MINUS ? "1-" : "",
                field->names[value & IR_SOURCE_MASK], value & IR_ALPHA_OF ? ".a" : "");
    } else if (field->kind == FIELD_BITS) {
        fprintf(out, "0x%0*" PRIx32, 2 * (int)field->size, (uint32_t)value);
    } else if (field->kind == FIELD_FLOAT) {
        fprintf(out, "%g", real);
    } else {
        fprintf(out, "%" PRId32, value);
    }
}

static void print_values(FILE *out, const struct field *field, const uint8_t *base)
{
    fprintf(out, "%s=", field->name);
    for (size_t i = 0; i < field->count; i++) {
        fputs(i ? "," : "", out);
        print_value(out, field, field_value(field, base, i));
    }
}

static void print_fields(FILE *out, const struct layout *layout, const uint8_t *base,
                         const char *first_gap, const char *gap);

/* NOLINTNEXTLINE(misc-no-recursion): only as deep as the schema. */
static void print_group(FILE *out, const struct field *field, size_t element, const uint8_t *bytes)
{
    fputs(field->name, out);
    if (field->count > 1)
        fprintf(out, "[%zu]", element);
    if (field->layout == &schema_rect) {
        const struct rect *area = (const void *)bytes;
        fprintf(out, "=(%d,%d)-(%d,%d)", area->left, area->top, area->right, area->bottom);
    } else {
        print_fields(out, field->layout, bytes, "={", " ");
        fputc('}', out);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void print_fields(FILE *out, const struct layout *layout, const uint8_t *base,
                         const char *first_gap, const char *gap)
{
    const char *before = first_gap;
    for (const struct field *field = layout->fields; field < layout->fields + layout->field_count;
         field++) {
        bool is_group = field->kind == FIELD_GROUP;
        size_t size = is_group ? field->size : field->size * field->count;
        for (size_t i = 0; i < (is_group ? field->count : 1); i++) {
            const uint8_t *bytes = base + field->offset + i * size;
            if (is_zero(bytes, size))
                continue;
            fputs(before, out);
            before = gap;
            if (is_group)
                print_group(out, field, i, bytes);
            else
                print_values(out, field, base);
        }
    }
}

/* A line for each part of the pipeline, which is the first field, and one for the rest. */
static void print_state(FILE *out, const struct layout *state, const uint8_t *base)
{
    static const char next_line[] = "\n      ";
    struct layout rest = {state->size, state->fields + 1, state->field_count - 1};
    print_fields(out, state->fields[0].layout, base, next_line, next_line);
    print_fields(out, &rest, base, next_line, " ");
}

void describe_command(FILE *out, const struct trace_stream *stream)
{
    const struct ir_header *command = stream->command;
    const struct command_schema *schema = schema_of_command(command->op);
    fprintf(out, "  %s", schema->name);
    if (command->op == IR_DRAW)
        fprintf(out, " %" PRIu64 ":", stream->draws);
    if (command->op == IR_SET_STATE)
        print_state(out, schema->layout, (const uint8_t *)(command + 1));
    else
        print_fields(out, schema->layout, (const uint8_t *)(command + 1), " ", " ");
    if (schema->has_tail)
        fprintf(out, " and %zu bytes", command->size - schema->layout->size);
    fputc('\n', out);
}

void describe_vertices(FILE *out, const struct trace_stream *stream)
{
    static const char *const names[IR_ATTRIBUTE_COUNT] = {
        "position", "diffuse", "tex0", "tex1", "tex2", "tex3", "specular_fog", "tint",
    };
    const struct ir_draw *draw = (const void *)(stream->command + 1);
    const float *value = (const void *)(stream->checker.vertices + draw->offset);
    for (uint32_t i = 0; i < draw->vertex_count; i++) {
        fputs("     ", out);
        for (unsigned left = stream->checker.device.state.attributes; left; left &= left - 1) {
            fprintf(out, " %s=(%g %g %g %g)", names[__builtin_ctz(left)], value[0], value[1],
                    value[2], value[3]);
            value += 4;
        }
        fputc('\n', out);
    }
}
