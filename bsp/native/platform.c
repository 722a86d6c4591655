/* Start-up, the tick, traps and clocks. */
#include <errno.h>
#include <signal.h>
#include <sys/time.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#include "native/native.h"

/* A signal's frame holds the vector registers, which on some processors take 11 KiB. */
#define STACK_BYTES ((size_t)64 << 10U)

const char bsp_board_name[] = "native";

/* The firmware has a stack of its own, so that its use can be measured and a trap can empty it. */
static uint8_t stack[STACK_BYTES], signal_stack[STACK_BYTES];
static char **arguments;

static struct {
    const char *cause; /* NULL before the first */
    uint32_t address;
} trap;

static volatile uint32_t ticks;
static uint32_t ticks_to_watch;

static void run(void)
{
    if (trap.cause == NULL) {
        firmware_main();
    }
    bsp_watch(false);
    firmware_recover(trap.cause, 0, trap.address);
}

static _Noreturn void run_on_empty_stack(void)
{
    static ucontext_t context;
    getcontext(&context);
    context.uc_stack = (stack_t){.ss_sp = stack, .ss_size = sizeof stack};
    sigemptyset(&context.uc_sigmask);
    makecontext(&context, run, 0);
    setcontext(&context);
    _exit(1);
}

void trap_abandon(const char *cause, uint32_t address)
{
    trap.cause = cause;
    trap.address = address;
    run_on_empty_stack();
}

/* A Ctrl-C may come before the work counts as stuck, so the watchdog is asked for a while after. */
static void on_tick(void)
{
    const int error = errno;
    ticks++;
    if (line_service()) {
        ticks_to_watch = 2U * BSP_STUCK_MS / NATIVE_TICK_MS;
    }
    if (ticks_to_watch > 0) {
        ticks_to_watch--;
        watchdog_check();
    }
    errno = error;
}

static void on_signal(int number, siginfo_t *about, void *context)
{
    (void)context;
    if (number == SIGPROF) {
        on_tick();
    } else if (number == SIGSEGV || number == SIGBUS) {
        trap_abandon("access_fault", (uint32_t)(uintptr_t)about->si_addr);
    } else {
        trap_abandon(number == SIGILL ? "illegal_instruction" : "other", 0);
    }
}

static void tick_every(suseconds_t milliseconds)
{
    const struct timeval interval = {0, milliseconds * 1000};
    setitimer(ITIMER_PROF, &(struct itimerval){interval, interval}, NULL);
}

int main(int argc, char **argv)
{
    static const int signals[] = {SIGPROF, SIGSEGV, SIGBUS, SIGILL, SIGFPE};
    (void)argc;
    arguments = argv;
    struct sigaction action = {.sa_sigaction = on_signal,
                               .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaddset(&action.sa_mask, SIGPROF);
    sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
    for (size_t i = 0; i < sizeof signals / sizeof signals[0]; i++) {
        sigaction(signals[i], &action, NULL);
    }
    tick_every(NATIVE_TICK_MS);
    run_on_empty_stack();
}

/* The timer would outlive its handler. */
void bsp_reset(void)
{
    bsp_serial_flush();
    tick_every(0);
    line_flush();
    execv("/proc/self/exe", arguments);
    _exit(1);
}

void bsp_provoke(bsp_fault fault)
{
    static const volatile uintptr_t unmapped = 16; /* Linux never maps the first page */
    if (fault == BSP_FAULT_ACCESS) {
        (void)*(const volatile uint32_t *)unmapped;
    }
    raise(SIGILL);
    _exit(1);
}

uint32_t platform_watchdog_ms(void)
{
    return ticks * NATIVE_TICK_MS;
}

uint32_t bsp_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return (uint32_t)now.tv_sec * 1000U + (uint32_t)now.tv_nsec / 1000000U;
}

/* A program may not be allowed to read the processor's counters. */
bsp_counters bsp_read_counters(void)
{
    return (bsp_counters){0, 0};
}

size_t bsp_stack_headroom(void)
{
    size_t unused = 0;
    while (((const volatile uint8_t *)stack)[unused] == 0) { /* this function's callers end it */
        unused++;
    }
    return unused;
}
