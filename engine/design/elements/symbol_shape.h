#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/styles.h"

namespace t5 {

/// One of the bundled Material Design Icons, at any size and colour.
struct SymbolShape {
    static constexpr std::string_view key = "symbol";
    static QString title() { return Tr::tr("Symbol"); }

    Rect area = Rect::at({}, {32, 32});
    QString symbol = "thermometer";
    ColorValue color = {white};

    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const SymbolShape&) const = default;
};

} // namespace t5
