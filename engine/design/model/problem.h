#pragma once

#include "engine/design/model/project.h"
#include "engine/design/model/property.h"

namespace t5 {

/// The part of a project that a problem is about. Empty for the project as a whole.
struct Place {
    struct Item {
        Target target = Target::Screen;
        QString name;

        bool operator==(const Item&) const = default;
    };

    std::optional<PageRef> page = {};
    std::optional<ElementId> element = {};
    /// An image, a colour or a variable.
    std::optional<Item> item = {};
    /// The language that it shows in, if not in all.
    QString language = {};
    /// The editor that it is put right in, if it is about no one item.
    std::optional<CardPart> part = {};

    bool operator==(const Place&) const = default;
};

struct Problem {
    Diagnostic diagnostic;
    Place place = {};

    bool operator==(const Problem&) const = default;
};

using Problems = std::vector<Problem>;

} // namespace t5
