#include "mark/mark.hpp"
#include "mark/shapes/picture.hpp"

#include <array>

namespace legible {
namespace {

constexpr Allowed busy_weights{0, 100};
/// The length of the way round that crossing one pixel of the busiest part is worth.
constexpr double detour_per_pixel = 10;

using Edges = std::array<double, 2>;

Edges edges_on(AxisDomain& axis, const std::vector<Value>& written, const MarkContext& context) {
    const std::string place = context.place(axis.name());
    if (written.size() != 2) {
        throw Error(R"(an image in data coordinates needs two ends for both "x" and "y")", place);
    }
    axis.adopt(Field(written[0], place));
    const Edges edges{axis.require_value(written[0], place), axis.require_value(written[1], place)};
    if (axis.type() == ScaleType::category || edges[0] == edges[1]) {
        throw Error("needs two different numbers or dates", place);
    }
    return edges;
}

class ImageDrawing final : public Drawing {
public:
    ImageDrawing(const ImageInput& input, const MarkContext& context)
        : bitmap_(input.source.contents().bitmap),
          busy_weight_(busy_weights.check(input.options.avoid_busy, context.place("avoid_busy"))) {
        if (input.options.x.empty() && input.options.y.empty()) {
            count_pixels(context);
        } else {
            x_ = edges_on(context.x, input.options.x, context);
            y_ = edges_on(context.y, input.options.y, context);
        }
        for (const auto& [axis, edges] : {std::pair(&context.x, x_), std::pair(&context.y, y_)}) {
            axis->include(edges[0]);
            axis->include(edges[1]);
            axis->hints().unpadded = true;
            axis->hints().quiet_grid = true;
        }
    }

    void draw(const Canvas& canvas) const override {
        const Point top_left = canvas.point(x_[0], y_[1]);
        const Point bottom_right = canvas.point(x_[1], y_[0]);
        scene::Image image{bitmap_, box_between(top_left, bottom_right)};
        if (top_left != Point{image.box.x0, image.box.y0}) {
            image.bitmap = std::make_shared<const scene::Bitmap>(
                mirrored(*bitmap_, top_left.x > bottom_right.x, top_left.y > bottom_right.y));
        }
        if (busy_weight_ > 0) {
            canvas.contents.leader_cost =
                [busyness = std::make_shared<const Busyness>(*image.bitmap), box = image.box,
                 weight = busy_weight_](std::span<const Point> leader) {
                    return weight * detour_per_pixel * busyness->along(leader, box);
                };
        }
        canvas.add(std::move(image));
    }

private:
    void count_pixels(const MarkContext& context) {
        x_ = {0, static_cast<double>(bitmap_->width)};
        y_ = {static_cast<double>(bitmap_->height), 0};
        for (AxisDomain* axis : {&context.x, &context.y}) {
            axis->adopt_numbers("", context.place(""));
            if (axis->type() != ScaleType::linear) {
                throw Error("an image in pixel coordinates needs linear axes",
                            axis->name() + ".type");
            }
        }
        context.x.hints().projection = Projection::plain;
        context.y.hints().downwards = true;
    }

    std::shared_ptr<const scene::Bitmap> bitmap_;
    double busy_weight_;
    /// Left and right; bottom and top.
    Edges x_{};
    Edges y_{};
};

} // namespace

Mark image(const Image& source, ImageOptions options) {
    // Leaders that are to go round its busy parts must be free to bend on it.
    const MarkTraits traits{
        .type = "image", .is_backdrop = options.avoid_busy == 0, .rows = RowSource::own};
    return make_mark<ImageDrawing>(traits, Table(), ImageInput{source, std::move(options)});
}

} // namespace legible
