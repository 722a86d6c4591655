#include "device/port.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <linux/serial.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "device/baud.h"
#include "report.h"

#define FRAMING (CSIZE | PARENB | CSTOPB | CRTSCTS)

/* To wait for it, as TCSADRAIN and close do, would be to hang on an adapter that has stalled.
 * A pseudo-terminal reports none, and so loses none. */
static void discard_output(int fd)
{
    int pending = 0;
    if (ioctl(fd, TIOCOUTQ, &pending) == 0 && pending > 0) {
        (void)tcflush(fd, TCOFLUSH);
    }
}

bool port_set_baud(int fd, unsigned baud)
{
    struct termios mode;
    if (tcgetattr(fd, &mode) != 0) {
        return false;
    }
    mode.c_iflag = mode.c_oflag = mode.c_lflag = 0;
    mode.c_cflag = (mode.c_cflag & HUPCL) | CS8 | CLOCAL | CREAD;
    mode.c_cc[VMIN] = 1; /* so that a read gives 0 only after a hang-up */
    mode.c_cc[VTIME] = 0;
    discard_output(fd);
    /* tcsetattr succeeds if any one change was made, so what a driver may refuse is read back. */
    if (cfsetspeed(&mode, baud_to_speed(baud)) != 0 || tcsetattr(fd, TCSANOW, &mode) != 0 ||
        tcgetattr(fd, &mode) != 0) {
        return false;
    }
    errno = EINVAL;
    return cfgetospeed(&mode) == baud_to_speed(baud) && cfgetispeed(&mode) == baud_to_speed(baud) &&
           (mode.c_cflag & FRAMING) == CS8;
}

/* The group is dialout, unless some package's udev rules have changed it, as OpenOCD's do. */
static void explain_denial(const char *path)
{
    struct stat port;
    const bool by_group =
        stat(path, &port) == 0 && port.st_gid != 0 && (port.st_mode & S_IWGRP) != 0;
    const struct group *group = by_group ? getgrgid(port.st_gid) : NULL;
    if (group != NULL) {
        report("%s: permission denied. Run 'sudo usermod -aG %s $USER' and log in again", path,
               group->gr_name);
    } else {
        report("%s: permission denied, and no group may use it. See ls -l %s", path, path);
    }
}

static void explain(const char *path, int error)
{
    switch (error) {
    case ENOENT:
    case ENODEV:
    case ENXIO:
        report("%s: no such port. Is the board plugged in? See dlxctl ports", path);
        break;
    case EACCES:
    case EPERM:
        explain_denial(path);
        break;
    case EBUSY:
    case EWOULDBLOCK:
        report("%s: the port is busy. Close the program that has it: see fuser -v %s", path, path);
        break;
    case ENOTTY:
    case EISDIR:
        report("%s: not a serial port", path);
        break;
    case EINVAL:
        report("%s: the port cannot be set to %u baud, 8N1", path, BAUD_FIRST);
        break;
    default:
        report("%s: %s", path, g_strerror(error));
    }
}

/* An FTDI chip holds a short reply back for 16 ms, and with this flag for 1 ms. Other ports may
 * not know it. */
static void ask_for_low_latency(int fd)
{
    struct serial_struct serial;
    if (ioctl(fd, TIOCGSERIAL, &serial) == 0) {
        serial.flags |= (int)ASYNC_LOW_LATENCY;
        (void)ioctl(fd, TIOCSSERIAL, &serial);
    }
}

/* Input is flushed last: until then it comes at some other rate. */
static bool take(int fd)
{
    if (tcgetsid(fd) >= 0) { /* it is the user's own terminal */
        errno = ENOTTY;
        return false;
    }
    return flock(fd, LOCK_EX | LOCK_NB) == 0 && port_set_baud(fd, BAUD_FIRST) &&
           tcflow(fd, TCOON) == 0 && tcflush(fd, TCIOFLUSH) == 0;
}

int port_open(const char *path)
{
    const int fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (fd >= 0 && take(fd)) {
        ask_for_low_latency(fd);
        return fd;
    }
    explain(path, errno);
    if (fd >= 0) {
        close(fd);
    }
    return -1;
}

void port_close(int fd)
{
    discard_output(fd);
    close(fd);
}
