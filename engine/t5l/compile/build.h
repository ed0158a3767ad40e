#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/page_plan.h"
#include "engine/t5l/formats/card.h"

namespace t5::t5l {

inline constexpr int noPage = -1;

/// A panel cannot remember where it came from, so a screen that leads back, as a pop-up does, has a
/// page for each way to it. Pages refer to each other by their index, and the first page of a
/// screen has that screen's.
struct PanelPage {
    qsizetype screen = 0;
    /// Of its long list.
    int part = 0;
    int back = noPage;
    std::shared_ptr<const PagePlan> plan = {};
    /// Where each of its stops leads, and where a swipe does.
    std::vector<int> links = {};
    int previous = noPage;
    int next = noPage;
    /// By which the panel knows it.
    int number = 0;
};

/// Words that a host keeps up to date.
struct Helper {
    Vp address{};
    Rule rule;
};

/// A key that writes its number, counted from 1, to `OwnWords::press()`.
struct HostKey {
    int page = 0;
    Selector stop;
};

/// A design as a T5L has it.
struct Build : FamilyAssets {
    /// With an address for each variable.
    Project project;
    Pixels pixels;
    std::vector<PanelPage> pages;
    OwnWords own;
    std::vector<Helper> helpers;
    /// The bytes of the variables that start as the card's own files have them, by address.
    std::map<Vp, Bytes> keptValues;
    std::vector<HostKey> hostKeys;
    /// By screen, if the panel has a knob.
    std::map<qsizetype, Vp> knobWords;
    /// Null if the set could not be made.
    CardRef card;

    /// `noPage` stays what it is.
    [[nodiscard]] int numberOf(int page) const
    {
        return page == noPage ? noPage : pages.at(static_cast<std::size_t>(page)).number;
    }

    /// Null if they are for another family.
    [[nodiscard]] static std::shared_ptr<const Build> in(const BuiltAssets& assets)
    {
        return std::dynamic_pointer_cast<const Build>(assets.own);
    }
};

} // namespace t5::t5l
