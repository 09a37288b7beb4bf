#include "label/scatter/districts.hpp"

#include "label/cancel.hpp"

#include <atomic>
#include <numeric>
#include <system_error>
#include <thread>

namespace legible::label::scatter {
namespace {

/// Fewer labels than this are not worth a thread.
constexpr std::size_t smallest_district = 50;
/// Few leaders reach halfway across a gap this wide.
constexpr double dividing_gap = 200;
/// A district with more labels, and wider than this, is cut through the middle if it has no gap.
constexpr std::size_t largest_district = 600;
constexpr double widest_district = 1000;

struct Member {
    Point center;
    LabelId label = 0;
};

using Axis = double Point::*;

void sort_along(std::span<Member> members, Axis axis) {
    std::ranges::sort(members, {}, [axis](const Member& member) {
        return std::pair(member.center.*axis, member.label);
    });
}

/// Orders the members, and returns how many go before the cut, or 0 for no cut.
std::size_t find_cut(std::span<Member> members) {
    if (members.size() < 2 * smallest_district) {
        return 0;
    }
    Point extent;
    for (const Axis axis : {&Point::x, &Point::y}) {
        sort_along(members, axis);
        for (std::size_t cut = smallest_district; cut + smallest_district <= members.size();
             ++cut) {
            if (members[cut].center.*axis - members[cut - 1].center.*axis >= dividing_gap) {
                return cut;
            }
        }
        extent.*axis = members.back().center.*axis - members.front().center.*axis;
    }
    if (members.size() <= largest_district || std::max(extent.x, extent.y) <= widest_district) {
        return 0;
    }
    if (extent.x > extent.y) {
        sort_along(members, &Point::x);
    }
    return members.size() / 2;
}

} // namespace

std::vector<std::span<Fan>> split_into_districts(std::span<Fan> fans, const std::stop_token& stop) {
    std::vector<Member> members;
    for (LabelId label = 0; label < fans.size(); ++label) {
        members.push_back({center_of(fans[label].site()), label});
    }
    std::vector<std::span<Fan>> districts;
    std::vector<std::span<Member>> uncut{members};
    while (!uncut.empty()) {
        throw_if_cancelled(stop);
        const std::span<Member> part = uncut.back();
        uncut.pop_back();
        if (const std::size_t cut = find_cut(part); cut != 0) {
            uncut.push_back(part.subspan(cut));
            uncut.push_back(part.first(cut));
        } else {
            std::ranges::sort(part, {}, &Member::label);
            districts.push_back(
                fans.subspan(static_cast<std::size_t>(part.data() - members.data()), part.size()));
        }
    }

    std::vector<Fan> reordered;
    reordered.reserve(fans.size());
    for (const Member& member : members) {
        reordered.push_back(std::move(fans[member.label]));
    }
    std::ranges::move(reordered, fans.begin());
    return districts;
}

void run_in_parallel(std::size_t count, unsigned threads,
                     const std::function<void(std::size_t)>& job) {
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                job(index);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count;
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        const std::size_t wanted =
            count > 1 && threads == 0 ? std::thread::hardware_concurrency() : threads;
        while (helpers.size() + 1 < std::min(count, wanted)) {
            try {
                helpers.emplace_back(work);
            } catch (const std::system_error&) {
                break; // The threads that did start will get through the jobs.
            }
        }
        work();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

} // namespace legible::label::scatter
