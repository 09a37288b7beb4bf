#include "layout/labels/seats.hpp"

#include "label/cancel.hpp"

#include <map>

namespace legible {
namespace {

const Seat* first_clear_seat(const LabelRequest& request, const LabelJob& job) {
    const Box frame = grown(job.place.frame, 0.01);
    for (const Seat& seat : request.seats) {
        if (contains(frame, seat.box) && job.clutter.is_clear(seat.box, seat.ground.has_value()) &&
            !job.clutter.strikes_text(seat.leader)) {
            return &seat;
        }
    }
    return nullptr;
}

void record(const LabelRequest& request, const Seat* seat, const Box& frame, Labeling& labeling) {
    if (!labeling.scatter) {
        labeling = {.method = std::string(request.mark_type),
                    .scatter = label::ScatterProblem{.frame = frame}};
    }
    const std::size_t site = labeling.scatter->sites.size();
    labeling.scatter->sites.push_back(scatter_site(request));
    if (seat) {
        labeling.placement.labels.push_back({site, seat->box, seat->leader});
    } else {
        labeling.placement.unplaced.push_back(site);
    }
}

} // namespace

LabelRequests seat_labels(LabelRequests requests, const LabelJob& job) {
    if (!std::ranges::is_sorted(requests, std::greater(), &LabelRequest::priority) &&
        std::ranges::any_of(requests,
                            [](const LabelRequest& request) { return !request.seats.empty(); })) {
        std::ranges::stable_sort(requests, std::greater(), &LabelRequest::priority);
    }
    LabelRequests standing;
    std::map<std::size_t, Labeling> by_mark;
    for (LabelRequest& request : requests) {
        label::throw_if_cancelled(job.context.stop);
        const Seat* seat = first_clear_seat(request, job);
        if (!seat && request.route != Route::none) {
            standing.push_back(std::move(request));
            continue;
        }
        if (seat) {
            job.draw(request, *seat);
        } else {
            job.drop(request);
        }
        record(request, seat, job.place.frame, by_mark[request.mark]);
    }
    for (auto& [mark, labeling] : by_mark) {
        job.sheet.labelings.push_back(std::move(labeling));
    }
    return standing;
}

} // namespace legible
