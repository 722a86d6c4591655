/* Preloaded, it makes any port answer for its latency as Linux's FTDI driver does. Asking for low
 * latency creates the file that LOW_LATENCY names, or fails if there is no such variable. */
#include <errno.h>
#include <fcntl.h>
#include <linux/serial.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define OTHER_FLAGS ((int)ASYNC_SPD_HI)

int ioctl(int fd, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    struct serial_struct *serial = va_arg(arguments, void *);
    va_end(arguments);
    if (request == TIOCGSERIAL) {
        *serial = (struct serial_struct){.flags = OTHER_FLAGS};
        return 0;
    }
    if (request != TIOCSSERIAL) {
        return (int)syscall(SYS_ioctl, fd, request, serial);
    }
    const char *path = getenv("LOW_LATENCY");
    if (path == NULL || serial->flags != (OTHER_FLAGS | (int)ASYNC_LOW_LATENCY)) {
        errno = EPERM;
        return -1;
    }
    return close(creat(path, 0600));
}
