#pragma once

#include "engine/design/model/shape.h"
#include "engine/design/model/values.h"

namespace t5 {

struct QrCodeShape {
    static constexpr std::string_view key = "qr-code";
    static QString title() { return Tr::tr("QR code"); }

    /// The top left of the quiet zone.
    Point at = {};
    QString content = "https://example.com";
    int moduleSize = 2;
    /// The white margin in modules. The panel draws none, and scanners want four.
    int quietZone = 4;

    [[nodiscard]] Rect bounds(const Scene& scene) const;
    void resize(Rect bounds);
    void describe(PropertyList& properties);
    void lower(Lowering& lowering) const;
    bool operator==(const QrCodeShape&) const = default;
};

} // namespace t5
