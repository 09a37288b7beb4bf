#pragma once

#include <legible/label/scatter.hpp>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

// The rules of a scatter labeling, clean or relaxed, checked by brute force. This shares no
// geometry with the library, so that a mistake there cannot hide itself.

namespace legible::testing {
namespace scatter_rules {

using label::PlacedLabel;
using label::ScatterProblem;
using label::ScatterSite;

constexpr double tolerance = 0.015;

struct Line {
    Point a;
    Point b;
};

inline double apart(Point a, Point b) {
    return std::hypot(a.x - b.x, a.y - b.y);
}

inline double apart(Point p, const Box& box) {
    return apart(p, Point{std::clamp(p.x, box.x0, box.x1), std::clamp(p.y, box.y0, box.y1)});
}

inline double apart(Point p, const Line& line) {
    const double dx = line.b.x - line.a.x;
    const double dy = line.b.y - line.a.y;
    const double projected = (p.x - line.a.x) * dx + (p.y - line.a.y) * dy;
    const double t = projected == 0 ? 0 : std::clamp(projected / (dx * dx + dy * dy), 0.0, 1.0);
    return apart(p, Point{line.a.x + t * dx, line.a.y + t * dy});
}

inline double turn(const Line& line, Point p) {
    return (line.b.x - line.a.x) * (p.y - line.a.y) - (line.b.y - line.a.y) * (p.x - line.a.x);
}

inline bool crosses(const Line& s, const Line& t) {
    return turn(s, t.a) * turn(s, t.b) < -1e-9 && turn(t, s.a) * turn(t, s.b) < -1e-9;
}

/// Whether a box, or a line's bounds, reach into another box.
inline bool intrudes(const Box& a, const Box& b) {
    return a.x0 < b.x1 - tolerance && b.x0 + tolerance < a.x1 && a.y0 < b.y1 - tolerance &&
           b.y0 + tolerance < a.y1;
}

inline bool intrudes(const Line& line, const Box& box) {
    const auto [left, right] = std::minmax(line.a.x, line.b.x);
    const auto [top, bottom] = std::minmax(line.a.y, line.b.y);
    if (!intrudes(Box{left, top, right, bottom}, box)) {
        return false;
    }
    const auto [least, most] =
        std::minmax({turn(line, {box.x0, box.y0}), turn(line, {box.x1, box.y0}),
                     turn(line, {box.x0, box.y1}), turn(line, {box.x1, box.y1})});
    const double margin = tolerance * apart(line.a, line.b);
    return least <= -margin && most >= margin;
}

inline bool lies_within(const Box& box, const Box& room) {
    return box.x0 >= room.x0 - tolerance && box.y0 >= room.y0 - tolerance &&
           box.x1 <= room.x1 + tolerance && box.y1 <= room.y1 + tolerance;
}

inline bool any_line(const std::vector<Point>& path, const auto& test) {
    for (std::size_t i = 1; i < path.size(); ++i) {
        if (test(Line{path[i - 1], path[i]})) {
            return true;
        }
    }
    return false;
}

inline bool enters(const std::vector<Point>& path, const Box& box) {
    return any_line(path, [&](const Line& line) { return intrudes(line, box); });
}

inline bool come_within(const std::vector<Point>& one, const std::vector<Point>& other,
                        double gap) {
    return any_line(one, [&](const Line& s) {
        return any_line(other, [&](const Line& t) {
            return crosses(s, t) ||
                   std::min({apart(s.a, t), apart(s.b, t), apart(t.a, s), apart(t.b, s)}) < gap;
        });
    });
}

/// Whether a path runs within 10° of the horizontal and 3 px of the text, its end letters aside.
inline bool underlines(const std::vector<Point>& path, const Box& text) {
    const double inset = std::min(6.0, text.width() / 4);
    return text.width() > 0 && any_line(path, [&](const Line& line) {
               return std::abs(line.b.y - line.a.y) < 0.173 * apart(line.a, line.b) &&
                      intrudes(line, {text.x0 + inset, text.y0 - 3, text.x1 - inset, text.y1 + 3});
           });
}

inline Point spot(const ScatterSite& site) {
    return {site.x, site.y};
}

inline double gap(const ScatterSite& site, const Box& box) {
    return apart(spot(site), box) - site.r;
}

inline bool covers(const Box& box, const ScatterSite& site) {
    return gap(site, box) < -tolerance || intrudes(Box{site.x, site.y, site.x, site.y}, box);
}

inline bool touch(const ScatterSite& a, const ScatterSite& b) {
    return apart(spot(a), spot(b)) <= a.r + b.r + 1;
}

inline bool is_inside(const ScatterSite& site, const Box& box) {
    const double dx = std::max(site.x - box.x0, box.x1 - site.x);
    const double dy = std::max(site.y - box.y0, box.y1 - site.y);
    return std::hypot(dx, dy) <= site.r + tolerance;
}

class Checker {
public:
    explicit Checker(const ScatterProblem& problem) : problem_(&problem) {}

