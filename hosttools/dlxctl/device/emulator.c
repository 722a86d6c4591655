#include "device/emulator.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "report.h"

#define QEMU "qemu-system-riscv32"

/* A file that is built and installed with dlxctl: named by `variable`, or at `relative` from this
 * program. */
static char *find_companion(const char *variable, const char *relative, const char *remedy)
{
    g_autofree char *self = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = g_path_get_dirname(self != NULL ? self : ".");
    const char *named = g_getenv(variable);
    g_autofree char *path =
        named != NULL ? g_strdup(named) : g_build_filename(folder, relative, NULL);
    if (access(path, R_OK) == 0) {
        return g_steal_pointer(&path);
    }
    if (named != NULL) {
        report("%s=%s: %s", variable, path, g_strerror(errno));
    } else {
        report("%s: %s. Run '%s' in dlxfw's source, then 'make install' if this dlxctl was "
               "installed; or set %s",
               path, g_strerror(errno), remedy, variable);
    }
    return NULL;
}

/* In the child. Its own process group keeps the terminal's Ctrl-C from it. */
static void bind_to_parent(void *parent)
{
    if (setpgid(0, 0) != 0 || prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 ||
        getppid() != *(pid_t *)parent) {
        _exit(1);
    }
}

/* Runs a program whose standard input and output are the serial line. */
static int spawn(const char **argv, const char *remedy, pid_t *pid)
{
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        report("cannot start %s: %s", argv[0], g_strerror(errno));
        return -1;
    }
    pid_t self = getpid();
    g_autoptr(GError) error = NULL;
    const bool started = g_spawn_async_with_fds(
        NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD, bind_to_parent,
        &self, pid, ends[1], ends[1], -1, &error);
    close(ends[1]);
    if (!started) {
        report("cannot start %s: %s (%s)", argv[0], remedy, error->message);
        close(ends[0]);
        return -1;
    }
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    return ends[0];
}

int emulator_start_qemu(bool exact, pid_t *pid)
{
    g_autofree char *image = find_companion("DLX_FIRMWARE", "qemu-virt/firmware.elf", "make");
    /* By default QEMU reserves 1 GiB for translated code, which `ulimit -v` may refuse. */
    const char *argv[] = {QEMU,       "-accel",  "tcg,tb-size=16",
                          "-M",       "virt",    "-bios",
                          "none",     "-m",      "16M",
                          "-display", "none",    "-monitor",
                          "none",     "-serial", "stdio",
                          "-kernel",  image,     exact ? "-icount" : NULL,
                          "shift=0",  NULL};
    const char *remedy =
        "run 'make setup' or 'apt install qemu-system-misc', or give --native or --port";
    return image != NULL ? spawn(argv, remedy, pid) : -1;
}

int emulator_start_sim(pid_t *pid)
{
    g_autofree char *program = find_companion("DLX_SIM", "dlxsim", "make setup sim");
    const char *argv[] = {program, "--stdio", NULL};
    return program != NULL ? spawn(argv, "build it with 'make sim'", pid) : -1;
}

int emulator_start_native(pid_t *pid)
{
    g_autofree char *program = find_companion("DLX_NATIVE", "native/dlxfw", "make");
    const char *argv[] = {program, NULL};
    return program != NULL ? spawn(argv, "build it with 'make'", pid) : -1;
}

void emulator_stop(pid_t pid)
{
    kill(pid, SIGKILL);
    while (waitpid(pid, NULL, 0) < 0 && errno == EINTR) {
    }
}
