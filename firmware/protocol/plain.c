#include "protocol/plain.h"

#include <string.h>

#include "bsp.h"

#define BACKSPACE 8
#define CTRL_U 21
#define ESCAPE 27
#define DELETE 127

#define PROGRESS_INTERVAL_MS 1000U

/* How long a command may run behind a full ring, through which no Ctrl-C can get. */
#define FULL_RING_PATIENCE_MS 2000U

typedef enum {
    OUTSIDE_ESCAPE,
    AFTER_ESCAPE,
    INSIDE_ESCAPE,
} escape_state;

static char *buffer;

static struct {
    size_t length;
    line_event ending; /* what the line will be reported as */
    escape_state escape;
    bool after_cr;
    bool begun;      /* the line's prompt is dealt with */
    bool echoing;    /* on this line */
    bool mid_line;   /* the terminal's cursor is not at the margin */
    size_t searched; /* waiting bytes known not to be Ctrl-C */
    uint32_t started_ms, reported_ms;
} editor;

static void show(span text)
{
    bsp_serial_write(text.at, text.length);
    bsp_serial_flush();
    editor.mid_line = true;
}

static void end_shown_line(void)
{
    if (editor.mid_line) {
        show(span_of("\r\n"));
        editor.mid_line = false;
    }
}

void plain_open(char line[LINE_LENGTH_MAX])
{
    buffer = line;
    memset(&editor, 0, sizeof editor);
    editor.ending = LINE_READY;
    editor.mid_line = true;
}

void plain_write_line(span line)
{
    end_shown_line();
    show(line);
    end_shown_line();
}

/* Echo and prompts are longer than the input, so in a long paste they would fall behind until the
 * ring overran. Lines go unechoed while it is half full. */
static void begin_line(const char *prompt, bool echo)
{
    const bool keeping_up = bsp_serial_waiting() < BSP_SERIAL_RING / 2;
    editor.begun = true;
    editor.echoing = echo && keeping_up;
    if (editor.echoing) {
        end_shown_line();
    }
    if (keeping_up && !editor.mid_line) {
        show(span_of(prompt));
    }
}

static void erase_character(void)
{
    if (editor.length == 0) {
        return;
    }
    do {
        editor.length--;
    } while (editor.length > 0 && ((unsigned char)buffer[editor.length] & 0xC0U) == 0x80U);
    if (editor.echoing) {
        show(span_of("\b \b"));
    }
}

static void append(int byte)
{
    if (editor.length == LINE_LENGTH_MAX) {
        editor.ending = editor.ending == LINE_READY ? LINE_TOO_LONG : editor.ending;
        return;
    }
    buffer[editor.length++] = (char)byte;
    if (editor.echoing) {
        const char *shown = byte == '\t' ? " " : byte < ' ' ? "?" : &buffer[editor.length - 1];
        show((span){shown, 1});
    }
}

/* Arrow and function keys send ESC [ ... letter, or ESC O letter. */
static bool skip_escape(int byte)
{
    const escape_state state = editor.escape;
    editor.escape = OUTSIDE_ESCAPE;
    if (byte == ESCAPE) {
        editor.escape = AFTER_ESCAPE;
    } else if ((state == AFTER_ESCAPE && (byte == '[' || byte == 'O')) ||
               (state == INSIDE_ESCAPE && byte >= ' ' && byte < '@')) {
        editor.escape = INSIDE_ESCAPE;
    }
    return editor.escape != OUTSIDE_ESCAPE || (state == INSIDE_ESCAPE && byte >= '@');
}

static line_event edit(int byte)
{
    const bool completes_crlf = editor.after_cr && byte == '\n';
    editor.after_cr = byte == '\r';
    if (completes_crlf || byte == 0 || skip_escape(byte)) {
        return LINE_NONE;
    }
    switch (byte) {
    case '\r':
    case '\n':
        return editor.ending;
    case BSP_CTRL_C:
        show(span_of("^C"));
        return LINE_CANCELLED;
    case BSP_SERIAL_OVERRUN:
        editor.ending = LINE_OVERRUN;
        break;
    case BACKSPACE:
    case DELETE:
        erase_character();
        break;
    case CTRL_U:
        while (editor.length > 0) {
            erase_character();
        }
        break;
    default:
        append(byte);
    }
    return LINE_NONE;
}

line_event plain_read(const char *prompt, bool echo, span *line)
{
    if (!editor.begun) {
        begin_line(prompt, echo);
    }
    line_event event = LINE_NONE;
    while (event == LINE_NONE) {
        const int byte = bsp_serial_read();
        if (byte == BSP_SERIAL_EMPTY) {
            return LINE_NONE;
        }
        event = edit(byte);
    }
    if (editor.echoing) {
        end_shown_line();
    }
    *line = (span){buffer, editor.length};
    editor.length = 0;
    editor.ending = LINE_READY;
    editor.begun = false;
    editor.searched = 0;
    editor.started_ms = editor.reported_ms = bsp_milliseconds();
    return event;
}

static void discard_typeahead(void)
{
    for (; editor.searched > 0; editor.searched--) {
        (void)bsp_serial_read();
    }
    editor.ending = LINE_OVERRUN;
}

/* A Ctrl-C stays in the ring, so that it also stops the commands typed ahead of it. */
line_signals plain_poll(void)
{
    const uint32_t now = bsp_milliseconds();
    for (; editor.searched < bsp_serial_waiting(); editor.searched++) {
        if (bsp_serial_peek(editor.searched) == BSP_CTRL_C) {
            return (line_signals){.stop = true};
        }
    }
    if (editor.searched >= BSP_SERIAL_RING && now - editor.started_ms > FULL_RING_PATIENCE_MS) {
        discard_typeahead();
    }
    const bool due = now - editor.reported_ms >= PROGRESS_INTERVAL_MS;
    if (due) {
        editor.reported_ms = now;
    }
    return (line_signals){.progress_wanted = due};
}
