#define DOCTEST_CONFIG_IMPLEMENT_WITH_MAIN
#include <doctest/doctest.h>

#ifdef __SANITIZE_THREAD__
// Cairo is not instrumented, so ThreadSanitizer sees its calls to the C library, but neither the
// atomics that guard its pools of freed objects nor the C library's lock round the time zone.
// NOLINTNEXTLINE(readability-identifier-naming): the sanitizer's own hook.
extern "C" const char* __tsan_default_suppressions() {
    return "race:libcairo.so\n";
}
#endif