    void check_alone(const PlacedLabel& label) {
        subject_ = "label " + std::to_string(label.site);
        forbid(label.relaxed && !problem_->relax, "is relaxed unasked");
        check_box(label);
        check_leader(label);
        for (const ScatterSite& other : problem_->sites) {
            if (&other != &site_of(label)) {
                check_marker(label, other);
            }
        }
        for (const label::Obstacle& obstacle : problem_->obstacles) {
            forbid((obstacle.barrier || !label.relaxed) && enters(obstacle.line, label.box),
                   "covers a line");
            forbid(obstacle.box && intrudes(label.box, *obstacle.box), "covers an obstacle");
            forbid(obstacle.box && !obstacle.crossable && enters(label.leader, *obstacle.box),
                   "leads through an obstacle");
            forbid(obstacle.barrier && come_within(label.leader, obstacle.line, 1.5 - tolerance),
                   "leads up to a barrier");
        }
    }

    /// Not symmetric: call it both ways round.
    void check_pair(const PlacedLabel& one, const PlacedLabel& other) {
        const Box& a = one.box;
        const Box& b = other.box;
        const double shared_height = std::min(a.y1, b.y1) - std::max(a.y0, b.y0);
        const double word_gap = std::max(a.x0, b.x0) - std::min(a.x1, b.x1);
        const bool on_one_line = shared_height > std::min(a.height(), b.height()) / 2;
        const auto forbid_pair = [&](bool broken, const char* fault) {
            if (broken) {
                faults.push_back("label " + std::to_string(one.site) + fault +
                                 std::to_string(other.site));
            }
        };
        forbid_pair(intrudes(a, b), " covers label ");
        forbid_pair(on_one_line && word_gap < 4 - tolerance, " runs together with label ");
        if (one.leader.empty()) {
            return;
        }
        forbid_pair(enters(one.leader, b), " leads through label ");
        forbid_pair(problem_->relax && underlines(one.leader, b), " underlines label ");
        forbid_pair(apart(one.leader.back(), b) < 3 - tolerance,
                    " has a leader that ends at label ");
        const auto first_free = one.leader.begin() + (touch(site_of(one), site_of(other)) ? 1 : 0);
        const auto meets = [&](const Line& theirs) {
            return any_line(one.leader, [&](const Line& mine) { return crosses(mine, theirs); }) ||
                   std::any_of(first_free, one.leader.end(),
                               [&](Point p) { return apart(p, theirs) < 1 - tolerance; });
        };
        forbid_pair(any_line(other.leader, meets), " has a leader that meets that of label ");
    }

    std::vector<std::string> faults;

private:
    const ScatterSite& site_of(const PlacedLabel& label) const {
        return problem_->sites.at(label.site);
    }

    void forbid(bool broken, const char* fault) {
        if (broken) {
            faults.push_back(subject_ + " " + fault);
        }
    }

