#include "device/census.h"

#include <stdlib.h>

#include "report.h"

/* board/70-dlxfw.rules has the same ids. */
static const struct {
    const char *vendor_id, *product_id;
    const char *manufacturer; /* NULL for any */
    const char *board;
} kinds[] = {
    {"2e8a", "0009", "dlxfw", "pico2"},      /* other programs for the chip have these ids too */
    {"2e8a", "000c", NULL, "pico2"},         /* Raspberry Pi's Debug Probe */
    {"0403", "6015", NULL, "ulx3s"},         /* FT231X */
    {"0d28", "0204", NULL, "colorlight-i9"}, /* DAPLink */
};

/* Empty if the device has none. */
static char *attribute(const char *device, const char *name)
{
    g_autofree char *path = g_build_filename(device, name, NULL);
    g_autofree char *text = NULL;
    return printable(g_file_get_contents(path, &text, NULL, NULL) ? g_strstrip(text) : "");
}

static bool has(const char *device, const char *name, const char *wanted)
{
    g_autofree char *value = attribute(device, name);
    return wanted == NULL || strcmp(value, wanted) == 0;
}

/* The folder of the USB device that a terminal belongs to, or "/". */
static char *usb_device_of(const char *terminals, const char *name)
{
    g_autofree char *link = g_build_filename(terminals, name, "device", NULL);
    char *device = realpath(link, NULL);
    while (device != NULL && strcmp(device, "/") != 0 && has(device, "idVendor", "")) {
        g_autofree char *child = device;
        device = g_path_get_dirname(child);
    }
    return device != NULL ? device : g_strdup("/");
}

static const char *board_behind(const char *device)
{
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (has(device, "idVendor", kinds[i].vendor_id) &&
            has(device, "idProduct", kinds[i].product_id) &&
            has(device, "manufacturer", kinds[i].manufacturer)) {
            return kinds[i].board;
        }
    }
    return NULL;
}

static void clear_port(void *port)
{
    const board_port *p = port;
    g_free(p->path);
    g_free(p->serial);
    g_free(p->product);
}

static int by_path(const void *a, const void *b)
{
    return strverscmp(((const board_port *)a)->path, ((const board_port *)b)->path);
}

GArray *census_take(void)
{
    const char *sysfs = g_getenv("DLX_SYSFS");
    g_autofree char *terminals =
        g_build_filename(sysfs != NULL ? sysfs : "/sys", "class/tty", NULL);
    g_autoptr(GDir) listing = g_dir_open(terminals, 0, NULL);
    GArray *ports = g_array_new(FALSE, FALSE, sizeof(board_port));
    g_array_set_clear_func(ports, clear_port);
    for (const char *name = NULL; listing != NULL && (name = g_dir_read_name(listing)) != NULL;) {
        g_autofree char *device = usb_device_of(terminals, name);
        const char *board = board_behind(device);
        if (board != NULL) {
            const board_port port = {g_strconcat("/dev/", name, NULL), board,
                                     attribute(device, "serial"), attribute(device, "product")};
            g_array_append_val(ports, port);
        }
    }
    g_array_sort(ports, by_path);
    return ports;
}
