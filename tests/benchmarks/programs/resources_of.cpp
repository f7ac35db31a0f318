// resources_of PROGRAM ARGS...: runs it silently, and prints its CPU seconds and peak megabytes.
// A child starts with its parent's peak, so the benchmark itself is too large to measure this.

#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>

int main(int count, char** arguments) {
    if (count < 2) return 2;
    const pid_t child = fork();
    if (child == 0) {
        if (freopen("/dev/null", "w", stdout) && freopen("/dev/null", "w", stderr)) {
            execv(arguments[1], arguments + 1);
        }
        _exit(1);
    }
    int status = 1;
    rusage used{};
    wait4(child, &status, 0, &used);
    timeval total{};
    timeradd(&used.ru_utime, &used.ru_stime, &total);
    std::printf("%ld.%06ld %ld\n", total.tv_sec, total.tv_usec, used.ru_maxrss / 1024);
    return status == 0 ? 0 : 1;
}
