#include "server/reply.hpp"

#include "json/writer.hpp"

namespace legible::server {

Reply error_reply(HttpStatus status, std::string_view cause, std::string_view place) {
    json::Writer out;
    out.begin_object().key("error").string(cause).key("path").string(place).end_object();
    return {status, "application/json", out.finish()};
}

Reply error_reply(const Error& error) {
    switch (error.kind()) {
    case ErrorKind::limit:
        return error_reply(HttpStatus::too_large, error.cause(), error.place());
    case ErrorKind::system:
        return error_reply(HttpStatus::internal_error, error.cause(), error.place());
    case ErrorKind::cancelled:
        return error_reply(HttpStatus::deadline_passed,
                           "the render was cancelled at the server's deadline");
    case ErrorKind::bad_input:
        break;
    }
    return error_reply(HttpStatus::bad_request, error.cause(), error.place());
}

Reply busy_reply() {
    Reply reply = error_reply(HttpStatus::busy, "the server is busy; try again shortly");
    reply.headers.push_back({"Retry-After", "1"});
    return reply;
}

} // namespace legible::server
