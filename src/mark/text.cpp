#include "mark/encoding/position.hpp"
#include "mark/labels/point_labels.hpp"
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

/// From a fixed note's point to its centre, in half its width.
double shift_for(TextAlign align) {
    if (align == TextAlign::center) {
        return 0;
    }
    return align == TextAlign::left ? 1 : -1;
}

void check_fixing(const TextOptions& options, const MarkContext& context) {
    if (!options.fixed && options.align != TextAlign::center) {
        throw Error(R"(only "fixed" text is aligned; other notes find their own place)",
                    context.place("align"));
    }
    if (options.fixed && (options.arrow || options.label.method != LabelMethod::automatic ||
                          !options.label.pins.empty())) {
        throw Error("fixed text stands at its point, so it takes no arrow, method or pins",
                    context.place("fixed"));
    }
}

/// So that a note at the end of an axis is still within the frame.
void keep_room_for_fixed(Size largest, TextAlign align, const MarkContext& context) {
    const double half = largest.width / 2 + 1;
    const double shift = half * shift_for(align) * (context.x.is_reversed() ? -1 : 1);
    context.x.keep_room(half - shift, half + shift);
    context.y.keep_room(largest.height / 2 + 1, largest.height / 2 + 1);
}

class TextDrawing final : public Drawing {
public:
    TextDrawing(const TextOptions& options, const MarkContext& context)
        : options_(options),
          x_(note_position(options.x, "x", context), context.x, context, PositionKind::annotation),
          y_(note_position(options.y, "y", context), context.y, context, PositionKind::annotation),
          labels_(options.label, context, annotation_text(x_.field(), y_.field())) {
        if (!labels_.labels().given()) {
            throw Error(R"(this mark needs "label")", context.place(""));
        }
        check_fixing(options, context);
        std::vector<std::size_t> rows;
        context.rows_for(x_.field(), y_.field()).for_each([&](std::size_t row) {
            if (!std::isnan(x_.counted_within_domain(row)) &&
                !std::isnan(y_.counted_within_domain(row)) &&
                admit_place({x_(row), y_(row)}, x_.field(), context)) {
                rows.push_back(row);
                context.x.include(x_(row));
                context.y.include(y_(row));
            }
        });
        labels_.labels().wrap_at(note_width_in_ems);
        labels_.make(rows);
        if (options.fixed) {
            keep_room_for_fixed(labels_.labels().largest(), options.align, context);
        }
    }

    LabelSets labels(const Viewport& view) const override {
        LabelSet set = labels_.declare(x_, y_, view);
        for (LabelRequest& request : set.requests) {
            request.radius = options_.arrow ? arrow_clearance : note_clearance;
            request.arrow = options_.arrow;
            request.always_leader = request.always_leader || options_.arrow;
            if (options_.fixed) {
                const double half = request.text.size().width / 2;
                request.radius = 0;
                request.pin = {.offset = {half * shift_for(options_.align), 0},
                               .is_fixed_text = true};
            }
        }
        return one_set(std::move(set));
    }

    void draw(const Canvas& /*canvas*/) const override {}

private:
    const TextOptions& options_;
    Position x_;
    Position y_;
    PointLabels labels_;
};

} // namespace

Mark text(const Table& data, TextOptions options) {
    return make_mark<TextDrawing>({.type = "text",
                                   .stage = Stage::annotations,
                                   .names_groups = true,
                                   .follows_curved_maps = true},
                                  data, std::move(options));
}

} // namespace legible