    void check_box(const PlacedLabel& label) {
        const ScatterSite& site = site_of(label);
        const Box& box = label.box;
        forbid(!(apart(Point{box.width(), box.height()}, Point{site.w.value(), site.h.value()}) <
                 tolerance),
               "has the wrong size");
        forbid(!lies_within(box, problem_->frame), "leaves the frame");
        forbid(site.within && !lies_within(box, *site.within), "leaves its region");
        forbid(site.pin && apart(*site.pin, Point{box.x0, box.y0}) > tolerance, "leaves its pin");
        forbid(covers(box, site) && !(site.inside && is_inside(site, box)), "covers its marker");
        forbid(gap(site, box) > site.max_leader + tolerance, "is beyond max_leader");
    }

    void check_leader(const PlacedLabel& label) {
        const ScatterSite& site = site_of(label);
        const Box& box = label.box;
        if (label.leader.empty()) {
            forbid(gap(site, box) > 6 + tolerance, "lacks a leader");
            return;
        }
        forbid(apart(label.leader.front(), spot(site)) > site.r + 3, "has a leader off its marker");
        forbid(apart(label.leader.back(), box) > 3, "has a leader that stops short");
        forbid(enters(label.leader, box), "leads through itself");
        for (std::size_t i = 1; i < label.leader.size(); ++i) {
            forbid(apart(label.leader[i], problem_->frame) > site.r + tolerance,
                   "leads out of the frame");
        }
    }

    void check_marker(const PlacedLabel& label, const ScatterSite& other) {
        const ScatterSite& site = site_of(label);
        forbid((other.w || !label.relaxed) && covers(label.box, other), "covers another marker");
        if (touch(site, other) || (label.relaxed && covers(label.box, other))) {
            return;
        }
        const bool shows_leader = std::ranges::any_of(
            label.leader, [&](Point p) { return apart(p, spot(site)) >= site.r + 2; });
        forbid(!shows_leader && gap(other, label.box) < gap(site, label.box) - tolerance,
               "is nearer to another marker");
        forbid(!label.relaxed && any_line(label.leader,
                                          [&](const Line& line) {
                                              return apart(spot(other), line) < other.r - tolerance;
                                          }),
               "leads through a marker");
    }

    const ScatterProblem* problem_;
    std::string subject_;
};

inline bool accounts_for_all(const ScatterProblem& problem, const label::Placement& placement) {
    std::vector<int> mentions(problem.sites.size());
    for (const PlacedLabel& label : placement.labels) {
        ++mentions.at(label.site);
    }
    for (const std::size_t site : placement.unplaced) {
        ++mentions.at(site);
    }
    return std::ranges::equal(mentions, problem.sites, [](int count, const ScatterSite& site) {
        return count == (site.w ? 1 : 0);
    });
}

} // namespace scatter_rules

/// Every fault and crowded pair, one to a line; empty if the placement is clean.
/// `CHECK(scatter_faults(problem, placement) == "")` shows them when it fails.
inline std::string scatter_faults(const label::ScatterProblem& problem,
                                  const label::Placement& placement) {
    scatter_rules::Checker checker(problem);
    for (const label::PlacedLabel& label : placement.labels) {
        checker.check_alone(label);
        for (const label::PlacedLabel& other : placement.labels) {
            if (&other != &label) {
                checker.check_pair(label, other);
            }
        }
    }
    std::string report =
        scatter_rules::accounts_for_all(problem, placement) ? "" : "sites are not accounted for\n";
    for (const std::string& fault : checker.faults) {
        report += fault + '\n';
    }
    return report;
}

/// How many markers other than its own a label covers.
inline std::ptrdiff_t markers_under(const label::ScatterProblem& problem,
                                    const label::PlacedLabel& label) {
    return std::ranges::count_if(problem.sites, [&](const label::ScatterSite& site) {
        return &site != &problem.sites[label.site] && scatter_rules::covers(label.box, site);
    });
}

/// The mean distance from a marker's edge to its label.
inline double mean_gap(const label::ScatterProblem& problem, const label::Placement& placement) {
    double sum = 0;
    for (const label::PlacedLabel& label : placement.labels) {
        sum += std::max(0.0, scatter_rules::gap(problem.sites[label.site], label.box));
    }
    return sum / std::max(1.0, static_cast<double>(placement.labels.size()));
}

} // namespace legible::testing
