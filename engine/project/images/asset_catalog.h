#pragma once

#include "engine/core/geometry.h"
#include "engine/protocol/types.h"

#include <QHash>
#include <QString>

namespace t5 {

struct IconPlace {
    Bank library{};
    std::uint8_t number = 0;
    Size size;

    bool operator==(const IconPlace&) const = default;
};

/// Where a project's images are in the panel. One that could not be built is absent.
struct AssetCatalog {
    QHash<QString, Bank> pictures;
    QHash<QString, IconPlace> icons;
    /// By `BakedText::key()`.
    QHash<QString, IconPlace> bakedTexts;

    bool operator==(const AssetCatalog&) const = default;
};

} // namespace t5
