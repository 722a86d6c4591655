#include "output/progress.h"

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

#include "report.h"

#define ADVICE_US (2 * G_TIME_SPAN_SECOND)
#define BAR_WIDTH 24
#define REDRAW_US (G_USEC_PER_SEC / 5)

static gint64 started_us, drawn_us;
static int drawn_width;
static const char *advice;
static bool advised;
static char best[sizeof "  best 18446744073709551615"];

static char *describe_time(double seconds)
{
    static const struct {
        double size;
        const char *name;
    } units[] = {{86400 * 365.25, "years"}, {86400, "days"}, {3600, "h"}, {60, "min"}};
    for (size_t i = 0; i < G_N_ELEMENTS(units); i++) {
        if (seconds >= 2 * units[i].size) {
            return g_strdup_printf("%.3g %s", seconds / units[i].size, units[i].name);
        }
    }
    return g_strdup_printf("%.0f s", seconds);
}

void progress_show(double done, uint64_t nodes)
{
    const gint64 now = g_get_monotonic_time();
    started_us = started_us != 0 ? started_us : now;
    if (now - started_us < G_USEC_PER_SEC || now - drawn_us < REDRAW_US || !isatty(STDERR_FILENO)) {
        return;
    }
    if (advice != NULL && !advised && now - started_us >= ADVICE_US) {
        advised = true;
        report("%s", advice);
    }
    drawn_us = now;
    done = CLAMP(done, 0, 1);
    const double seconds = (double)(now - started_us) / G_USEC_PER_SEC;
    g_autofree char *bar = g_strnfill((gsize)(done * BAR_WIDTH), '#');
    g_autofree char *left = done > 0 ? describe_time(seconds * (1 - done) / done) : g_strdup("?");
    g_autofree char *line = g_strdup_printf("[%-*s] %5.1f%%  %.0f nodes/s  %s left%s", BAR_WIDTH,
                                            bar, 100 * done, (double)nodes / seconds, left, best);
    drawn_width = fprintf(stderr, "\r%-*s", drawn_width, line) - 1;
}

void progress_note_cost(uint64_t cost)
{
    g_snprintf(best, sizeof best, "  best %" G_GUINT64_FORMAT, cost);
}

void progress_advise(const char *words)
{
    advice = words;
}

void progress_hide(void)
{
    if (drawn_width > 0) {
        fprintf(stderr, "\r%*s\r", drawn_width, "");
        drawn_width = 0;
    }
}

void progress_hide_for_output(void)
{
    if (drawn_width > 0 && isatty(STDOUT_FILENO)) {
        progress_hide();
    }
}
