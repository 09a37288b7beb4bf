#pragma once

#include "server/reply.hpp"

#include <legible/figure.hpp>

namespace legible::server {

enum class Product { png, pdf, svg, layout };

/// What the query string of /render asks for.
struct RenderQuery {
    Product format = Product::png;
    double scale = 1;
    Paper paper = Paper::fit;
    bool landscape = false;
};

/// Throws Error for an unknown name or a wrong value.
RenderQuery parse_query(const std::vector<Header>& parameters);

/// The picture, or an error reply. The chart can name no file.
Reply render_reply(std::string_view chart, const RenderQuery& query, const LayoutOptions& options);

} // namespace legible::server
