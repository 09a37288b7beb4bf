#include "layout/panel_placement.hpp"

#include "label/parallel.hpp"

#include <utility>

namespace legible {
namespace {

/// Fewer labels are placed in about the time that it takes to start a thread.
constexpr std::size_t labels_worth_a_thread = 16;

/// The key's numbers run on from panel to panel.
placement::Outcome place_in_turn(std::span<PanelContents> panels,
                                 const placement::KeyRoom& key_room, unsigned threads) {
    placement::Outcome all;
    for (PanelContents& panel : panels) {
        placement::Outcome own{.key = std::exchange(all.key, {}), .key_room = key_room};
        panel.place_labels(own, threads);
        all.append(std::move(own));
    }
    return all;
}

} // namespace

placement::Outcome place_panels(std::span<PanelContents> panels, const placement::KeyRoom& key_room,
                                unsigned threads) {
    std::size_t labels = 0;
    std::size_t labelled_panels = 0;
    bool may_use_key = false;
    for (const PanelContents& panel : panels) {
        labels += panel.labels().size();
        labelled_panels += panel.labels().size() > 0 ? 1U : 0U;
        may_use_key = may_use_key || panel.labels().may_use_key();
    }
    const std::size_t useful = std::min(labelled_panels, labels / labels_worth_a_thread);
    // Without a key to hold them, no label becomes a number.
    if (useful < 2 || (may_use_key && key_room.holds)) {
        return place_in_turn(panels, key_room, threads);
    }
    threads = label::thread_count(threads);
    const auto at_once = static_cast<unsigned>(std::min<std::size_t>(threads, useful));
    std::vector<placement::Outcome> outcomes(panels.size(), {.key_room = key_room});
    label::run_in_parallel(panels.size(), at_once, [&](std::size_t i) {
        panels[i].place_labels(outcomes[i], threads / at_once);
    });
    placement::Outcome all;
    for (placement::Outcome& own : outcomes) {
        all.append(std::move(own));
    }
    return all;
}

} // namespace legible
