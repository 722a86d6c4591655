#include "input/notes.h"

#include "report.h"

/* A screenful. A message may quote a word of any length, and then loses its middle. */
#define WARNINGS_SHOWN 20U
#define MESSAGE_END_SHOWN ((size_t)150)

char *notes_shorten(char *words)
{
    const size_t length = strlen(words);
    if (length > 3 * MESSAGE_END_SHOWN) {
        char *cut = g_utf8_prev_char(words + MESSAGE_END_SHOWN);
        const char *end = g_utf8_prev_char(words + length - MESSAGE_END_SHOWN);
        memmove(g_stpcpy(cut, "..."), end, strlen(end) + 1);
    }
    return words;
}

static void G_GNUC_PRINTF(4, 0)
    add(notes *n, unsigned line, const char *kind, const char *format, va_list arguments)
{
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    if (n->messages == NULL) {
        n->messages = g_ptr_array_new_with_free_func(g_free);
    }
    g_ptr_array_add(n->messages, g_strdup_printf("%u: %s%s", line, kind, notes_shorten(words)));
}

void notes_warn(notes *n, unsigned line, const char *format, ...)
{
    if (n->messages != NULL && n->messages->len >= WARNINGS_SHOWN) {
        n->unshown++;
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    add(n, line, "warning: ", format, arguments);
    va_end(arguments);
}

bool notes_error(notes *n, unsigned line, const char *format, ...)
{
    n->error_line = MAX(line, 1);
    va_list arguments;
    va_start(arguments, format);
    add(n, n->error_line, "", format, arguments);
    va_end(arguments);
    return false;
}

void notes_add_error_of(notes *n, const notes *other)
{
    g_ptr_array_add(n->messages, g_strdup(other->messages->pdata[other->messages->len - 1]));
}

bool notes_report(const notes *n, const char *file)
{
    for (unsigned i = 0; n->messages != NULL && i < n->messages->len; i++) {
        report_line("%s:%s", file, (char *)n->messages->pdata[i]);
    }
    if (n->unshown > 0) {
        report_line("%s: and %u more warnings", file, n->unshown);
    }
    return n->error_line == 0;
}

void notes_clear(notes *n)
{
    g_clear_pointer(&n->messages, g_ptr_array_unref);
}
