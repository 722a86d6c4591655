#include "device/job.h"

job *job_new(void *data, GDestroyNotify free_data)
{
    job *j = g_new(job, 1);
    *j = (job){g_ptr_array_new_with_free_func(g_free), 0, 0, 1, data, free_data};
    return j;
}

void job_free(job *j)
{
    if (j->free_data != NULL) {
        j->free_data(j->data);
    }
    g_ptr_array_unref(j->lines);
    g_free(j);
}

void job_add_command(job *j, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(j->lines, g_strdup_vprintf(format, arguments));
    va_end(arguments);
    j->commands++;
}

void job_drop_command(job *j)
{
    g_ptr_array_remove_index(j->lines, j->lines->len - 1);
    j->commands--;
}
