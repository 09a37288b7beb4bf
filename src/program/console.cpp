#include "program/console.hpp"

#include "support/messages.hpp"

#include <cstdio>
#include <exception>
#include <new>

namespace legible::program {

std::string message_line(std::string_view message) {
    return "legible: " + printable(message) + "\n";
}

void complain(std::string_view message) {
    std::fputs(message_line(message).c_str(), stderr);
}

int run_guarded(const std::function<Status()>& body) {
    try {
        return static_cast<int>(body());
    } catch (const std::bad_alloc&) {
        complain("out of memory");
    } catch (const std::exception& error) {
        complain(error.what());
    }
    return static_cast<int>(Status::failed);
}

} // namespace legible::program
