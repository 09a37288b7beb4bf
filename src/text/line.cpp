#include "text/line.hpp"

#include "support/utf8.hpp"

#include <algorithm>
#include <numeric>

namespace legible::typeset {
namespace {

constexpr char32_t white_square = 0x25A1;
/// The text whose glyphs are remembered: a few thousand labels, in a few megabytes.
constexpr std::size_t most_recent_bytes = 50'000;

bool share_run(const Cluster& a, const Cluster& b) {
    return a.face == b.face && a.script == b.script && a.level == b.level && a.missing == b.missing;
}

std::vector<hb_feature_t> features_for(const Face& face, const TextStyle& style) {
    std::vector<hb_feature_t> features;
    const auto set = [&](const char* tag, std::uint32_t value) {
        features.push_back(
            {hb_tag_from_string(tag, -1), value, HB_FEATURE_GLOBAL_START, HB_FEATURE_GLOBAL_END});
    };
    if (face.rewrites_text()) {
        set("calt", 0);
    }
    if (style.tabular) {
        set("tnum", 1);
    }
    return features;
}

/// The runs from left to right, by rule L2 of UAX #9.
std::vector<std::size_t> visual_order(const std::vector<int>& levels) {
    std::vector<std::size_t> order(levels.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    for (int level = levels.empty() ? 0 : std::ranges::max(levels); level > 0; --level) {
        const auto is_within = [&](std::size_t run) { return levels[run] >= level; };
        for (auto start = order.begin(); start != order.end();) {
            start = std::find_if(start, order.end(), is_within);
            const auto end = std::find_if_not(start, order.end(), is_within);
            std::reverse(start, end);
            start = end;
        }
    }
    return order;
}

void move_run(GlyphRun& run, Point by) {
    run.left += by.x;
    for (Glyph& glyph : run.glyphs) {
        glyph.origin = glyph.origin + by;
    }
}

Box ink_of(const GlyphRun& run, double size) {
    Box all{run.left, 0, run.left + run.advance, 0};
    for (const Glyph& glyph : run.glyphs) {
        const Box ink = run.face->ink(glyph, size);
        all = ink.width() > 0 ? united(all, ink) : all;
    }
    return all;
}

/// Fills the buffer and the run's text, and gives the byte at which each cluster starts.
std::vector<std::uint32_t> load(hb_buffer_t* buffer, std::span<const Cluster> clusters,
                                GlyphRun& run) {
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_content_type(buffer, HB_BUFFER_CONTENT_TYPE_UNICODE);
    hb_buffer_set_direction(buffer, run.right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer, clusters.front().script);
    std::vector<std::uint32_t> starts;
    starts.reserve(clusters.size());
    for (const Cluster& cluster : clusters) {
        starts.push_back(static_cast<std::uint32_t>(run.text.size()));
        if (run.missing) {
            hb_buffer_add(buffer, white_square, starts.back());
        }
        for (const char32_t character : cluster.characters) {
            if (!run.missing) {
                hb_buffer_add(buffer, character, static_cast<unsigned>(run.text.size()));
            }
            append_character(run.text, character);
        }
    }
    return starts;
}

} // namespace

const std::vector<LineShaper::FontGlyph>& LineShaper::font_glyphs(const GlyphRun& run,
                                                                  const TextStyle& style) {
    RunKey key{run.text,          &*run.face,  hb_buffer_get_script(buffer_.get()),
               run.right_to_left, run.missing, style.tabular};
    if (const auto known = recent_.find(key); known != recent_.end()) {
        return known->second;
    }
    const std::vector<hb_feature_t> features = features_for(*run.face, style);
    hb_shape(run.face->font(), buffer_.get(), features.data(),
             static_cast<unsigned>(features.size()));
    if (hb_buffer_allocation_successful(buffer_.get()) == 0) {
        throw std::bad_alloc();
    }
    unsigned count = 0;
    const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer_.get(), &count);
    const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer_.get(), &count);
    std::vector<FontGlyph> glyphs(count);
    for (unsigned i = 0; i < count; ++i) {
        const Point offset{static_cast<double>(positions[i].x_offset),
                           static_cast<double>(-positions[i].y_offset)};
        glyphs[i] = {infos[i].codepoint, infos[i].cluster, offset,
                     static_cast<double>(positions[i].x_advance)};
    }
    recent_bytes_ += run.text.size();
    if (recent_bytes_ > most_recent_bytes) {
        recent_.clear();
        recent_bytes_ = run.text.size();
    }
    return recent_[std::move(key)] = std::move(glyphs);
}

GlyphRun LineShaper::shape_run(std::span<const Cluster> clusters, const TextStyle& style,
                               std::span<double> advances) {
    GlyphRun run;
    run.face = clusters.front().face;
    run.right_to_left = clusters.front().level % 2 == 1;
    run.missing = clusters.front().missing;
    const std::vector<std::uint32_t> starts = load(buffer_.get(), clusters, run);
    const std::vector<FontGlyph>& glyphs = font_glyphs(run, style);
    const double unit = style.size / run.face->units_per_em();
    run.glyphs.reserve(glyphs.size());
    for (const FontGlyph& glyph : glyphs) {
        run.glyphs.push_back(
            {glyph.id, glyph.cluster, Point{run.advance, 0} + glyph.offset * unit});
        const auto owner = std::ranges::upper_bound(starts, glyph.cluster) - starts.begin() - 1;
        advances[static_cast<std::size_t>(owner)] += glyph.advance * unit;
        run.advance += glyph.advance * unit;
    }
    return run;
}

ShapedLine LineShaper::shape(std::span<const Cluster> clusters, const TextStyle& style) {
    ShapedLine shaped;
    shaped.advances.resize(clusters.size());
    std::vector<int> levels;
    for (std::size_t start = 0, end = 0; start < clusters.size(); start = end) {
        while (end < clusters.size() && share_run(clusters[start], clusters[end])) {
            ++end;
        }
        shaped.line.runs.push_back(shape_run(clusters.subspan(start, end - start), style,
                                             std::span(shaped.advances).subspan(start)));
        shaped.line.text += shaped.line.runs.back().text;
        levels.push_back(clusters[start].level);
    }

    double pen = 0;
    Box ink;
    for (const std::size_t index : visual_order(levels)) {
        GlyphRun& run = shaped.line.runs[index];
        move_run(run, {pen, 0});
        pen += run.advance;
        ink = united(ink, ink_of(run, style.size));
    }
    move_line(shaped.line, {-ink.x0, 0});
    shaped.line.left = 0;
    shaped.line.width = ink.width();
    shaped.above = -ink.y0;
    shaped.below = ink.y1;
    return shaped;
}

void move_line(TextLine& line, Point by) {
    line.left += by.x;
    line.baseline += by.y;
    for (GlyphRun& run : line.runs) {
        move_run(run, by);
    }
}

} // namespace legible::typeset
