#include "server/connection.hpp"

#include "support/handle.hpp"

#include <microhttpd.h>

#include <utility>

namespace legible::server {

std::string_view Connection::header(const char* name) const {
    const char* value = MHD_lookup_connection_value(handle_, MHD_HEADER_KIND, name);
    return value ? value : "";
}

std::vector<Header> Connection::query() const {
    std::vector<Header> parameters;
    const auto collect = [](void* list, MHD_ValueKind /*kind*/, const char* name,
                            const char* value) noexcept {
        try {
            static_cast<std::vector<Header>*>(list)->push_back({name, value ? value : ""});
            return MHD_YES;
        } catch (const std::bad_alloc&) {
            return MHD_NO;
        }
    };
    const int visited =
        MHD_get_connection_values(handle_, MHD_GET_ARGUMENT_KIND, collect, &parameters);
    if (std::cmp_less(parameters.size(), visited)) {
        throw std::bad_alloc();
    }
    return parameters;
}

bool Connection::send(Reply reply) const {
    const Handle<MHD_Response, MHD_destroy_response> response(MHD_create_response_from_buffer(
        reply.body.size(), reply.body.data(), MHD_RESPMEM_MUST_COPY));
    if (!response) {
        return false;
    }
    reply.headers.push_back({"Content-Type", reply.content_type});
    reply.headers.push_back({"X-Content-Type-Options", "nosniff"});
    for (const auto& [name, value] : reply.headers) {
        if (MHD_add_response_header(response.get(), name.c_str(), value.c_str()) == MHD_NO) {
            return false;
        }
    }
    return MHD_queue_response(handle_, static_cast<unsigned>(reply.status), response.get()) ==
           MHD_YES;
}

void Connection::suspend() const {
    MHD_suspend_connection(handle_);
}

void Connection::resume() const {
    MHD_resume_connection(handle_);
}

} // namespace legible::server
