#include "server/render_request.hpp"

#include "program/setting.hpp"
#include "spec/output_fields.hpp"
#include "spec/read.hpp"

#include <legible/json.hpp>

namespace legible::spec {

template <>
inline constexpr auto names<server::Product> = words("png", "pdf", "svg", "layout");

template <>
inline constexpr auto fields<server::RenderQuery> = std::tuple{
    field("format", &server::RenderQuery::format),
    field("scale", &server::RenderQuery::scale),
    field("paper", &server::RenderQuery::paper),
    field("landscape", &server::RenderQuery::landscape),
};

} // namespace legible::spec

namespace legible::server {
namespace {

Reply product_of(const Figure& figure, const RenderQuery& query, const std::stop_token& stop) {
    switch (query.format) {
    case Product::pdf:
        return {HttpStatus::ok, "application/pdf",
                figure.pdf({.paper = query.paper, .landscape = query.landscape, .stop = stop})};
    case Product::svg:
        return {HttpStatus::ok, "image/svg+xml", figure.svg({.stop = stop})};
    case Product::layout:
        return {HttpStatus::ok, "application/json", to_json(figure.report())};
    case Product::png:
        break;
    }
    return {HttpStatus::ok, "image/png", figure.png({.scale = query.scale, .stop = stop})};
}

} // namespace

RenderQuery parse_query(const std::vector<Header>& parameters) {
    json::Object members;
    for (const auto& [name, value] : parameters) {
        members.push_back({name, program::setting_value(value)});
    }
    const json::Value request{json::Object{{"query", {std::move(members)}}}};
    const json::Node root(request);
    RenderQuery query;
    spec::read(root["query"], query);
    return query;
}

Reply render_reply(std::string_view chart, const RenderQuery& query, const LayoutOptions& options) {
    try {
        if (options.stop.stop_requested()) {
            throw Error("it waited too long", {}, ErrorKind::cancelled);
        }
        const Figure figure =
            layout(parse_chart(chart, {.limits = options.limits, .stop = options.stop}), options);
        Reply reply = product_of(figure, query, options.stop);
        reply.dropped_labels = figure.report().dropped.size();
        reply.headers.push_back({"X-Legible-Dropped", std::to_string(reply.dropped_labels)});
        reply.headers.push_back(
            {"X-Legible-Warnings", std::to_string(figure.report().warnings.size())});
        return reply;
    } catch (const Error& error) {
        return error_reply(error);
    } catch (const std::bad_alloc&) {
        return error_reply(HttpStatus::internal_error, "out of memory");
    } catch (const std::exception& error) {
        return error_reply(HttpStatus::internal_error, error.what());
    }
}

} // namespace legible::server
