#include "mark/encoding/position.hpp"
#include "mark/labels/labels.hpp"
#include "mark/mark.hpp"

namespace legible {
namespace {

/// A note wraps at about thirty letters, unless the user says otherwise.
constexpr double note_width_in_ems = 15;
/// How far a note keeps from its point; with an arrow, far enough for the arrow to show.
constexpr double note_clearance = 2;
constexpr double arrow_clearance = 18;

Field note_position(const Channel& channel, std::string_view key, const MarkContext& context) {
    return channel.empty() ? context.required_field(channel, key)
                           : context.field_or_constant(channel, key);
}

class TextDrawing final : public Drawing {
public:
    TextDrawing(const TextOptions& options, const MarkContext& context)
        : options_(options),
          x_(note_position(options.x, "x", context), context.x, context, PositionKind::annotation),
          y_(note_position(options.y, "y", context), context.y, context, PositionKind::annotation),
          labels_(options.label, context, annotation_text(x_.field(), y_.field())) {
        if (!labels_.given()) {
            throw Error(R"(this mark needs "label")", context.place(""));
        }
        std::vector<std::size_t> rows;
        context.rows_for(x_.field(), y_.field()).for_each([&](std::size_t row) {
            if (!std::isnan(x_.counted_within_domain(row)) &&
                !std::isnan(y_.counted_within_domain(row))) {
                rows.push_back(row);
                context.x.include(x_(row));
                context.y.include(y_(row));
            }
        });
        labels_.wrap_at(note_width_in_ems);
        labels_.make(rows);
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(view);
        for (LabelRequest& request : set.requests) {
            request.anchor = view.point(x_(request.row), y_(request.row));
            request.radius = options_.arrow ? arrow_clearance : note_clearance;
            request.arrow = options_.arrow;
            request.always_leader = request.always_leader || options_.arrow;
        }
        return one_set(std::move(set));
    }

    void draw(const Canvas& /*canvas*/) const override {}

private:
    const TextOptions& options_;
    Position x_;
    Position y_;
    Labels labels_;
};

} // namespace

Mark text(const Table& data, TextOptions options) {
    return make_mark<TextDrawing>({.type = "text", .stage = Stage::annotations}, data,
                                  std::move(options));
}

} // namespace legible
