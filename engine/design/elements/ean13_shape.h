#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

struct Ean13Shape {
    static constexpr std::string_view key = "ean-13";
    static QString title() { return Tr::tr("EAN-13 code"); }

    Point at = {};
    /// Twelve, or thirteen with the check digit. Numbers from 200 on are free for internal use.
    QString digits = "200123456789";

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const Ean13Shape&) const = default;
};

} // namespace t5
